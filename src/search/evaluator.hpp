// Evaluates a rule's expressions as far as their unknowns allow.
#pragma once

#include <unordered_map>

#include "checker/kernel/machine.hpp"
#include "src/search/open_terms.hpp"

namespace typecert::search {

/// A value that is right whatever the unknowns turn out to be, or else an unknown that is needed.
struct Value {
  TermId term = TermId::None;
  TermId needs = TermId::None;

  [[nodiscard]] bool known() const { return term != TermId::None; }
};

using Pairs = std::vector<std::pair<TermId, TermId>>;

/// The terms that a side condition equates. If it needs an unknown, they are only what is known of
/// it so far: `append(a :: rest, ys) = [1, 2]` needs `rest`, but already equates `a` and 1.
struct Balance {
  Pairs equal = {};
  TermId found = TermId::None;  ///< The value of its left side, if that is known.
  TermId needs = TermId::None;
  bool is_hopeless = false;  ///< It fails whatever the unknowns are.
};

class Evaluator {
 public:
  explicit Evaluator(OpenTerms& terms) : terms_(terms), machine_(terms.calculus, terms.arena) {}

  Value evaluate(const Expr& expr, const TermList& values);
  Balance balance(const Condition& condition, const TermList& values);

 private:
  using OpenCall = std::pair<FunctionId, TermList>;
  struct Hash {
    std::size_t operator()(const OpenCall& call) const {
      return hash_terms(index(call.first), call.second);
    }
  };

  /// The integer that the one unknown operand of a sum or difference must be for it to equal
  /// `total`, as a pair of that operand and the integer.
  std::optional<std::pair<TermId, TermId>> invert(const Expr& expr, const TermList& values,
                                                  TermId total);
  Value connective(const Expr& expr, const TermList& values);
  Value equal(TermId left, TermId right);
  Value call(FunctionId id, const TermList& arguments);
  const Equation& select(FunctionId id, const TermList& arguments, TermList& values,
                         TermId& needs) const;
  /// Compares as much of the value as is known with `target`. False if they cannot be equal.
  bool outline(const Expr& expr, const TermList& values, TermId target, Pairs& equal);
  TermId compute(const Expr& expr, const TermList& arguments);
  /// False if no instance of `term` matches. Sets `needs` if that depends on an unknown.
  bool may_match(const Expr& pattern, TermId term, TermList& values, TermId& needs) const;

  OpenTerms& terms_;
  Machine machine_;
  std::unordered_map<OpenCall, Value, Hash> open_calls_;
};

}  // namespace typecert::search
