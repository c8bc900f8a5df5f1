// Checks that functions are defined everywhere and terminate, as both provers demand.
#pragma once

#include "checker/kernel/calculus.hpp"
#include "checker/rules/syntax.hpp"

namespace typecert::rules {

/// `name` and `equations` are where the function and its equations stand.
void check_coverage(const Calculus& calculus, const Function& function, const Token& name,
                    const std::vector<Token>& equations);

/// Sets `Function::decreasing`. `names` holds each function's name.
void check_termination(Calculus& calculus, const std::vector<Token>& names);

}  // namespace typecert::rules
