// What an author wrote in a rule file that its expansion cannot say.
#pragma once

#include "checker/kernel/calculus.hpp"

namespace typecert {

/// It affects display only. For a plain rule file it is empty.
struct Wording {
  /// A copy of the calculus, with the same ids and hash, under the author's names: the rule
  /// `T-Var`, the variable `T`, the function `lookup`. Null if no name differs. Display with it in
  /// place of the calculus; never write or export a proof with it.
  std::shared_ptr<const Calculus> renamed;

  /// Formats for calls, as for constructors: "[{1} ↦ {2}]{0}".
  std::map<FunctionId, Notation> function_notations;

  /// What the expansion made up, to be left out of a list of the calculus's definitions. The rules
  /// of a generated judgment walk a list: the first ends it, and the second has two premises, one
  /// about the head and one about the tail.
  std::set<SortId> generated_sorts;
  std::set<FunctionId> generated_functions;
  std::set<JudgmentId> generated_judgments;
};

}  // namespace typecert
