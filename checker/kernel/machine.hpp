// Matches a calculus's patterns and evaluates its expressions.
#pragma once

#include <array>

#include "checker/kernel/calculus.hpp"

namespace typecert {

/// The values of a rule's variables; `TermId::None` where there is none yet.
using Bindings = std::span<TermId>;

/// A computed part of a pattern, and the term that it must turn out to equal.
struct Obligation {
  const Expr* expr;
  TermId term;
};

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
  /// An expression under evaluation, whose first `done` arguments are on the value stack.
  struct Task {
    const Expr* expr;
    std::uint32_t done;
    std::uint32_t frame;  ///< Where its variables start on the value stack.
  };
  struct Memo {
    std::uint32_t function = 0;
    TermId result = TermId::None;
    std::array<TermId, 6> arguments = {};
  };

  bool match_node(const Expr& pattern, TermId term, Bindings bindings,
                  std::vector<Obligation>& later) const;
  TermId run(const Expr& expr, TermSpan bindings);
  void start(const Expr& expr, std::uint32_t frame);
  void advance();
  void enter(const Expr& call);
  void leave(const Expr& call, std::uint32_t frame);
  void finish(std::size_t arguments, TermId result);
  Memo* memo_for(const Expr& call, TermSpan arguments);

  const Calculus& calculus_;
  Terms& terms_;
  std::vector<Task> tasks_;
  std::vector<TermId> values_;
  std::vector<Obligation> never_;  ///< Equations have no computed patterns.
  /// A new result overwrites an old one that hashes alike, so memory stays small. Losing one
  /// costs time only, and the table grows when a single evaluation outruns it.
  std::vector<Memo> memos_ = std::vector<Memo>(1 << 12);
  std::uint64_t work_ = 0;
  std::uint64_t work_before_ = 0;  ///< Before the current evaluation.
};

}  // namespace typecert
