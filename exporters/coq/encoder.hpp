// Writes expressions and patterns as the data of library/Language.v.
#pragma once

#include "exporters/coq/text.hpp"

namespace typecert::coq {

/// Coq numbers things from 1.
template <class Id>
std::uint64_t number(Id id) {
  return static_cast<std::uint64_t>(id) + 1;
}

/// Besides the rule file's functions, the checker calls one for `==` on each declared sort, and one
/// for `hash`, so that these are memoised too.
FunctionId test_function(const Calculus& calculus, SortId sort);
FunctionId hash_function(const Calculus& calculus);
/// The function that an expression calls at its root, if any.
std::optional<FunctionId> callee(const Calculus& calculus, const Expr& expr);

/// Which calls are worth remembering. Soundness does not depend on it.
class MemoPolicy {
 public:
  explicit MemoPolicy(const Calculus& calculus);

  /// `caller` is empty in a rule.
  [[nodiscard]] std::string_view of(std::optional<FunctionId> caller, FunctionId called) const;

 private:
  struct Traits {
    std::size_t group = 0;
    bool recursive = false;
    bool loops = false;  ///< It is recursive, or it calls a function that is.
    bool walks = true;   ///< Each equation starts at most one loop.
  };
  [[nodiscard]] std::size_t loops_started(const Expr& expr) const;

  const Calculus& calculus_;
  Table<FunctionId, Traits> traits_;
};

/// For one rule or equation. It keeps track of the variables that have been bound.
class Encoder {
 public:
  Encoder(const Calculus& calculus, const MemoPolicy& policy, std::optional<FunctionId> caller)
      : calculus_(calculus), policy_(policy), caller_(caller) {}

  void bind(std::size_t variable) { bound_.push_back(variable); }
  [[nodiscard]] const std::vector<std::size_t>& bound() const { return bound_; }

  /// Each of these gives an atom.
  [[nodiscard]] std::string expr(const Expr& expr) const;
  [[nodiscard]] std::string exprs(std::span<const Expr> list) const;
  std::string pattern(const Expr& pattern);
  std::string patterns(std::span<const Expr> list);

 private:
  [[nodiscard]] std::string builtin(const Expr& call) const;

  const Calculus& calculus_;
  const MemoPolicy& policy_;
  std::optional<FunctionId> caller_;
  std::vector<std::size_t> bound_;
};

}  // namespace typecert::coq
