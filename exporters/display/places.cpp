#include "exporters/display/places.hpp"

#include <algorithm>

#include "exporters/display/phrase.hpp"

namespace typecert {

Places::Places(const std::vector<SourceLabel>& sources) {
  for (const SourceLabel& source : sources) {
    Index made{printable(source.name), {0}, {0}};
    std::ranges::replace(made.name, '\n', ' ');
    for (const char byte : source.text) {
      if (byte == '\n') made.line_starts.push_back(made.characters_before.size());
      made.characters_before.push_back(made.characters_before.back() + characters({&byte, 1}));
    }
    sources_.push_back(std::move(made));
  }
}

Place Places::place(const SpanLabel& span) const {
  const Index& source = sources_[span.source];
  const auto next = std::ranges::upper_bound(source.line_starts, span.begin);
  const auto& before = source.characters_before;
  return {source.name, static_cast<std::size_t>(next - source.line_starts.begin()),
          std::size_t{1} + before[span.begin] - before[*(next - 1)]};
}

std::string Places::describe(const SpanLabel& span) const {
  const Place at = place(span);
  return at.file + ":" + std::to_string(at.line) + ":" + std::to_string(at.column);
}

std::optional<std::pair<std::size_t, std::size_t>> Places::stretch(
    std::size_t source, std::size_t line, std::optional<std::size_t> column) const {
  const auto& starts = sources_[source].line_starts;
  const auto& before = sources_[source].characters_before;
  if (line == 0 || line > starts.size()) return std::nullopt;
  const std::size_t begin = starts[line - 1];
  const std::size_t end = line < starts.size() ? starts[line] : before.size() - 1;
  if (begin == end) return std::nullopt;
  if (!column) return std::pair(begin, end);
  if (*column == 0 || *column > before[end] - before[begin]) return std::nullopt;
  const std::size_t after =
      std::ranges::lower_bound(before, before[begin] + *column) - before.begin();
  return std::pair(after - 1, after);
}

}  // namespace typecert
