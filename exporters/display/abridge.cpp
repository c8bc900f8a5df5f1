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

/// A context changes little from line to line, and a list is best read from its start. So contexts
/// and tails get a fifth of the room, unless there is more to spare.
bool is_minor(const Token& token) { return token.is_context || token.is_tail; }

/// Whether shortened text is only ellipses and what separates them.
bool says_nothing(std::string_view text) {
  while (text.starts_with("…") || text.starts_with(' ') || text.starts_with(',')) {
    text.remove_prefix(text.starts_with("…") ? std::string_view("…").size() : 1);
  }
  return text.empty();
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

std::size_t Abridger::write(const Phrase& phrase, std::size_t room, std::string& text) const {
  std::vector<std::size_t> minor;
  std::vector<std::size_t> others;
  for (const Token& token : phrase) {
    if (token.is_term()) (is_minor(token) ? minor : others).push_back(full_width(token));
  }

  room -= std::min(room, own_width(phrase));
  const std::size_t spare = room - std::min(room, sum(others));
  const std::size_t for_minor = std::min(sum(minor), std::max(room / 5, spare));
  const std::size_t minor_share = fair_share(std::move(minor), for_minor);
  const std::size_t share = fair_share(std::move(others), room - for_minor);
  std::size_t used = own_width(phrase);
  std::size_t unused = 0;  // What a shortened term leaves of its share goes to the next.
  for (const Token& token : phrase) {
    text += token.text;
    if (!token.is_term()) continue;
    const std::size_t own = std::min(full_width(token), is_minor(token) ? minor_share : share);
    const std::size_t taken = write(token, own + unused, text);
    unused = own + unused - std::min(own + unused, taken);
    used += taken;
  }
  return used;
}

std::size_t Abridger::write(const Token& term, std::size_t room, std::string& text) const {
  constexpr std::size_t always_shown = 4;
  const Phrase parts = book_.unfold(terms_, term);
  const std::size_t own = own_width(parts);
  const auto folded = static_cast<std::size_t>(std::ranges::count_if(parts, &Token::is_term));
  if (full_width(term) <= std::max(room, always_shown)) {
    for (const Token& part : parts) {
      if (part.is_term()) write(part, std::numeric_limits<std::size_t>::max(), text);
      text += part.text;
    }
    return full_width(term);
  }
  if (folded == 0 && room > always_shown) {
    text += first_characters(spell(parts), room - 1) + "…";
    return room;
  }
  if (folded == 0 || own + 2 * folded > room) {
    text += "…";
    return 1;
  }
  const std::size_t before = text.size();
  const std::size_t toll = own == 0 ? 1 : 0;
  const std::size_t used = toll + write(parts, room - toll, text);
  if (says_nothing(std::string_view(text).substr(before))) text.replace(before, text.size(), "…");
  return used;
}

}  // namespace typecert
