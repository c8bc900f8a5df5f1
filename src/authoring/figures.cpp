// Tells apart rules that stand side by side.
#include <algorithm>

#include "src/authoring/document.hpp"

namespace typecert::authoring {
namespace {

/// A stretch of one line, with the columns in which it is seen.
struct Stretch {
  std::size_t begin, end;
  std::size_t left, right;
};

std::size_t column_of(const Passage& row, std::size_t at) {
  constexpr std::size_t tab = 8;
  const std::string& text = row.file->content;
  const std::size_t end = row.base + at;
  std::size_t column = 0;
  for (std::size_t n = end == 0 ? 0 : text.rfind('\n', end - 1) + 1; n < end;) {
    const auto [code, length] = code_point(text, n);
    const bool combines = code >= 0x300 && code < 0x370;
    column += code == '\t' ? tab - column % tab : combines ? 0 : 1;
    n += std::max<std::size_t>(length, 1);
  }
  return column;
}

Stretch stretch(const Passage& row, std::size_t begin, std::size_t end) {
  return {begin, end, column_of(row, begin), column_of(row, end)};
}

/// The text up to the end of its line, or to a gap of two spaces.
Stretch chunk_at(const Passage& row, std::size_t begin) {
  std::size_t end = row.token_end(begin);
  while (row.skip(end) < row.text.size() && row.skip(end) - end <= (row.text[end] == ' ' ? 1 : 0)) {
    end = row.token_end(row.skip(end));
  }
  return stretch(row, begin, end);
}

std::size_t nearest_bar(const Passage& row, const std::vector<Stretch>& bars,
                        const Stretch& chunk) {
  const auto distance = [&](const Stretch& bar) {
    return bar.right <= chunk.left   ? chunk.left - bar.right + 1
           : chunk.right <= bar.left ? bar.left - chunk.right + 1
                                     : 0;
  };
  if (std::ranges::count(bars, std::size_t{0}, distance) > 1) {
    row.extent(chunk.begin, chunk.end)
        .reject("this reaches across two rules; keep it within the columns of its own bar");
  }
  return std::ranges::min_element(bars, {}, distance) - bars.begin();
}

}  // namespace

std::vector<RuleText> read_row(const Passage& row) {
  std::size_t at = 0;
  while (!row.has(at, "---")) at = row.token_end(at);
  const std::size_t line_begin = at;
  const std::size_t line_end = std::min(row.text.find('\n', at), row.text.size());

  std::vector<RuleText> rules;
  std::vector<Stretch> bars;
  while (at < line_end) {
    if (!row.has(at, "---")) row.expected(at, "another bar, or the end of the line");
    const std::size_t name = row.skip(std::min(row.text.find_first_not_of('-', at), line_end));
    const std::size_t end = row.rule_name_end(name);
    if (end == name || end > line_end) {
      row.extent(at, std::min(name, line_end)).reject("expected the rule's name after its bar");
    }
    bars.push_back(stretch(row, at, end));
    rules.push_back({{row.text.substr(name, end - name), row.extent(name, end)},
                     row.part(0, line_begin),
                     row.part(line_end, row.text.size())});
    at = row.skip(end);
  }

  for (at = row.skip(0); at < row.text.size();) {
    if (at == line_begin) {
      at = row.skip(line_end);
      continue;
    }
    if (row.has(at, "---")) row.expected(at, "a blank line between two rows of rules");
    const Stretch chunk = chunk_at(row, at);
    if (at < line_begin && chunk.end > line_begin) {
      row.extent(at, line_begin).reject("a bar needs a line of its own, unless 'rule' comes first");
    }
    const std::size_t owner = nearest_bar(row, bars, chunk);
    for (std::size_t n = 0; n < rules.size(); ++n) {
      Passage& side = at < line_begin ? rules[n].above : rules[n].below;
      const std::size_t length = chunk.end - chunk.begin;
      if (n != owner) side.text.replace(row.base + at - side.base, length, length, ' ');
    }
    at = row.skip(chunk.end);
  }
  for (const RuleText& rule : rules) {
    if (rule.below.skip(0) < rule.below.text.size()) continue;
    rule.name.extent.reject("this rule has no conclusion below its bar");
  }
  return rules;
}

}  // namespace typecert::authoring
