// Matches a calculus's patterns and evaluates its expressions.
#pragma once

#include "checker/kernel/calculus.hpp"

namespace typecert {

/// The values of a rule's variables; `TermId::None` where there is none yet.
using Bindings = std::span<TermId>;

/// A computed part of a pattern, and the term that it must turn out to equal.
struct Obligation {
  const Expr* expr;
  TermId term;
};

/// It needs less than a megabyte of the native stack, however deep the terms are.
class Machine {
 public:
  Machine(const Calculus& calculus, Terms& terms) : calculus_(calculus), terms_(terms) {}

  /// Binds or compares the pattern's variables. Its computed parts go to `later`.
  bool match(const Expr& pattern, TermId term, Bindings bindings,
             std::vector<Obligation>& later) const {
    if (pattern.kind != Expr::Kind::Variable) return match_node(pattern, term, bindings, later);
    TermId& bound = bindings[pattern.id];
    if (bound == TermId::None) bound = term;
    return bound == term;
  }

  /// Every variable of `expr` must be bound to a term of its sort.
  TermId evaluate(const Expr& expr, TermSpan bindings) {
    if (expr.kind == Expr::Kind::Variable) return bindings[expr.id];
    return expr.constant != TermId::None ? expr.constant : run(expr, bindings);
  }

 private:
  using Call = std::pair<FunctionId, std::vector<TermId>>;

  bool match_node(const Expr& pattern, TermId term, Bindings bindings,
                  std::vector<Obligation>& later) const;
  TermId run(const Expr& root, TermSpan bindings);
  TermId compute(const Expr& expr, const TermId* variables, TermId* top);
  TermId call(FunctionId function, std::span<TermId> arguments);
  TermId& memo_of(FunctionId function, TermSpan arguments);
  void spend();

  const Calculus& calculus_;
  Terms& terms_;
  Array<TermId> stack_;  ///< Arguments and variables of the calls under way.
  Call put_off_;         ///< The call to start from, after an evaluation went too deep.
  std::uint64_t work_ = 0;
  std::uint64_t saved_ = 0;  ///< The part of the work whose results are in the memo.
  Nodes memo_;               ///< Calls, each with its result as its note. None is ever dropped.
  /// A bit for the hash of each call in the memo, which spares most calls a look there.
  std::vector<bool> in_memo_ = std::vector<bool>(1 << 20);
};

}  // namespace typecert
