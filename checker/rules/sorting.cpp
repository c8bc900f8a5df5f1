#include "checker/rules/sorting.hpp"

#include <algorithm>

namespace typecert::rules {
namespace {

using Kind = Expr::Kind;

/// `>`, `>=` and `!=` are written in terms of the other comparisons.
std::optional<Builtin> builtin_named(std::string_view name) {
  name = name == ">" ? "<" : name == ">=" ? "<=" : name == "!=" ? "==" : name;
  const auto* found = std::ranges::find(builtin_names, name);
  if (found == builtin_names.end()) return {};
  return static_cast<Builtin>(found - builtin_names.begin());
}

/// The sorts of the arguments, then that of the result. `Equal` takes any one sort.
std::vector<SortId> signature(Builtin builtin) {
  using enum SortId;
  switch (builtin) {
    case Builtin::Or:
    case Builtin::And:
    case Builtin::Equal: return {Bool, Bool, Bool};
    case Builtin::Not: return {Bool, Bool};
    case Builtin::Less:
    case Builtin::LessEqual: return {Int, Int, Bool};
    case Builtin::Concat: return {String, String, String};
    case Builtin::Size:
    case Builtin::Hash: return {String, Int};
    case Builtin::Byte: return {String, Int, Int};
    case Builtin::Slice: return {String, Int, Int, String};
    case Builtin::Chr: return {Int, String};
    case Builtin::Precedes: return {String, String, Bool};
    default: return {Int, Int, Int};
  }
}

}  // namespace

std::uint32_t resolve(const Calculus& calculus, const Token& token, NameKind kind,
                      const char* what) {
  const auto found = calculus.names.find(token.text);
  if (found != calculus.names.end() && found->second.kind == kind) return found->second.id;
  token.reject("there is no " + std::string(what) + " '" + token.name() + "'");
}

Scope::Head Scope::head(const Syntax& syntax) const {
  const Token& token = syntax.token;
  const std::string_view name = token.text;
  if (token.kind == Token::Kind::Number || (name == "-" && syntax.arguments.size() == 1))
    return {Kind::Literal, 0, SortId::Int};
  if (token.kind == Token::Kind::String) return {Kind::Literal, 0, SortId::String};
  if (name == "if") return {Kind::If};
  if (name == "[" || name == "::") return {Kind::Constructor};
  // Only a list's constructors can do without a capital, and their names end like this.
  const bool of_list = (name.ends_with("_nil") || name.ends_with("_cons")) &&
                       calculus_.names.contains(name) &&
                       calculus_.names.find(name)->second.kind == NameKind::Constructor;
  if (of_list || is_constructor_name(name)) {
    const ConstructorId id{resolve(calculus_, token, NameKind::Constructor, "constructor")};
    return {Kind::Constructor, index(id), calculus_.constructors[id].sort};
  }
  if (token.kind == Token::Kind::Name && !syntax.applied) {
    std::uint32_t id = name == "_" ? variables.size() : 0;
    while (id < variables.size() && variables[id].name != name) ++id;
    if (id == variables.size()) return {Kind::Variable, id};
    return {Kind::Variable, id, variables[id].sort};
  }
  // A rule file's own name hides a built-in, so that adding a built-in cannot disturb it.
  if (const auto builtin = builtin_named(name); builtin && !calculus_.names.contains(name))
    return {Kind::Builtin, index(*builtin), signature(*builtin).back()};
  const FunctionId id{resolve(calculus_, token, NameKind::Function, "function")};
  return {Kind::Call, index(id), calculus_.functions[id].result};
}

std::optional<SortId> Scope::guess(const Syntax& syntax) const {
  const Head root = head(syntax);
  if (root.sort || syntax.arguments.empty()) return root.sort;
  const std::optional<SortId> last = guess(syntax.arguments.back());
  return last || root.kind != Kind::If ? last : guess(syntax.arguments[1]);
}

SortId Scope::common_sort(const Syntax& left, const Syntax& right) const {
  if (const std::optional<SortId> sort = guess(left)) return *sort;
  if (const std::optional<SortId> sort = guess(right)) return *sort;
  left.token.reject("nothing tells the sort of '" + left.token.name() + "' here");
}

Expr Scope::check(const Syntax& syntax, SortId expected) {
  const Head root = head(syntax);
  const Sort& sort = calculus_.sorts[expected];
  Expr expr{root.kind, root.id, root.sort.value_or(expected), TermId::None, {}};
  if (root.kind == Kind::Constructor && !root.sort) {
    if (!sort.is_list)
      syntax.token.reject("expected the sort " + sort.name + ", but this is a list");
    expr.id = index(sort.constructors[syntax.arguments.empty() ? 0 : 1]);
  }
  complete(syntax, expr);
  if (expr.sort == expected) return expr;
  syntax.token.reject("expected the sort " + sort.name + ", but '" + syntax.token.name() +
                      "' has the sort " + calculus_.sorts[expr.sort].name);
}

std::vector<Expr> Scope::check_arguments(const Syntax& syntax, std::span<const SortId> sorts) {
  if (syntax.arguments.size() != sorts.size()) {
    syntax.token.reject("'" + syntax.token.name() + "' takes " + std::to_string(sorts.size()) +
                        " argument(s), not " + std::to_string(syntax.arguments.size()));
  }
  std::vector<Expr> arguments(sorts.size());
  for (std::size_t i = 0; i < sorts.size(); ++i)
    arguments[i] = check(syntax.arguments[i], sorts[i]);
  return arguments;
}

Assertion Scope::assertion(const Syntax& syntax) {
  const JudgmentId id{resolve(calculus_, syntax.token, NameKind::Judgment, "judgment")};
  return {id, check_arguments(syntax, calculus_.judgments[id].parameters)};
}

/// Given the root, adds the arguments and the value of a constant, and declares a new variable.
void Scope::complete(const Syntax& syntax, Expr& expr) {
  const Token& token = syntax.token;
  switch (expr.kind) {
    case Kind::Variable:
      if (expr.id < variables.size()) return;
      if (expr.id == 1000) token.reject("a rule or an equation has at most 1000 variables");
      variables.push_back({token.name(), expr.sort});
      return first_uses.push_back(token);
    case Kind::Literal:
      expr.constant = expr.sort == SortId::String ? terms_.make_string(token.bytes())
                      : token.text == "-"
                          ? terms_.make_decimal("-" + syntax.arguments[0].token.name())
                          : terms_.make_decimal(token.text);
      return;
    case Kind::If:
      expr.arguments = check_arguments(syntax, {{SortId::Bool, expr.sort, expr.sort}});
      return;
    case Kind::Call:
      expr.arguments = check_arguments(syntax, calculus_.functions[FunctionId{expr.id}].parameters);
      return;
    case Kind::Builtin: return complete_builtin(syntax, expr);
    case Kind::Constructor:
      const ConstructorId id{expr.id};
      expr.arguments = check_arguments(syntax, calculus_.constructors[id].parameters);
      if (std::ranges::count(expr.arguments, TermId::None, &Expr::constant) > 0) return;
      std::vector<TermId> constants(expr.arguments.size());
      std::ranges::transform(expr.arguments, constants.begin(), &Expr::constant);
      expr.constant = terms_.make(id, constants);
  }
}

void Scope::complete_builtin(const Syntax& syntax, Expr& expr) {
  std::vector<SortId> sorts = signature(Builtin{expr.id});
  sorts.pop_back();
  if (Builtin{expr.id} == Builtin::Equal)
    sorts.assign(2, common_sort(syntax.arguments[0], syntax.arguments[1]));
  expr.arguments = check_arguments(syntax, sorts);
  if (syntax.token.text[0] == '>') std::swap(expr.arguments[0], expr.arguments[1]);
  if (syntax.token.text == "!=") expr = {Kind::Builtin, index(Builtin::Not), expr.sort, {}, {expr}};
}

}  // namespace typecert::rules
