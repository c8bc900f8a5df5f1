#include "src/search/clause.hpp"

#include <utility>

namespace typecert::search {
namespace {

void hoist(Expr& expr, Rule& clause) {
  if (!expr.computes()) {
    for (Expr& argument : expr.arguments) hoist(argument, clause);
    return;
  }
  const auto number = static_cast<std::uint32_t>(clause.variables.size());
  const Expr variable{Expr::Kind::Variable, number, expr.sort, TermId::None, {}};
  clause.variables.push_back({"_", expr.sort});
  clause.conditions.push_back({std::exchange(expr, variable), variable});
}

void split(const Condition& condition, std::vector<Condition>& parts) {
  const Expr& value = condition.value;
  const bool asserts =
      condition.pattern.constant == TermId::True && value.kind == Expr::Kind::Builtin;
  if (asserts && Builtin{value.id} == Builtin::And) {
    for (const Expr& half : value.arguments) split({half, condition.pattern}, parts);
  } else if (asserts && Builtin{value.id} == Builtin::Equal) {
    parts.push_back({value.arguments[0], value.arguments[1]});
  } else {
    parts.push_back(condition);
  }
}

Rule clause_of(Rule rule) {
  for (const Condition& condition : std::exchange(rule.conditions, {})) {
    split(condition, rule.conditions);
  }
  for (Assertion& premise : rule.premises) {
    for (Expr& argument : premise.arguments) hoist(argument, rule);
  }
  for (Expr& argument : rule.conclusion.arguments) hoist(argument, rule);
  return rule;
}

}  // namespace

Table<RuleId, Rule> clauses_of(const Calculus& calculus, const Assertion& question,
                               const std::vector<Variable>& variables) {
  Table<RuleId, Rule> clauses;
  for (const Rule& rule : calculus.rules) clauses.push_back(clause_of(rule));
  clauses.push_back(clause_of({.name = "", .variables = variables, .premises = {question}}));
  return clauses;
}

}  // namespace typecert::search
