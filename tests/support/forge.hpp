// Forges certificates, and catches the errors that they should meet.
#pragma once

#include <functional>

#include "checker/kernel/certificate.hpp"

namespace typecert::test {

/// A step that owns its parts, so that they can be altered.
struct Draft {
  RuleId rule = {};
  std::vector<StepId> premises = {};
  std::vector<TermId> conclusion = {};
  std::vector<TermId> witnesses = {};

  static Draft of(const Step& step);
  [[nodiscard]] Step step() const { return {rule, premises, conclusion, witnesses}; }
};

/// The steps that apply a rule, in order.
std::vector<StepId> steps_of(const Certificate& certificate, std::string_view rule);

/// A copy in which `alter` has changed one step. It may make new terms in the copy's arena.
Certificate forge(const Certificate& certificate, StepId id,
                  const std::function<void(Draft&, Terms&)>& alter);
/// The same for the first step that applies `rule`. Throws if there is none.
Certificate forge(const Certificate& certificate, std::string_view rule,
                  const std::function<void(Draft&, Terms&)>& alter);

/// The error that `work` throws. Throws `std::logic_error`, which fails the test, if there is none
/// or if it has another status.
Error failure(Status expected, const std::function<void()>& work);
inline Error rejection(const std::function<void()>& work) {
  return failure(Status::Rejected, work);
}
/// The kernel's reason to refuse the certificate.
Error rejection(const Certificate& certificate);

}  // namespace typecert::test
