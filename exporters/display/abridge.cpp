#include "exporters/display/abridge.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>

#include "exporters/display/quotes.hpp"

namespace typecert {
namespace {

// In characters.
constexpr std::size_t always_shown = 4;
constexpr std::size_t longest_name = 32;
constexpr std::size_t least_share = 12;    // Less would be filled with ellipses.
constexpr std::size_t element_share = 48;  // What an element may take from the rest of its list.

bool has_word(const Token& token) {
  return std::ranges::any_of(token.text, [](char c) { return std::isalnum(c & 0xFF) != 0; });
}

/// The terms of a phrase that share one part of its room.
class Sharers {
 public:
  void add(std::size_t need) { needs_.push_back(need); }
  [[nodiscard]] std::size_t need() const { return std::reduce(needs_.begin(), needs_.end()); }

  /// Narrow terms get what they need, and the others equal shares, the first ones first.
  void grant(std::size_t room) {
    left_ = share_ = room;
    std::ranges::sort(needs_);
    for (std::size_t done = 0; done < needs_.size(); room -= needs_[done++]) {
      share_ = room / (needs_.size() - done);
      if (needs_[done] > share_) break;
    }
  }
  std::size_t take(std::size_t need) {
    const std::size_t taken = std::min({need, std::max(share_, least_share), left_});
    left_ -= taken;
    return taken;
  }

 private:
  std::vector<std::size_t> needs_;
  std::size_t share_ = 0, left_ = 0;
};

std::size_t less(std::size_t room, std::size_t taken) { return room - std::min(room, taken); }

}  // namespace

bool Abridger::is_measured(TermId term) const {
  return Terms::is_small(term) || (index(term) < widths_.size() && widths_[index(term)] != 0);
}

void Abridger::measure(TermId root) {
  for (std::vector<std::pair<TermId, bool>> waiting = {{root, false}}; !waiting.empty();) {
    const auto [term, has_parts] = waiting.back();
    waiting.pop_back();
    if (!has_parts && is_measured(term)) continue;
    const Phrase parts = book_.unfold(terms_, Token::of(term));
    // Until its parts are known it is too wide, as it is if a form shows it within itself.
    std::size_t width = widest + 1;
    if (has_parts) {
      width = is_silent(terms_, parts) ? 1 : 0;
      for (const Token& part : parts) width += full_width(part);
    } else {
      waiting.emplace_back(term, true);
      for (const Token& part : parts) {
        if (part.is_term()) waiting.emplace_back(part.term(), false);
      }
    }
    widths_.resize(terms_.size());
    widths_[index(term)] = std::min(width, widest + 1) + 1;
  }
}

std::size_t Abridger::full_width(const Token& token) const {
  if (!token.is_term()) return characters(token.text);
  if (Terms::is_small(token.term())) return std::to_string(Terms::small(token.term())).size();
  const bool enclosed = book_.level(terms_, token.term()) < token.level;
  return widths_[token.id] - 1 + (enclosed || token.style == 'q' ? 2 : 0);
}

bool Abridger::is_fixed(const Token& token) const {
  if (!token.is_term()) return true;
  const bool is_atom = terms_.head(token.term()) >= ConstructorId::Integer;
  return full_width(token) <= (is_atom ? longest_name : always_shown);
}

std::size_t Abridger::fixed_width(const Phrase& phrase) const {
  std::size_t width = 0;
  for (const Token& token : phrase) width += is_fixed(token) ? full_width(token) : 0;
  return width;
}

std::string Abridger::line(const Phrase& phrase, std::size_t width) {
  for (const Token& token : phrase) {
    if (token.is_term()) measure(token.term());
  }
  // A judgment that is a long sentence would leave its terms no room.
  const std::size_t words = characters(spell(phrase));
  if (words > std::max(width / 2, longest_name)) width += words;
  Line out;
  write(phrase, std::min(width, widest), out);
  // The rests of a search tree's branches would each leave a mark.
  constexpr std::string_view twice = "; …; …";
  for (std::size_t at = 0; out.has_gaps && (at = out.text.find(twice, at)) != std::string::npos;)
    out.text.replace(at, twice.size(), "; …");
  return printable(out.text);
}

void Abridger::write(const Phrase& phrase, std::size_t room, Line& out) const {
  Sharers contexts;
  Sharers tails;
  Sharers others;
  const auto kind_of = [&](const Token& token) -> Sharers& {
    return token.is_context ? contexts : token.is_tail ? tails : others;
  };
  for (const Token& token : phrase) {
    if (!is_fixed(token)) kind_of(token).add(full_width(token));
  }
  // A context changes little from line to line, so it gets a fifth unless there is more to spare.
  room = less(room, fixed_width(phrase));
  const std::size_t for_contexts =
      std::min(contexts.need(), std::max(room / 5, less(room, others.need() + tails.need())));
  room -= for_contexts;
  const std::size_t for_others = std::min(
      others.need(), std::max({less(room, tails.need()), room / 2, std::min(room, element_share)}));
  contexts.grant(for_contexts);
  others.grant(for_others);
  tails.grant(room - for_others);

  std::size_t unused = 0;  // What a shortened term leaves of its share goes to the next.
  for (const Token& token : phrase) {
    if (!token.is_term()) {
      out.put(token.text);
    } else if (is_fixed(token)) {
      write(token, widest, out);
    } else {
      const std::size_t given = unused + kind_of(token).take(full_width(token));
      const std::size_t before = out.used;
      write(token, given, out);
      unused = less(given, out.used - before);
    }
  }
}

void Abridger::write(const Token& term, std::size_t room, Line& out) const {
  const Phrase parts = book_.unfold(terms_, term);
  if (full_width(term) <= room) {
    for (const Token& part : parts)
      part.is_term() ? write(part, widest + 3, out) : out.put(part.text);
    if (full_width(term) > 0) ++out.wholes;
    return;
  }
  out.has_gaps = true;
  const auto is_text = [](const Token& part) {
    return !part.is_term() && part.kind != Token::Kind::Notation;
  };
  if (std::ranges::any_of(parts, is_text) && room >= least_share) {
    for (const Token& part : parts)
      out.put(is_text(part) ? cut_short(part.text, room - parts.size()) : part.text);
    ++out.wholes;
    return;
  }
  const std::size_t fixed = fixed_width(parts);
  const auto folded = std::ranges::count_if(parts, [&](auto& part) { return !is_fixed(part); });
  if (folded == 0 || std::max<std::size_t>(fixed, 1) + folded > room) return out.put("…");

  const std::size_t length = out.text.size();
  const std::size_t wholes = out.wholes;
  const std::size_t toll = fixed == 0 ? 1 : 0;
  out.used += toll;
  write(parts, room - toll, out);
  if (out.wholes == wholes && std::ranges::none_of(parts, has_word))
    out.text.replace(length, out.text.size(), "…");
}

}  // namespace typecert
