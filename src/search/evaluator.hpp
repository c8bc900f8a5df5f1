// Evaluates a rule's expressions as far as their unknowns allow.
#pragma once

#include <map>

#include "checker/kernel/machine.hpp"
#include "src/search/open_terms.hpp"

namespace typecert::search {

/// A value that is right whatever the unknowns turn out to be, or else an unknown that is needed.
struct Value {
  TermId term = TermId::None;
  TermId needs = TermId::None;

  [[nodiscard]] bool known() const { return term != TermId::None; }
};

class Evaluator {
 public:
  explicit Evaluator(OpenTerms& terms) : terms_(terms), machine_(terms.calculus, terms.arena) {}

  Value evaluate(const Expr& expr, const TermList& values);

  /// The integer that the one unknown operand of a sum or difference must be for it to equal
  /// `total`, as a pair of that operand and the integer.
  std::optional<std::pair<TermId, TermId>> invert(const Expr& expr, const TermList& values,
                                                  TermId total);

 private:
  Value connective(const Expr& expr, const TermList& values);
  Value equal(TermId left, TermId right);
  Value call(FunctionId id, const TermList& arguments);
  TermId compute(const Expr& expr, const TermList& arguments);
  /// False if no instance of `term` matches. Sets `needs` if that depends on an unknown.
  bool may_match(const Expr& pattern, TermId term, TermList& values, TermId& needs) const;

  OpenTerms& terms_;
  Machine machine_;
  std::map<std::pair<FunctionId, TermList>, Value> open_calls_;
};

}  // namespace typecert::search
