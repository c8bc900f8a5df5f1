#include "exporters/display/abridge.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace typecert {
namespace {

std::size_t own_width(const Phrase& phrase) {
  std::size_t width = 0;
  for (const Token& token : phrase) width += characters(token.text);
  return width;
}

std::size_t sum(const std::vector<std::size_t>& needs) {
  return std::reduce(needs.begin(), needs.end());
}

/// Narrow terms get what they need, and each of the others this much.
std::size_t fair_share(std::vector<std::size_t> needs, std::size_t room) {
  std::ranges::sort(needs);
  std::size_t share = room;
  for (std::size_t done = 0; done < needs.size(); room -= needs[done++]) {
    share = room / (needs.size() - done);
    if (needs[done] > share) break;
  }
  return share;
}

std::string first_characters(std::string text, std::size_t count) {
  std::size_t at = 0;
  for (; at < text.size(); ++at) {
    if ((text[at] & 0xC0) != 0x80 && count-- == 0) break;
  }
  text.resize(at);
  return text;
}

}  // namespace

void Abridger::measure_new_terms() {
  auto term = static_cast<TermId>(widths_.size());
  for (widths_.resize(terms_.size()); index(term) < terms_.size(); term = terms_.next(term)) {
    const Phrase parts = book_.unfold(terms_, Token::of(term));
    std::size_t width = is_silent(terms_, parts) ? 1 : 0;
    for (const Token& part : parts) width += full_width(part);
    widths_[index(term)] = std::min(width, widest + 1);
  }
}

std::size_t Abridger::full_width(const Token& token) const {
  if (!token.is_term()) return characters(token.text);
  if (Terms::is_small(token.term())) return std::to_string(Terms::small(token.term())).size();
  const ConstructorId head = terms_.head(token.term());
  const bool enclosed = head < ConstructorId::Integer && book_.form(head).level < token.level;
  return widths_[token.id] + (enclosed || token.style == 'q' ? 2 : 0);
}

std::string Abridger::line(const Phrase& phrase, std::size_t width) {
  measure_new_terms();
  std::string text;
  write(phrase, std::min(width, widest), text);
  return printable(text);
}

void Abridger::write(const Phrase& phrase, std::size_t room, std::string& text) const {
  std::vector<std::size_t> contexts;
  std::vector<std::size_t> others;
  for (const Token& token : phrase) {
    if (token.is_term()) (token.is_context ? contexts : others).push_back(full_width(token));
  }
  // A context changes little from line to line, so it gets a fifth unless there is room to spare.
  room -= std::min(room, own_width(phrase));
  const std::size_t spare = room - std::min(room, sum(others));
  const std::size_t for_contexts = std::min(sum(contexts), std::max(room / 5, spare));
  const std::size_t context_share = fair_share(std::move(contexts), for_contexts);
  const std::size_t share = fair_share(std::move(others), room - for_contexts);
  std::size_t unused = 0;  // What a shortened term leaves of its share goes to the next.
  for (const Token& token : phrase) {
    text += token.text;
    if (!token.is_term()) continue;
    const std::size_t own = std::min(full_width(token), token.is_context ? context_share : share);
    const std::size_t before = text.size();
    write(token, own + unused, text);
    unused =
        own + unused - std::min(own + unused, characters(std::string_view(text).substr(before)));
  }
}

void Abridger::write(const Token& term, std::size_t room, std::string& text) const {
  constexpr std::size_t always_shown = 4;
  const Phrase parts = book_.unfold(terms_, term);
  const std::size_t own = own_width(parts);
  const auto folded = static_cast<std::size_t>(std::ranges::count_if(parts, &Token::is_term));
  if (full_width(term) <= std::max(room, always_shown)) {
    for (const Token& part : parts) {
      if (part.is_term()) write(part, std::numeric_limits<std::size_t>::max(), text);
      text += part.text;
    }
  } else if (folded == 0) {
    text += first_characters(spell(parts), room > always_shown ? room - 1 : 0) + "…";
  } else if (own + 2 * folded > room) {
    text += "…";
  } else {
    write(parts, own == 0 ? room - 1 : room, text);
  }
}

}  // namespace typecert
