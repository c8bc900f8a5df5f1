#include "checker/rules/sorting.hpp"

#include <algorithm>

namespace typecert::rules {
namespace {

using Kind = Expr::Kind;
using NameKind = Calculus::Name::Kind;

/// `>`, `>=` and `!=` are written in terms of the other comparisons. A rule file's own function
/// hides a built-in of the same name, so that adding a built-in cannot disturb it.
std::optional<Builtin> builtin_of(const Calculus& calculus, const Syntax& syntax) {
  std::string_view name = syntax.token.text;
  if (syntax.arguments.empty() || is_constructor_name(name) || calculus.names.contains(name))
    return {};
  if (name == "-" && syntax.arguments.size() == 1) return {};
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

bool is_constructor_name(std::string_view name) {
  return (name[0] >= 'A' && name[0] <= 'Z') || name == "true" || name == "false";
}

std::uint32_t resolve(const Calculus& calculus, const Token& token, NameKind kind,
                      const std::string& what) {
  const auto found = calculus.names.find(token.text);
  if (found != calculus.names.end() && found->second.kind == kind) return found->second.id;
  token.reject("there is no " + what + " '" + token.name() + "'");
}

std::size_t Scope::find(std::string_view name) const {
  if (name == "_") return variables.size();
  return std::ranges::find(variables, name, &Variable::name) - variables.begin();
}

std::optional<SortId> Scope::guess(const Syntax& syntax) const {
  const Token& token = syntax.token;
  if (const auto builtin = builtin_of(calculus_, syntax)) return signature(*builtin).back();
  if (token.kind == Token::Kind::Number || token.text == "-") return SortId::Int;
  if (token.kind == Token::Kind::String) return SortId::String;
  if (token.text == "[]") return {};
  if (token.text == "::" || token.text == "if") {
    const std::optional<SortId> last = guess(syntax.arguments.back());
    return last || token.text == "::" ? last : guess(syntax.arguments[1]);
  }
  if (is_constructor_name(token.text)) {
    const ConstructorId id{resolve(calculus_, token, NameKind::Constructor, "constructor")};
    return calculus_.constructors[id].sort;
  }
  if (syntax.applied) {
    return calculus_
        .functions[FunctionId{resolve(calculus_, token, NameKind::Function, "function")}]
        .result;
  }
  if (find(token.text) == variables.size()) return {};
  return variables[find(token.text)].sort;
}

SortId Scope::common_sort(const Syntax& left, const Syntax& right) const {
  if (const std::optional<SortId> sort = guess(left)) return *sort;
  if (const std::optional<SortId> sort = guess(right)) return *sort;
  left.token.reject("nothing tells the sort of '" + left.token.name() + "' here");
}

Expr Scope::check(const Syntax& syntax, SortId expected) {
  Expr expr = resolve_node(syntax, expected);
  if (expr.sort == expected) return expr;
  syntax.token.reject("expected the sort " + calculus_.sorts[expected].name + ", but '" +
                      syntax.token.name() + "' has the sort " + calculus_.sorts[expr.sort].name);
}

std::vector<Expr> Scope::check_arguments(const Syntax& syntax, const std::vector<SortId>& sorts) {
  if (syntax.arguments.size() != sorts.size()) {
    syntax.token.reject("'" + syntax.token.name() + "' takes " + std::to_string(sorts.size()) +
                        " argument(s), not " + std::to_string(syntax.arguments.size()));
  }
  std::vector<Expr> arguments;
  arguments.reserve(sorts.size());
  for (std::size_t i = 0; i < sorts.size(); ++i)
    arguments.push_back(check(syntax.arguments[i], sorts[i]));
  return arguments;
}

Assertion Scope::assertion(const Syntax& syntax) {
  const JudgmentId id{resolve(calculus_, syntax.token, NameKind::Judgment, "judgment")};
  return {id, check_arguments(syntax, calculus_.judgments[id].parameters)};
}

Expr Scope::resolve_node(const Syntax& syntax, SortId expected) {
  const Token& token = syntax.token;
  if (const auto found = builtin_of(calculus_, syntax)) return builtin(syntax, *found);
  if (token.kind == Token::Kind::Number || token.text == "-") {
    const std::string text =
        token.name() + (token.text == "-" ? syntax.arguments[0].token.name() : "");
    return {Kind::Literal, 0, SortId::Int, terms_.make_integer(mpz_class(text, 10)), {}};
  }
  if (token.kind == Token::Kind::String) {
    return {Kind::Literal, 0, SortId::String, terms_.make_string(token.bytes()), {}};
  }
  if (token.text == "if") {
    return {Kind::If, 0, expected, {}, check_arguments(syntax, {SortId::Bool, expected, expected})};
  }
  if (token.text == "[]" || token.text == "::") {
    const Sort& sort = calculus_.sorts[expected];
    if (!sort.is_list) token.reject("expected the sort " + sort.name + ", but this is a list");
    return constructor(syntax, sort.constructors[token.text == "::" ? 1 : 0]);
  }
  if (is_constructor_name(token.text)) {
    return constructor(
        syntax, ConstructorId{resolve(calculus_, token, NameKind::Constructor, "constructor")});
  }
  if (!syntax.applied) return variable(token, expected);
  const std::uint32_t id = resolve(calculus_, token, NameKind::Function, "function");
  const Function& function = calculus_.functions[FunctionId{id}];
  return {Kind::Call, id, function.result, {}, check_arguments(syntax, function.parameters)};
}

Expr Scope::variable(const Token& token, SortId expected) {
  const std::size_t number = find(token.text);
  if (number == variables.size()) {
    if (number == 1000) token.reject("a rule or an equation has at most 1000 variables");
    variables.push_back({token.name(), expected});
    first_uses.push_back(token);
  }
  return {Kind::Variable, static_cast<std::uint32_t>(number), variables[number].sort, {}, {}};
}

Expr Scope::constructor(const Syntax& syntax, ConstructorId id) {
  const Constructor& declared = calculus_.constructors[id];
  Expr expr{Kind::Constructor,
            index(id),
            declared.sort,
            {},
            check_arguments(syntax, declared.parameters)};
  std::vector<TermId> constants;
  for (const Expr& argument : expr.arguments) {
    if (argument.constant == TermId::None) return expr;
    constants.push_back(argument.constant);
  }
  expr.constant = terms_.make(id, constants);
  return expr;
}

Expr Scope::builtin(const Syntax& syntax, Builtin builtin) {
  std::vector<SortId> sorts = signature(builtin);
  const SortId result = sorts.back();
  sorts.pop_back();
  if (builtin == Builtin::Equal)
    sorts.assign(2, common_sort(syntax.arguments[0], syntax.arguments[1]));
  Expr expr{Kind::Builtin, index(builtin), result, {}, check_arguments(syntax, sorts)};
  if (syntax.token.text[0] == '>') std::swap(expr.arguments[0], expr.arguments[1]);
  if (syntax.token.text != "!=") return expr;
  return {Kind::Builtin, index(Builtin::Not), SortId::Bool, {}, {expr}};
}

}  // namespace typecert::rules
