// The kernel: it re-checks every rule application of a certificate.
#pragma once

#include "checker/kernel/certificate.hpp"
#include "checker/kernel/machine.hpp"

namespace typecert {

/// A certificate whose claims are derivable. Only `check` can make one.
class Checked {
 public:
  const Certificate& operator*() const { return certificate_; }
  const Certificate* operator->() const { return &certificate_; }

 private:
  explicit Checked(Certificate certificate) : certificate_(std::move(certificate)) {}
  friend Checked check(Certificate certificate);
  Certificate certificate_;
};

/// Throws an `Error` that names the first step at fault.
Checked check(Certificate certificate);

/// Checks single steps, taking their premises' conclusions as given.
class StepChecker {
 public:
  explicit StepChecker(Certificate& certificate)
      : certificate_(certificate), machine_(*certificate.calculus, certificate.terms) {}

  /// Returns the values of the rule's variables, which last until the next call.
  TermSpan check(StepId id);

 private:
  /// The part of the rule under check: a premise, a side condition or the conclusion.
  struct Part {
    const char* kind;
    std::size_t number;           ///< From 1; 0 for the conclusion.
    std::size_t argument = 0;     ///< From 1, in a premise or the conclusion.
    const Expr* value = nullptr;  ///< Of a side condition.
  };

  void check_shape(StepId id, const Step& step) const;
  void match(const Part& part, const Expr& pattern, TermId term);
  [[noreturn]] void mismatch(const Part& part, const Expr& expected, TermId value,
                             TermId found) const;
  void check_rule(const Step& step);

  Certificate& certificate_;
  Machine machine_;
  const Rule* rule_ = nullptr;
  std::vector<TermId> bindings_;
  std::vector<Obligation> later_;
  std::vector<Part> later_parts_;
};

}  // namespace typecert
