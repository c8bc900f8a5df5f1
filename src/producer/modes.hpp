// Puts a rule's parts in the order in which the runner works through them.
#pragma once

#include "checker/kernel/calculus.hpp"

namespace typecert {

template <class Visit>
void for_each_variable(const Expr& expr, const Visit& visit) {
  if (expr.kind == Expr::Kind::Variable) visit(expr.id);
  for (const Expr& argument : expr.arguments) for_each_variable(argument, visit);
}

/// A side condition to test, or else a premise to derive.
struct Action {
  const Expr* value = nullptr;
  const Expr* pattern = nullptr;
  const Assertion* premise = nullptr;
};

struct Plan {
  std::vector<Action> actions;
  /// Whether, given the inputs and the witnesses, every variable is bound before it is needed.
  bool runnable = true;
};

Plan plan_for(const Calculus& calculus, const Rule& rule);

}  // namespace typecert
