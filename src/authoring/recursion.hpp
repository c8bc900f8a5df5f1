// Finds the call that keeps a function from being structurally recursive. The loader would refuse
// the function too, but could not say where in the author's file the trouble is.
#pragma once

#include <set>

#include "src/authoring/passage.hpp"

namespace typecert::authoring {

struct Call {
  std::string caller, callee;
  Extent extent;
  std::set<std::size_t> shrinks;  ///< Where it passes a proper part of the caller's pattern.
};

void check_recursion(const std::vector<Call>& calls);

}  // namespace typecert::authoring
