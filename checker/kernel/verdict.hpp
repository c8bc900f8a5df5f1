// The kernel: it re-checks every rule application of a certificate.
#pragma once

#include "checker/kernel/certificate.hpp"
#include "checker/kernel/machine.hpp"

namespace typecert {

/// Why a certificate is refused. checker/text/diagnosis.hpp puts it in words.
struct KernelFault {
  enum class Kind {
    Term,             ///< The term `found` has the wrong number or sorts of arguments.
    Conclusion,       ///< So has the step's conclusion.
    Witnesses,        ///< So have its witnesses.
    PremiseCount,     ///< It has too few or too many premises.
    PremiseOrder,     ///< Its premise at `position` is not an earlier step,
    PremiseJudgment,  ///< or concludes the wrong judgment.
    Mismatch,         ///< The part `expected` of its rule is not `found`, but `value` if computed.
    NoClaim,          ///< There is no claim at `position`, or it names no step.
    NotAClaim,        ///< The step is claimed, but its judgment is not a claim.
  };
  Kind kind;
  std::optional<StepId> step = {};
  std::size_t position = 0;
  const Expr* expected = nullptr;
  TermId found = TermId::None;
  TermId value = TermId::None;
};

/// The verdict: the claims are derivable if there is no fault. It throws only at a limit.
std::optional<KernelFault> first_fault(Certificate& certificate);

/// Checks single steps, taking their premises' conclusions as given.
class StepChecker {
 public:
  explicit StepChecker(Certificate& certificate)
      : certificate_(certificate), machine_(*certificate.calculus, certificate.terms) {}

  std::optional<KernelFault> examine(StepId id);
  /// The values of the rule's variables, as far as the last step that was examined gave them.
  [[nodiscard]] TermSpan bindings() const { return bindings_; }
  /// Examines the step, and returns its bindings or throws its diagnosis.
  TermSpan check(StepId id);

 private:
  Certificate& certificate_;
  Machine machine_;
  Array<TermId> bindings_;
  std::vector<Obligation> later_;
};

}  // namespace typecert
