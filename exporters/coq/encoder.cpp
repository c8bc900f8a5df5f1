#include "exporters/coq/encoder.hpp"

#include <algorithm>

#include "exporters/common/groups.hpp"

namespace typecert::coq {
namespace {

std::string form(const std::string& head, const Strings& arguments) {
  return applied(head, arguments).at(Atom);
}

}  // namespace

FunctionId test_function(const Calculus& calculus, SortId sort) {
  return FunctionId{index(calculus.functions.next_id()) + index(sort)};
}

FunctionId hash_function(const Calculus& calculus) { return calculus.functions.next_id(); }

std::optional<FunctionId> callee(const Calculus& calculus, const Expr& expr) {
  if (expr.kind == Expr::Kind::Call) return FunctionId{expr.id};
  if (expr.kind != Expr::Kind::Builtin) return {};
  if (Builtin{expr.id} == Builtin::Hash) return hash_function(calculus);
  const SortId sort = expr.arguments[0].sort;
  if (Builtin{expr.id} != Builtin::Equal || sort <= SortId::String) return {};
  return test_function(calculus, sort);
}

MemoPolicy::MemoPolicy(const Calculus& calculus) : calculus_(calculus) {
  traits_.resize(calculus.functions.size());
  const std::vector<Group<FunctionId>> groups = function_groups(calculus);
  for (std::size_t g = 0; g < groups.size(); ++g) {
    Traits traits = {g, groups[g].recursive, groups[g].recursive};
    for (const FunctionId id : groups[g].members) traits_[id] = traits;
    for (const FunctionId id : groups[g].members) {
      for (const Equation& equation : calculus.functions[id].equations) {
        const std::size_t started = loops_started(equation.body);
        traits.loops = traits.loops || started > 0;
        traits.walks = traits.walks && started <= 1;
      }
    }
    for (const FunctionId id : groups[g].members) traits_[id] = traits;
  }
}

std::size_t MemoPolicy::loops_started(const Expr& expr) const {
  if (expr.kind == Expr::Kind::If) {
    return loops_started(expr.arguments[0]) +
           std::max(loops_started(expr.arguments[1]), loops_started(expr.arguments[2]));
  }
  std::size_t count = expr.kind == Expr::Kind::Call && traits_[FunctionId{expr.id}].loops ? 1 : 0;
  for (const Expr& argument : expr.arguments) count += loops_started(argument);
  return count;
}

// Remembering a call costs more than one level of a walk down a list or a search tree. So a walk is
// remembered only at its start, and where it has gone deeper than a search tree would be.
std::string_view MemoPolicy::of(std::optional<FunctionId> caller, FunctionId called) const {
  if (called >= calculus_.functions.next_id()) {
    // Two terms that differ do so along one path, for equal parts are the same node.
    if (called == hash_function(calculus_)) return "Always";
    return caller >= calculus_.functions.next_id() ? "IfDeep" : "Never";
  }
  const Traits& traits = traits_[called];
  if (!traits.recursive) return calculus_.functions[called].parameters.empty() ? "Always" : "Never";
  return traits.walks && caller && traits_[*caller].group == traits.group ? "IfDeep" : "Always";
}

std::string Encoder::expr(const Expr& expr) const {
  if (const std::optional<FunctionId> called = callee(calculus_, expr)) {
    return form("Call", {std::string(policy_.of(caller_, *called)), std::to_string(number(*called)),
                         exprs(expr.arguments)});
  }
  switch (expr.kind) {
    case Expr::Kind::Variable: {
      const auto age = std::find(bound_.rbegin(), bound_.rend(), expr.id) - bound_.rbegin();
      return form("Var", {std::to_string(age)});
    }
    case Expr::Kind::Literal:
      return form(expr.sort == SortId::Int ? "Number" : "Literal",
                  {literal(calculus_.constants, expr.constant).at(Atom)});
    case Expr::Kind::Constructor:
      if (expr.sort == SortId::Bool)
        return form("Truth", {calculus_.constructors.at(expr.id).name});
      return form("Build", {std::to_string(number(expr.id)), exprs(expr.arguments)});
    case Expr::Kind::If:
      return form("If", {this->expr(expr.arguments[0]), this->expr(expr.arguments[1]),
                         this->expr(expr.arguments[2])});
    default: return builtin(expr);
  }
}

std::string Encoder::builtin(const Expr& call) const {
  constexpr std::array<const char*, builtin_names.size()> constructors = {
      "",       "",       "",       "Equal", "Less", "LessEqual", "Add", "Subtract", "Multiply",
      "Divide", "Modulo", "Concat", "Size",  "Byte", "Slice",     "Chr", "Precedes", "Hash"};
  const std::vector<Expr>& parts = call.arguments;
  const std::string yes = form("Truth", {"true"});
  const std::string no = form("Truth", {"false"});
  std::string name = constructors.at(call.id);
  switch (Builtin{call.id}) {
    case Builtin::Or: return form("If", {expr(parts[0]), yes, expr(parts[1])});
    case Builtin::And: return form("If", {expr(parts[0]), expr(parts[1]), no});
    case Builtin::Not: return form("If", {expr(parts[0]), no, yes});
    case Builtin::Equal:
      if (parts[0].sort == SortId::Bool) name = "SameBool";
      if (parts[0].sort == SortId::String) name = "SameString";
      break;
    default: break;
  }
  return form("Builtin", {name, exprs(parts)});
}

std::string Encoder::exprs(std::span<const Expr> list) const {
  std::string text;
  for (const Expr& item : list) text += "(E " + expr(item) + " ";
  return text + "E0" + std::string(list.size(), ')');
}

std::string Encoder::pattern(const Expr& pattern) {
  if (pattern.kind == Expr::Kind::Variable && std::ranges::count(bound_, pattern.id) == 0) {
    bind(pattern.id);
    return "Bind";
  }
  if (pattern.kind != Expr::Kind::Constructor || pattern.sort == SortId::Bool) {
    return form("Same", {expr(pattern)});
  }
  return form("Shape", {std::to_string(number(pattern.id)), patterns(pattern.arguments)});
}

std::string Encoder::patterns(std::span<const Expr> list) {
  std::string text;
  for (const Expr& item : list) text += "(P " + pattern(item) + " ";
  return text + "P0" + std::string(list.size(), ')');
}

}  // namespace typecert::coq
