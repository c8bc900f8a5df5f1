// Reflection.v: rules and functions as data for the checker, with the proof that they hold.
#pragma once

#include "exporters/coq/names.hpp"

namespace typecert::coq {

/// It holds all the rules, and the functions that they need.
std::string reflection_file(const Names& names);

}  // namespace typecert::coq
