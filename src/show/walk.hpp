// The rows of a derivation's tree, from the top of the screen down.
#pragma once

#include <functional>

#include "exporters/display/shape.hpp"

namespace typecert {

struct TreeRow {
  /// What became of the step's premises.
  enum class Premises { Follow, TooDeep, Above, Below, Continued, Library };

  StepId step;
  /// For each level of indentation, whether more rows will come at that level.
  const std::vector<bool>& branches;
  Premises premises;
  std::size_t count;   ///< Of its premises, in the shape that is shown.
  std::size_t listed;  ///< How many of them have rows, if they follow.
  bool is_first;       ///< No earlier row has this step.
};

/// How much of a tree to show. A root has depth 0.
struct Extent {
  std::optional<std::uint64_t> depth = {};
  std::size_t premises = Shape::all;  ///< Of each step.
};

/// All of a small tree. Of a large one, as many levels as a person would scroll through.
Extent outline_extent(const Shape& shape, const std::vector<StepId>& roots);

/// A step's premises follow it once, however often it is used. A tree that gets too far indented is
/// continued as a new one, so the output is linear in the steps.
void walk_tree(const Shape& shape, const std::vector<StepId>& roots, const Extent& extent,
               const std::function<void(const TreeRow&)>& visit);

}  // namespace typecert
