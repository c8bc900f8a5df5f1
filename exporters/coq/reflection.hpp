// Reflection.v: rules and functions as data for the checker, with the proof that they hold.
#pragma once

#include "exporters/coq/names.hpp"

namespace typecert::coq {

/// It holds the given rules, and the functions that they need.
std::string reflection_file(const Names& names, const std::set<RuleId>& rules);

}  // namespace typecert::coq
