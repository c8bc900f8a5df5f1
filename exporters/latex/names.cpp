#include "exporters/latex/names.hpp"

#include <algorithm>
#include <limits>

namespace typecert {
namespace {

// In characters.
constexpr std::size_t name_width = 3;
constexpr std::size_t widest_context = 18;
constexpr std::size_t widest_line = 76;
constexpr std::size_t widest_term = 100;

std::string stem_of(const std::string& name) {
  return name.substr(0, name.find_last_not_of("0123456789'_") + 1);
}

/// For each sort, the variable that the rules use for it most, less its digits and primes. One that
/// serves many sorts, such as `rest`, tells less than the name of the sort.
Table<SortId, std::string> usual_variables(const Calculus& calculus) {
  Table<SortId, std::map<std::string, std::size_t>> uses;
  uses.resize(calculus.sorts.size());
  for (const Rule& rule : calculus.rules) {
    for (const auto& [name, sort] : rule.variables) {
      const std::string stem = stem_of(name);
      if (!stem.empty()) ++uses[sort][stem];
    }
  }
  std::map<std::string, std::size_t> sorts_served;
  for (const auto& counts : uses) {
    for (const auto& use : counts) ++sorts_served[use.first];
  }
  Table<SortId, std::string> stems;
  for (const auto& counts : uses) {
    const auto most = std::ranges::max_element(counts, {}, [](auto& use) { return use.second; });
    const bool tells = most != counts.end() && sorts_served[most->first] <= 2;
    stems.push_back(tells ? most->first : stem_of(calculus.sorts[stems.next_id()].name));
  }
  return stems;
}

}  // namespace

Names::Names(const Typesetter& tex, const Phrasebook& book, const Terms& terms)
    : tex_(tex), book_(book), terms_(terms), stems_(usual_variables(book.calculus())) {}

std::size_t Names::fit(const Phrase& phrase) {
  for (const Token& token : phrase) {
    if (!token.is_term()) continue;
    measure(token.term());
    if (token.is_context && width(token) > widest_context) entries_[token.term()].is_named = true;
  }
  return shorten(phrase, widest_line);
}

void Names::measure(TermId root) {
  for (std::vector<std::pair<TermId, bool>> waiting = {{root, false}}; !waiting.empty();) {
    const auto [term, has_parts] = waiting.back();
    waiting.pop_back();
    const auto [found, is_new] = entries_.try_emplace(term);
    Entry& entry = found->second;
    if (!is_new && !has_parts) {
      // A form that shows a term within itself would never end without a name.
      entry.is_named = entry.is_named || !entry.is_measured;
      continue;
    }
    const Phrase parts = book_.unfold(terms_, Token::of(term));
    if (has_parts) {
      shorten(parts, widest_term);
      entry.is_quote = parts.size() == 1 && parts[0].kind == Token::Kind::Quote;
      entry.is_measured = true;
      remeasure(term, 1);
      continue;
    }
    waiting.emplace_back(term, true);
    for (const Token& part : parts) {
      if (part.is_term()) waiting.emplace_back(part.term(), false);
    }
  }
}

void Names::remeasure(TermId term, std::size_t levels) {
  const Phrase parts = book_.unfold(terms_, Token::of(term));
  std::size_t total = is_silent(terms_, parts) ? 1 : 0;
  for (const Token& part : parts) {
    if (part.is_term() && levels > 1 && !entries_.at(part.term()).is_named) {
      remeasure(part.term(), levels - 1);
    }
    total += width(part);
  }
  entries_.at(term).width = total;
}

std::size_t Names::shorten(const Phrase& phrase, std::size_t limit) {
  for (bool fresh = false;; fresh = true) {
    std::size_t total = 0;
    Entry* widest = nullptr;
    for (const Token& token : phrase) {
      total += width(token);
      if (!token.is_term()) continue;
      Entry& entry = entries_.at(token.term());
      if (entry.is_named || entry.is_quote || entry.width <= 3 * name_width) continue;
      if (widest == nullptr || entry.width > widest->width) widest = &entry;
    }
    if (total <= limit || widest == nullptr) return total;
    if (fresh) widest->is_named = true;
    // A term may have shrunk since it was measured, because a part of it has been named.
    for (const Token& token : fresh ? Phrase() : phrase) {
      if (token.is_term() && !entries_.at(token.term()).is_named)
        remeasure(token.term(), widest_term);
    }
  }
}

std::size_t Names::width(const Token& token) const {
  if (!token.is_term()) return characters(token.text);
  const Entry& entry = entries_.at(token.term());
  if (entry.is_named) return name_width;
  const bool enclosed = book_.level(terms_, token.term()) < token.level;
  return entry.width + (enclosed ? 2 : 0);
}

const std::string& Names::stem(TermId term) const { return stems_[book_.sort_of(terms_, term)]; }

std::string Names::key_and_name(TermId term) {
  Entry& entry = entries_.at(term);
  if (entry.number == 0) {
    entry.number = ++counts_[stem(term)];
    undefined_.push_back(term);
  }
  const std::string number = std::to_string(entry.number);
  return "{" + std::to_string(index(book_.sort_of(terms_, term))) + "." + number + "}{" +
         tex_.variable(stem(term) + number) + "}";
}

bool Names::expand(const Phrase& phrase, bool use_names, std::size_t& room, Phrase& flat) const {
  for (const Token& token : phrase) {
    const std::size_t cost = std::max<std::size_t>(1, characters(token.text));
    if (cost > room) return false;
    room -= cost;
    if (!token.is_term() || (use_names && entries_.at(token.term()).is_named)) {
      flat.push_back(token);
    } else if (!expand(book_.unfold(terms_, token), use_names, room, flat)) {
      return false;
    }
  }
  return true;
}

std::string Names::set(const Phrase& phrase, std::size_t room_in_full) {
  Phrase flat;
  if (!expand(phrase, false, room_in_full, flat)) {
    std::size_t room = std::numeric_limits<std::size_t>::max();
    flat.clear();
    expand(phrase, true, room, flat);
  }
  std::string text;
  bool after_name = false;
  for (const Token& token : flat) {
    if (after_name && needs_gap(token)) text += "\\ ";
    after_name = token.is_term();
    if (after_name && token.continues_list) text += "{\\ldots}";
    text += after_name ? "\\tcnamed" + key_and_name(token.term()) : tex_.token(token);
  }
  return text;
}

std::string Names::definitions() {
  std::string text;
  for (; !undefined_.empty(); undefined_.pop_front()) {
    const TermId term = undefined_.front();
    text += "\\tcnaming" + key_and_name(term);
    text += "{" + set(book_.unfold(terms_, Token::of(term))) + "}\n";
  }
  return text;
}

}  // namespace typecert
