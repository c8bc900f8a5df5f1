// Matches a calculus's patterns and evaluates its expressions.
#pragma once

#include <array>

#include "checker/kernel/code.hpp"

namespace typecert {

/// The values of a rule's variables; `TermId::None` where there is none yet.
using Bindings = std::span<TermId>;

/// A computed part of a pattern, and the term that it must turn out to equal.
struct Obligation {
  const Expr* expr;
  TermId term;
};

/// It recurses over patterns and expressions, whose depth the loader limits, but not over terms.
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
  TermId evaluate(const Expr& expr, TermSpan bindings) { return evaluate(expr, bindings, 0); }

 private:
  struct Memo {
    std::uint32_t function = 0;
    TermId result = TermId::None;
    std::array<TermId, 6> arguments = {};
  };

  bool match_node(const Expr& pattern, TermId term, Bindings bindings,
                  std::vector<Obligation>& later) const;
  /// The stack is free from `top` on.
  TermId evaluate(const Expr& expr, TermSpan bindings, std::size_t top) {
    if (expr.kind == Expr::Kind::Variable) return bindings[expr.id];
    return expr.constant != TermId::None ? expr.constant : evaluate_node(expr, bindings, top);
  }
  TermId evaluate_node(const Expr& expr, TermSpan bindings, std::size_t top);
  TermId run(const Instruction& first, std::size_t frame);
  Memo* memo_for(const Instruction& call, const TermId* arguments);
  void spend();

  const Calculus& calculus_;
  Terms& terms_;
  std::vector<Code> code_ = std::vector<Code>(calculus_.functions.size());
  std::vector<TermId> stack_;
  std::vector<const Instruction*> callers_;
  /// A new result overwrites an old one that hashes alike, so memory stays small. Losing one costs
  /// time only, and the table grows when a single evaluation outruns it.
  std::vector<Memo> memos_ = std::vector<Memo>(1 << 12);
  std::uint64_t work_ = 0;
};

}  // namespace typecert
