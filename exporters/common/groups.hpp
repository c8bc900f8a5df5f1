// The order in which a prover must be told a calculus's declarations.
#pragma once

#include "checker/kernel/calculus.hpp"

namespace typecert {

/// Declarations that depend on each other, in the order of the rule file.
template <class Id>
struct Group {
  std::vector<Id> members;
  bool recursive = false;  ///< False only for a single member that does not refer to itself.
};

/// Each group comes after those that it refers to. The built-in sorts are left out.
std::vector<Group<SortId>> sort_groups(const Calculus& calculus);
std::vector<Group<FunctionId>> function_groups(const Calculus& calculus);
std::vector<Group<JudgmentId>> judgment_groups(const Calculus& calculus);

/// The rules that conclude each judgment, in order.
Table<JudgmentId, std::vector<RuleId>> rules_by_judgment(const Calculus& calculus);

/// Calls `visit` on an expression and on each of its parts, the outermost first.
template <class Visit>
void for_each_part(const Expr& expr, const Visit& visit) {
  visit(expr);
  for (const Expr& argument : expr.arguments) for_each_part(argument, visit);
}

/// The same for all the expressions and patterns of a rule.
template <class Visit>
void for_each_part(const Rule& rule, const Visit& visit) {
  for (const Assertion& premise : rule.premises) {
    for (const Expr& argument : premise.arguments) for_each_part(argument, visit);
  }
  for (const Condition& condition : rule.conditions) {
    for_each_part(condition.value, visit);
    for_each_part(condition.pattern, visit);
  }
  for (const Expr& argument : rule.conclusion.arguments) for_each_part(argument, visit);
}

}  // namespace typecert
