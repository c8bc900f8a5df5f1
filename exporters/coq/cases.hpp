// Turns a function's equations, of which the first match applies, into ones that always hold.
#pragma once

#include "checker/kernel/calculus.hpp"

namespace typecert::coq {

struct Case {
  std::vector<Expr> patterns;
  Expr body;
};

/// The cases are disjoint, and at least as fine as those into which Coq splits the `match`. So each
/// holds by conversion. Their variables are numbered, but have no names.
std::vector<Case> disjoint_cases(const Calculus& calculus, const Function& function);

/// `==` on a declared sort, as Rules.v defines it.
Function equality_function(const Calculus& calculus, SortId sort);

}  // namespace typecert::coq
