// Coq's names for the things that a rule file declares.
#pragma once

#include "checker/kernel/calculus.hpp"

namespace typecert::coq {

/// Hands out identifiers that are valid, and that clash neither with each other nor with a word
/// that the generated text relies on.
class Scope {
 public:
  Scope() = default;
  /// Names of `outer`, which must outlive this scope, are avoided too.
  explicit Scope(const Scope* outer) : outer_(outer) {}

  /// `wanted` if it can be had, and otherwise something like it. The same name with each of
  /// `suffixes` is taken along with it.
  std::string take(std::string_view wanted, std::span<const std::string_view> suffixes = {});
  /// A variable's name. In a pattern it must not be that of one of the library's constructors.
  std::string take_variable(std::string_view wanted);
  [[nodiscard]] bool is_free(const std::string& name,
                             std::span<const std::string_view> suffixes = {}) const;

 private:
  const Scope* outer_ = nullptr;
  std::set<std::string> taken_;
};

/// The test for `==` on a sort, and the lemmas about it.
struct Equality {
  std::string test, refl, sound, eq, spec;
};

/// A declaration keeps its own name unless Coq cannot have it.
struct Names {
  explicit Names(const Calculus& calculus);

  const Calculus& calculus;
  Scope globals;
  Table<SortId, std::string> sorts;
  Table<ConstructorId, std::string> constructors;
  Table<FunctionId, std::string> functions;
  Table<JudgmentId, std::string> judgments;
  Table<RuleId, std::string> rules;
  /// For the built-in sorts, those that the rules compare, and the sorts of their parts.
  std::map<SortId, Equality> equalities;

  /// Distinct names for the variables of a rule or an equation.
  [[nodiscard]] std::vector<std::string> variables(const std::vector<Variable>& declared) const;
};

}  // namespace typecert::coq
