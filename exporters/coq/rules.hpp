// Rules.v: a calculus as ordinary Coq definitions.
#pragma once

#include "exporters/coq/names.hpp"

namespace typecert::coq {

std::string rules_file(const Names& names);

}  // namespace typecert::coq
