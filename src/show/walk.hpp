// The rows of a derivation's tree, from the top of the screen down.
#pragma once

#include <functional>

#include "checker/kernel/certificate.hpp"

namespace typecert {

struct TreeRow {
  /// What became of the step's premises.
  enum class Premises { Follow, TooDeep, Above, Below, Continued };

  StepId step;
  /// For each level of indentation, whether more rows will come at that level.
  const std::vector<bool>& branches;
  Premises premises;
  bool is_first;  ///< No earlier row has this step.
};

/// A step's premises follow it once, however often it is used. A tree that gets too far indented is
/// continued as a new one, so the output is linear in the steps. A root has depth 0.
void walk_tree(const Steps& steps, const std::vector<StepId>& roots,
               std::optional<std::uint64_t> depth,
               const std::function<void(const TreeRow&)>& visit);

}  // namespace typecert
