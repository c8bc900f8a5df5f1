#include "exporters/latex/inference.hpp"

#include <algorithm>

namespace typecert {
namespace {

constexpr std::size_t page_width = 116;
constexpr std::size_t gap = 4;

std::size_t label_width(const Rule& rule) {
  return std::min(characters(rule.name) + 1, page_width / 2);
}

struct Row {
  std::size_t end;  ///< One more than the number of its last premise.
  Box size;
};

std::vector<Row> rows_of(const Rule& rule, const std::vector<Box>& premises) {
  std::vector<Row> rows;
  for (std::size_t at = 0; at < premises.size(); ++at) {
    const Box next = premises[at];
    if (rows.empty() || rows.back().size.width + gap + next.width > room_above(rule)) {
      rows.push_back({at + 1, next});
    } else {
      const Box row = rows.back().size;
      rows.back() = {at + 1, {row.width + gap + next.width, std::max(row.height, next.height)}};
    }
  }
  return rows;
}

}  // namespace

std::size_t room_above(const Rule& rule) { return page_width - label_width(rule); }

std::size_t row_width(const std::vector<Box>& premises) {
  std::size_t width = premises.empty() ? 0 : gap * (premises.size() - 1);
  for (const Box& premise : premises) width += premise.width;
  return width;
}

Box inference_size(const Rule& rule, const std::vector<Box>& premises, std::size_t conclusion) {
  Box size{conclusion, 1};
  for (const Row& row : rows_of(rule, premises)) {
    size = {std::max(size.width, row.size.width), size.height + row.size.height};
  }
  return {size.width + label_width(rule), size.height};
}

std::string inference(const Typesetter& tex, const Rule& rule, const std::vector<Box>& sizes,
                      const std::vector<std::string>& premises, const std::string& conclusion) {
  std::string text = "\\tcinfer{" + tex.name(rule.name) + "}\n{";
  std::size_t at = 0;
  for (const Row& row : rows_of(rule, sizes)) {
    text += at == 0 ? "" : "\n\\tcnextrow ";
    for (text += premises[at++]; at < row.end; ++at) text += "\n\\tcalso " + premises[at];
  }
  return text + "}\n{" + conclusion + "}";
}

}  // namespace typecert
