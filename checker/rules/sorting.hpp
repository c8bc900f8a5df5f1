// Resolves the names in an expression and checks its sorts.
#pragma once

#include "checker/kernel/calculus.hpp"
#include "checker/rules/syntax.hpp"

namespace typecert::rules {

using NameKind = Calculus::Name::Kind;

inline bool is_constructor_name(std::string_view name) {
  return (name[0] >= 'A' && name[0] <= 'Z') || name == "true" || name == "false";
}

/// The id of the thing of that kind that `token` names.
std::uint32_t resolve(const Calculus& calculus, const Token& token, NameKind kind,
                      const char* what);

/// The variables of one rule or equation. Each takes its sort from its first occurrence.
class Scope {
 public:
  Scope(const Calculus& calculus, Terms& terms) : calculus_(calculus), terms_(terms) {}

  Expr check(const Syntax& syntax, SortId expected);
  std::vector<Expr> check_arguments(const Syntax& syntax, std::span<const SortId> sorts);
  Assertion assertion(const Syntax& syntax);
  /// The sort that two expressions share.
  [[nodiscard]] SortId common_sort(const Syntax& left, const Syntax& right) const;

  std::vector<Variable> variables;
  std::vector<Token> first_uses;  ///< Of each variable.

 private:
  /// What stands at the root of an expression.
  struct Head {
    Expr::Kind kind;
    std::uint32_t id = 0;
    std::optional<SortId> sort = {};  ///< None if it takes the sort that is expected of it.
  };

  [[nodiscard]] Head head(const Syntax& syntax) const;
  [[nodiscard]] std::optional<SortId> guess(const Syntax& syntax) const;
  void complete(const Syntax& syntax, Expr& expr);
  void complete_builtin(const Syntax& syntax, Expr& expr);

  const Calculus& calculus_;
  Terms& terms_;
};

}  // namespace typecert::rules
