// Resolves the names in an expression and checks its sorts.
#pragma once

#include "checker/kernel/calculus.hpp"
#include "checker/rules/syntax.hpp"

namespace typecert::rules {

bool is_constructor_name(std::string_view name);

/// The id of the thing of that kind that `token` names.
std::uint32_t resolve(const Calculus& calculus, const Token& token, Calculus::Name::Kind kind,
                      const std::string& what);

/// The variables of one rule or equation. Each takes its sort from its first occurrence.
class Scope {
 public:
  Scope(const Calculus& calculus, Terms& terms) : calculus_(calculus), terms_(terms) {}

  Expr check(const Syntax& syntax, SortId expected);
  std::vector<Expr> check_arguments(const Syntax& syntax, const std::vector<SortId>& sorts);
  Assertion assertion(const Syntax& syntax);
  /// The sort that two expressions share.
  [[nodiscard]] SortId common_sort(const Syntax& left, const Syntax& right) const;

  std::vector<Variable> variables;
  std::vector<Token> first_uses;  ///< Of each variable.

 private:
  [[nodiscard]] std::optional<SortId> guess(const Syntax& syntax) const;
  [[nodiscard]] std::size_t find(std::string_view name) const;
  Expr resolve_node(const Syntax& syntax, SortId expected);
  Expr variable(const Token& token, SortId expected);
  Expr constructor(const Syntax& syntax, ConstructorId id);
  Expr builtin(const Syntax& syntax, Builtin builtin);

  const Calculus& calculus_;
  Terms& terms_;
};

}  // namespace typecert::rules
