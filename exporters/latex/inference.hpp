// The layout of one inference: premises in rows, a bar with the rule's name, and a conclusion.
#pragma once

#include "exporters/latex/typesetter.hpp"

namespace typecert {

/// A size in characters and lines. It is an estimate; TeX shrinks what turns out too wide.
struct Box {
  std::size_t width = 0;
  std::size_t height = 1;
};

/// The width that the page has for the premises of a rule.
std::size_t room_above(const Rule& rule);

/// The premises set side by side.
std::size_t row_width(const std::vector<Box>& premises);

Box inference_size(const Rule& rule, const std::vector<Box>& premises, std::size_t conclusion);

/// `sizes` are those of the premises.
std::string inference(const Typesetter& tex, const Rule& rule, const std::vector<Box>& sizes,
                      const std::vector<std::string>& premises, const std::string& conclusion);

}  // namespace typecert
