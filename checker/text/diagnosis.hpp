// Says in words, and in terms of the rule's parts, why the kernel refused a certificate.
#pragma once

#include "checker/kernel/kernel.hpp"

namespace typecert {

struct Diagnosis {
  enum class Part { Term, Conclusion, Witnesses, Premise, Condition, Claim };

  KernelFault fault;
  Part part;
  std::size_t number;    ///< Which premise, side condition or claim, from 1; otherwise 0.
  std::size_t argument;  ///< Which argument or witness, from 1; otherwise 0.
  /// The values of the rule's variables; `TermId::None` where the kernel had found none.
  std::vector<TermId> bindings;
  Error error;  ///< What `check` throws.
};

/// Of the first fault, if there is one. The steps before the faulty one are valid.
std::optional<Diagnosis> diagnose(Certificate& certificate);
/// Of one step, taking its premises' conclusions as given. The terms must be well sorted.
std::optional<Diagnosis> diagnose(Certificate& certificate, StepId step);

}  // namespace typecert
