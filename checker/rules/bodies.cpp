#include "checker/rules/bodies.hpp"

#include <algorithm>

#include "checker/rules/totality.hpp"

namespace typecert::rules {
namespace {

void check_pattern(const Expr& pattern, std::size_t& variables, const Token& at) {
  if (pattern.computes() || pattern.kind == Expr::Kind::Literal) {
    at.reject("a pattern holds only constructors and variables; test other things with 'if'");
  }
  // Variables are numbered in the order of their first occurrences.
  if (pattern.kind == Expr::Kind::Variable && pattern.id != variables++) {
    at.reject("a variable occurs twice in these patterns; compare with '==' instead");
  }
  for (const Expr& argument : pattern.arguments) check_pattern(argument, variables, at);
}

/// Follows the order in which the kernel binds a rule's variables.
struct Binder {
  const Scope& scope;
  std::vector<bool> bound = std::vector<bool>(scope.variables.size());

  void match(const Expr& pattern) {
    if (pattern.kind == Expr::Kind::Variable) bound[pattern.id] = true;
    if (pattern.computes()) return;
    for (const Expr& argument : pattern.arguments) match(argument);
  }
  [[nodiscard]] bool knows(const Expr& expr) const {
    if (expr.kind == Expr::Kind::Variable) return bound[expr.id];
    return std::ranges::all_of(expr.arguments, [&](const Expr& part) { return knows(part); });
  }
  void require(std::size_t variable) const {
    if (bound[variable]) return;
    scope.first_uses[variable].reject(
        "nothing gives '" + scope.variables[variable].name +
        "' a value: bind it in a premise, the conclusion or an earlier 'where', or 'choose' it");
  }
  void require(const Expr& expr) const {
    if (expr.kind == Expr::Kind::Variable) require(expr.id);
    for (const Expr& argument : expr.arguments) require(argument);
  }
};

bool has_call(const Expr& expr) {
  return expr.computes() || std::ranges::any_of(expr.arguments, has_call);
}

Condition condition(Scope& scope, const RuleText::Line& line) {
  if (!line.right) {
    return {scope.check(line.left, SortId::Bool),
            {Expr::Kind::Constructor, index(ConstructorId::True), SortId::Bool, TermId::True, {}}};
  }
  const SortId sort = scope.common_sort(line.left, *line.right);
  return {scope.check(line.left, sort), scope.check(*line.right, sort)};
}

void check_bindings(const Scope& scope, Rule& rule) {
  Binder binder{scope};
  std::fill_n(binder.bound.begin(), rule.witnesses, true);
  for (const Expr& argument : rule.conclusion.arguments) binder.match(argument);
  for (const Assertion& premise : rule.premises) {
    for (const Expr& argument : premise.arguments) binder.match(argument);
  }
  for (Condition& condition : rule.conditions) {
    const bool backwards = has_call(condition.pattern) || !binder.knows(condition.value);
    if (backwards && !has_call(condition.value) && binder.knows(condition.pattern) &&
        condition.pattern.constant != TermId::True) {
      std::swap(condition.value, condition.pattern);
    }
    binder.require(condition.value);
    binder.match(condition.pattern);
  }
  for (std::size_t variable = 0; variable < scope.variables.size(); ++variable)
    binder.require(variable);
}

}  // namespace

void define_function(Calculus& calculus, const FunctionText& text, Function& function) {
  std::vector<Token> places;
  for (const auto& [left, right] : text.equations) {
    if (left.token.text != function.name)
      left.token.reject("expected an equation for " + function.name);
    Scope scope(calculus, calculus.constants);
    std::vector<Expr> patterns = scope.check_arguments(left, function.parameters);
    std::size_t bound = 0;
    for (const Expr& pattern : patterns) check_pattern(pattern, bound, left.token);
    Expr body = scope.check(right, function.result);
    if (scope.variables.size() > bound)
      scope.first_uses[bound].reject("no pattern binds this variable");
    function.equations.push_back(
        {std::move(scope.variables), std::move(patterns), std::move(body)});
    places.push_back(left.token);
  }
  check_coverage(calculus, function, text.name, places);
}

void define_rule(Calculus& calculus, const RuleText& text, Rule& rule) {
  Scope scope(calculus, calculus.constants);
  for (const auto& [name, sort] : text.witnesses) {
    const Expr chosen = scope.check({name}, sort);
    if (chosen.kind != Expr::Kind::Variable || chosen.id != rule.witnesses++)
      name.reject("expected a new variable");
  }
  rule.conclusion = scope.assertion(text.conclusion);
  for (const RuleText::Line& line : text.lines) {
    if (!line.is_condition) rule.premises.push_back(scope.assertion(line.left));
  }
  std::size_t premises = 0;
  for (const RuleText::Line& line : text.lines) {
    if (!line.is_condition) ++premises;
    if (line.is_condition)
      rule.conditions.emplace_back(condition(scope, line)).after_premises = premises;
  }
  check_bindings(scope, rule);
  rule.variables = std::move(scope.variables);
}

}  // namespace typecert::rules
