#include "src/search/evaluator.hpp"

#include <algorithm>

#include "src/support/stack.hpp"

namespace typecert::search {
namespace {

bool applies(const Expr& expr, Builtin builtin) {
  return expr.kind == Expr::Kind::Builtin && Builtin{expr.id} == builtin;
}

}  // namespace

Value Evaluator::evaluate(const Expr& expr, const TermList& values) {
  if (expr.kind == Expr::Kind::Variable) return {values[expr.id]};
  if (expr.constant != TermId::None) return {expr.constant};
  if (applies(expr, Builtin::And) || applies(expr, Builtin::Or)) return connective(expr, values);
  terms_.spend();
  if (expr.kind == Expr::Kind::If) {
    const Value test = evaluate(expr.arguments[0], values);
    if (!test.known()) return test;
    if (terms_.is_open(test.term)) return {.needs = test.term};
    return evaluate(expr.arguments[test.term == TermId::True ? 1 : 2], values);
  }
  TermList arguments;
  for (const Expr& argument : expr.arguments) {
    const Value value = evaluate(argument, values);
    if (!value.known()) return value;
    arguments.push_back(value.term);
  }
  if (expr.kind == Expr::Kind::Constructor) return {terms_.make(ConstructorId{expr.id}, arguments)};
  const auto open = std::ranges::find_if(arguments, [&](TermId t) { return terms_.is_open(t); });
  if (open == arguments.end()) return {compute(expr, arguments)};
  if (expr.kind == Expr::Kind::Call) return call(FunctionId{expr.id}, arguments);
  if (applies(expr, Builtin::Equal)) return equal(arguments[0], arguments[1]);
  return {.needs = terms_.first_unknown(*open)};
}

Balance Evaluator::balance(const Condition& condition, const TermList& values) {
  const Value left = evaluate(condition.value, values);
  const Value right = evaluate(condition.pattern, values);
  if (left.known() && right.known()) return {{{right.term, left.term}}, left.term};
  if (left.known() || right.known()) {
    const auto solved = invert(left.known() ? condition.pattern : condition.value, values,
                               left.known() ? left.term : right.term);
    if (solved) return {{*solved}, left.term};
  }
  Balance waiting{.found = left.term, .needs = left.known() ? right.needs : left.needs};
  if (left.known() || right.known()) {
    waiting.is_hopeless = !outline(left.known() ? condition.pattern : condition.value, values,
                                   left.known() ? left.term : right.term, waiting.equal);
  }
  return waiting;
}

Value Evaluator::connective(const Expr& expr, const TermList& values) {
  const TermId decisive = truth(applies(expr, Builtin::Or));
  const Value left = evaluate(expr.arguments[0], values);
  if (left.term == decisive) return left;
  const Value right = evaluate(expr.arguments[1], values);
  if (right.term == decisive || (left.known() && !terms_.is_open(left.term))) return right;
  return {.needs = left.known() ? left.term : left.needs};
}

Value Evaluator::equal(TermId left, TermId right) {
  Substitution found;
  if (!terms_.unify(left, right, found)) return {TermId::False};
  if (found.empty()) return {TermId::True};
  return {.needs = std::ranges::min_element(found)->first};
}

TermId Evaluator::compute(const Expr& expr, const TermList& arguments) {
  Expr direct{expr.kind, expr.id, expr.sort, TermId::None, std::vector<Expr>(arguments.size())};
  for (std::uint32_t at = 0; at < arguments.size(); ++at) direct.arguments[at].id = at;
  return machine_.evaluate(direct, arguments);
}

Value Evaluator::call(FunctionId id, const TermList& arguments) {
  const auto [entry, is_new] = open_calls_.try_emplace({id, arguments});
  Value& result = entry->second;
  if (!is_new) return result;
  const Nested guard;
  TermList values;
  TermId needs = TermId::None;
  const Equation& equation = select(id, arguments, values, needs);
  return result = needs == TermId::None ? evaluate(equation.body, values) : Value{.needs = needs};
}

/// The first equation that may match. Functions are total, so there is one.
const Equation& Evaluator::select(FunctionId id, const TermList& arguments, TermList& values,
                                  TermId& needs) const {
  const std::vector<Equation>& equations = terms_.calculus.functions[id].equations;
  return *std::ranges::find_if(equations, [&](const Equation& equation) {
    values.assign(equation.variables.size(), TermId::None);
    needs = TermId::None;
    std::size_t at = 0;
    while (at < arguments.size() &&
           may_match(equation.patterns[at], arguments[at], values, needs)) {
      ++at;
    }
    return at == arguments.size();
  });
}

bool Evaluator::outline(const Expr& expr, const TermList& values, TermId target, Pairs& equal) {
  if (terms_.is_unknown(target)) return true;
  if (const Value whole = evaluate(expr, values); whole.known()) {
    equal.emplace_back(whole.term, target);
    return true;
  }
  const Nested guard;
  if (expr.kind == Expr::Kind::Constructor) {
    bool fits = index(terms_.arena.head(target)) == expr.id;
    for (std::size_t at = 0; fits && at < expr.arguments.size(); ++at) {
      fits = outline(expr.arguments[at], values, terms_.arena.argument(target, at), equal);
    }
    return fits;
  }
  if (expr.kind == Expr::Kind::If) {
    const Value test = evaluate(expr.arguments[0], values);
    if (!test.known() || terms_.is_open(test.term)) return true;
    return outline(expr.arguments[test.term == TermId::True ? 1 : 2], values, target, equal);
  }
  if (expr.kind != Expr::Kind::Call) return true;
  TermList arguments;
  for (const Expr& argument : expr.arguments) arguments.push_back(evaluate(argument, values).term);
  if (std::ranges::count(arguments, TermId::None) > 0) return true;
  TermList inner;
  TermId needs = TermId::None;
  const Equation& equation = select(FunctionId{expr.id}, arguments, inner, needs);
  return needs != TermId::None || outline(equation.body, inner, target, equal);
}

bool Evaluator::may_match(const Expr& pattern, TermId term, TermList& values, TermId& needs) const {
  if (pattern.kind == Expr::Kind::Variable) {
    values[pattern.id] = term;
    return true;
  }
  if (terms_.is_unknown(term)) {
    if (needs == TermId::None) needs = term;
    return true;
  }
  if (pattern.kind == Expr::Kind::Literal) return term == pattern.constant;
  if (index(terms_.arena.head(term)) != pattern.id) return false;
  for (std::size_t at = 0; at < pattern.arguments.size(); ++at) {
    if (!may_match(pattern.arguments[at], terms_.arena.argument(term, at), values, needs)) {
      return false;
    }
  }
  return true;
}

std::optional<std::pair<TermId, TermId>> Evaluator::invert(const Expr& expr, const TermList& values,
                                                           TermId total) {
  const bool adds = applies(expr, Builtin::Add);
  if ((!adds && !applies(expr, Builtin::Subtract)) || terms_.is_open(total)) return std::nullopt;
  const Value left = evaluate(expr.arguments[0], values);
  const Value right = evaluate(expr.arguments[1], values);
  if (!left.known() || !right.known()) return std::nullopt;
  const bool left_open = terms_.is_open(left.term);
  if (left_open == terms_.is_open(right.term)) return std::nullopt;
  const mpz_class sum = terms_.arena.integer(total);
  const mpz_class other = terms_.arena.integer(left_open ? right.term : left.term);
  mpz_class wanted = sum - other;
  if (!adds) wanted = left_open ? mpz_class(sum + other) : mpz_class(other - sum);
  return std::pair(left_open ? left.term : right.term, terms_.arena.make_integer(wanted));
}

}  // namespace typecert::search
