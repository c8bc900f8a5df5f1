#include "exporters/display/quotes.hpp"

#include <algorithm>
#include <cctype>
#include <tuple>

#include "exporters/display/phrase.hpp"

namespace typecert {
namespace {

/// The length of the comment at the start of `text`, or 0. Comments nest.
std::size_t comment_length(std::string_view text, const Guide& guide) {
  const std::string& open = guide.comment_open;
  const std::string& close = guide.comment_close;
  if (open.empty() || close.empty() || !text.starts_with(open)) return 0;
  std::size_t at = open.size();
  for (std::size_t depth = 1; depth > 0 && at < text.size();) {
    const bool closes = text.substr(at).starts_with(close);
    const bool opens = !closes && text.substr(at).starts_with(open);
    depth = depth + (opens ? 1 : 0) - (closes ? 1 : 0);
    at += closes ? close.size() : opens ? open.size() : 1;
  }
  return at;
}

/// The length of the string in double quotes at the start of `text`, or 0.
std::size_t string_length(std::string_view text) {
  if (text[0] != '"') return 0;
  std::size_t at = 1;
  while (at < text.size() && text[at] != '"') {
    const bool escapes = text[at] == '\\';
    // A gap of white space between two backslashes escapes nothing.
    const bool is_gap = escapes && at + 1 < text.size() && std::isspace(text[at + 1] & 0xFF) != 0;
    at = is_gap ? std::min(text.find('\\', at + 1), text.size()) + 1 : at + (escapes ? 2 : 1);
  }
  return std::min(at + 1, text.size());
}

int bracket(char c) {
  if (c == '(' || c == '[' || c == '{') return 1;
  return c == ')' || c == ']' || c == '}' ? -1 : 0;
}

}  // namespace

Quotes::Squeezed Quotes::squeeze(std::string_view source, const Guide& guide) {
  Squeezed made;
  std::vector<std::uint32_t> open;
  const auto put = [&](char c, int opened) {
    if (opened > 0 && c == '(') open.push_back(made.text.size());
    if (opened < 0 && c == ')' && !open.empty()) {
      made.ends[open.back()] = made.text.size() + 1;
      open.pop_back();
    }
    made.text += std::isspace(c & 0xFF) != 0 ? ' ' : c;
    made.depths.push_back(made.depths.back() + opened);
  };
  while (made.offsets.size() < source.size()) {
    const std::string_view rest = source.substr(made.offsets.size());
    const std::size_t blank = std::isspace(rest[0] & 0xFF) != 0 ? 1 : comment_length(rest, guide);
    if (blank > 0) {
      made.offsets.insert(made.offsets.end(), blank, made.text.size());
      if (!made.text.ends_with(' ')) put(' ', 0);
      continue;
    }
    const std::size_t string = string_length(rest);
    for (const char c : rest.substr(0, std::max<std::size_t>(string, 1))) {
      made.offsets.push_back(made.text.size());
      put(c, string > 0 ? 0 : bracket(c));
    }
  }
  made.offsets.push_back(made.text.size());
  return made;
}

bool Quotes::Squeezed::is_balanced(std::size_t begin, std::size_t end) const {
  constexpr std::size_t examined = 300;
  const auto first = std::span(depths).subspan(begin, std::min(end - begin, examined));
  return begin < end && depths[end] == depths[begin] && std::ranges::min(first) == depths[begin];
}

Quotes::Stretch Quotes::without_parentheses(Stretch stretch) const {
  constexpr int most_pairs = 8;
  const Squeezed& source = sources_[stretch.source];
  for (int pair = 0; pair < most_pairs && stretch.end > stretch.begin + 3; ++pair) {
    const auto closed = source.ends.find(stretch.begin);
    if (closed == source.ends.end() || closed->second != stretch.end) break;
    stretch.begin += source.text[stretch.begin + 1] == ' ' ? 2 : 1;
    stretch.end -= source.text[stretch.end - 2] == ' ' ? 2 : 1;
  }
  return stretch;
}

Quotes::Quotes(const Certificate& certificate, const Guide& guide) {
  if (guide.quoted.empty()) return;
  for (const SourceLabel& source : certificate.sources)
    sources_.push_back(squeeze(source.text, guide));
  // The parts of a derived form share its text. It belongs to the outermost, which was made last.
  std::vector<std::tuple<Stretch, TermId, Stretch>> phrases;
  for (const SpanLabel& span : certificate.spans) {
    const std::vector<std::uint32_t>& offsets = sources_[span.source].offsets;
    const Stretch stretch{span.source, offsets[span.begin], offsets[span.end]};
    phrases.emplace_back(without_parentheses(stretch), span.term, stretch);
  }
  std::ranges::sort(phrases);
  for (std::size_t at = 0; at < phrases.size(); ++at) {
    const auto [inner, term, stretch] = phrases[at];
    const bool is_part = at + 1 < phrases.size() && std::get<0>(phrases[at + 1]) == inner;
    if (is_part || !guide.quoted.contains(certificate.terms.head(term))) continue;
    if (sources_[stretch.source].is_balanced(stretch.begin, stretch.end))
      stretches_.emplace(term, stretch);
  }
}

std::optional<std::string> Quotes::find(TermId term, std::size_t longest, bool is_atomic) const {
  const auto found = stretches_.find(term);
  if (found == stretches_.end()) return std::nullopt;
  const auto [source, begin, end] = is_atomic ? found->second : without_parentheses(found->second);
  const auto text = std::string_view(sources_[source].text).substr(begin, end - begin);
  return printable(text.size() <= longest ? std::string(text) : cut_short(text, longest));
}

std::string cut_short(std::string_view text, std::size_t count) {
  constexpr std::size_t longest_word = 24;
  std::size_t at = 0;
  for (; at < text.size(); ++at) {
    if ((text[at] & 0xC0) != 0x80 && count-- == 0) break;
  }
  if (at == text.size()) return std::string(text);
  const std::size_t space = at == 0 ? std::string::npos : text.rfind(' ', at - 1);
  if (space != std::string::npos && at - space <= longest_word) at = space + 1;
  return std::string(text.substr(0, at)) + "…";
}

}  // namespace typecert
