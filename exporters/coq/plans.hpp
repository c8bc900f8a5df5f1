// The order in which Coq's checker runs the lines of each rule.
//
// It works from a judgment's inputs to its outputs, so that a derivation need only say which rule
// comes next and what the rule leaves open. Modes affect how much that is, and nothing else.
#pragma once

#include "checker/kernel/calculus.hpp"

namespace typecert::coq {

struct Plan {
  struct Line {
    /// `Choose` takes a variable's value from the derivation.
    enum class Kind : std::uint8_t { Choose, Condition, Premise } kind;
    std::size_t index;  ///< Of the variable, condition or premise.
  };
  std::vector<std::size_t> chosen;  ///< Variables to choose before the inputs can be matched.
  std::vector<Line> lines;
};

Plan plan_rule(const Calculus& calculus, const Rule& rule);

/// The number of arguments before the first output. All later ones are treated as outputs.
std::size_t input_count(const Judgment& judgment);
std::span<const Expr> inputs(const Calculus& calculus, const Assertion& assertion);
std::span<const Expr> outputs(const Calculus& calculus, const Assertion& assertion);

}  // namespace typecert::coq
