// Rules in the form that the searches use.
#pragma once

#include "checker/kernel/calculus.hpp"

namespace typecert::search {

/// Each computed part of the conclusion or a premise is replaced by a new variable, and a side
/// condition equates the two. Conjunctions are split, and `a == b` becomes `a = b`. So judgments
/// can be unified at once, and both sides of a condition once they have values.
///
/// The clause after those of the rules has the question for its one premise.
Table<RuleId, Rule> clauses_of(const Calculus& calculus, const Assertion& question,
                               const std::vector<Variable>& variables);

/// A side condition of a clause that failed, with the values at that time.
struct Refusal {
  RuleId rule;
  std::uint32_t condition;
  std::vector<TermId> values;
  TermId found;  ///< The value of its left side, if that is known.
};

}  // namespace typecert::search
