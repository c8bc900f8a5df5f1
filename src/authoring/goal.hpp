// Reads goals, written as in a plain rule or in the calculus's own notation.
#pragma once

#include "src/authoring/rules.hpp"

namespace typecert {

/// A part of a derivation: `T-Sub[S = Top](T-Var, _)`.
struct Hint {
  std::optional<RuleId> rule = {};  ///< Nothing for `_`.
  std::vector<std::pair<std::uint32_t, Expr>> values =
      {};                           ///< By the number of the rule's variable.
  std::vector<Hint> premises = {};  ///< Those that are left out are `_`.
};

struct Question {
  Assertion assertion;
  std::vector<Variable> variables;  ///< Those of the assertion and of the hint's values.
  Hint hint = {};
};

/// The constants go into `terms`.
Question read_goal(const Rules& rules, Terms& terms, const Text& text);

/// An expression without unknowns, of any sort.
Expr read_expression(const Calculus& calculus, Terms& terms, const Text& text);

}  // namespace typecert
