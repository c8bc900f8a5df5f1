// Rules.v: a calculus as ordinary Coq definitions.
#pragma once

#include "exporters/common/commentary.hpp"
#include "exporters/coq/names.hpp"

namespace typecert::coq {

std::string rules_file(const Names& names, const Commentary& commentary);

}  // namespace typecert::coq
