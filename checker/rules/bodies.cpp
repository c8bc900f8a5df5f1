#include "checker/rules/bodies.hpp"

#include <algorithm>

namespace typecert::rules {
namespace {

void check_pattern(const Expr& pattern, std::size_t& variables, const Token& at) {
  if (pattern.computes() || pattern.kind == Expr::Kind::Literal)
    at.reject("a pattern holds only constructors and variables; test other things with 'if'");
  // Variables are numbered in the order of their first occurrences.
  if (pattern.kind == Expr::Kind::Variable && pattern.id != variables++)
    at.reject("a variable occurs twice in these patterns; compare with '==' instead");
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
  /// Its first variable that has no value yet.
  [[nodiscard]] std::optional<std::size_t> unbound(const Expr& expr) const {
    if (expr.kind == Expr::Kind::Variable && !bound[expr.id]) return expr.id;
    for (const Expr& argument : expr.arguments) {
      if (const auto variable = unbound(argument)) return variable;
    }
    return {};
  }
  void require(std::size_t variable) const {
    if (bound[variable]) return;
    scope.first_uses[variable].reject(
        "nothing gives '" + scope.variables[variable].name +
        "' a value: bind it in a premise, the conclusion or an earlier 'where', or 'choose' it");
  }
};

bool has_call(const Expr& expr) {
  return expr.computes() || std::ranges::any_of(expr.arguments, has_call);
}

Condition condition(Scope& scope, const RuleText::Where& line) {
  const Syntax implied{{Token::Kind::Name, "true"}};
  const SortId sort = line.right ? scope.common_sort(line.left, *line.right) : SortId::Bool;
  return {scope.check(line.left, sort), scope.check(line.right ? *line.right : implied, sort),
          line.after_premises};
}

void check_bindings(const Scope& scope, Rule& rule) {
  Binder binder{scope};
  std::fill_n(binder.bound.begin(), rule.witnesses, true);
  for (const Expr& argument : rule.conclusion.arguments) binder.match(argument);
  for (const Assertion& premise : rule.premises) {
    for (const Expr& argument : premise.arguments) binder.match(argument);
  }
  for (Condition& condition : rule.conditions) {
    const bool backwards = has_call(condition.pattern) || binder.unbound(condition.value);
    if (backwards && !has_call(condition.value) && !binder.unbound(condition.pattern) &&
        condition.pattern.constant != TermId::True) {
      std::swap(condition.value, condition.pattern);
    }
    if (const auto variable = binder.unbound(condition.value)) binder.require(*variable);
    binder.match(condition.pattern);
  }
  for (std::size_t variable = 0; variable < scope.variables.size(); ++variable)
    binder.require(variable);
}

}  // namespace

void define_function(Calculus& calculus, const FunctionText& text, Function& function) {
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
  }
  check_coverage(calculus, function, text);
}

void define_rule(Calculus& calculus, const RuleText& text, Rule& rule) {
  Scope scope(calculus, calculus.constants);
  for (const auto& [name, sort] : text.witnesses) {
    const Expr chosen = scope.check({name}, sort);
    if (chosen.kind != Expr::Kind::Variable || chosen.id != rule.witnesses++)
      name.reject("expected a new variable");
  }
  rule.conclusion = scope.assertion(text.conclusion);
  for (const Syntax& premise : text.premises) rule.premises.push_back(scope.assertion(premise));
  for (const RuleText::Where& line : text.conditions)
    rule.conditions.push_back(condition(scope, line));
  check_bindings(scope, rule);
  rule.variables = std::move(scope.variables);
}

}  // namespace typecert::rules
