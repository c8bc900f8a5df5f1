// The boolean equality tests that `==` stands for, and their specifications.
#pragma once

#include "exporters/common/groups.hpp"
#include "exporters/coq/names.hpp"

namespace typecert::coq {

/// For sorts that have an entry in `Names::equalities`.
std::string define_equalities(const Names& names, const Group<SortId>& group);

}  // namespace typecert::coq
