#include "tests/support/forge.hpp"

#include "checker/kernel/kernel.hpp"

namespace typecert::test {

Draft Draft::of(const Step& step) {
  return {step.rule,
          {step.premises.begin(), step.premises.end()},
          {step.conclusion.begin(), step.conclusion.end()},
          {step.witnesses.begin(), step.witnesses.end()}};
}

std::vector<StepId> steps_of(const Certificate& certificate, std::string_view rule) {
  const RuleId wanted = certificate.calculus->rule(rule);
  std::vector<StepId> found;
  for (std::uint32_t i = 0; i < certificate.steps.size(); ++i) {
    if (certificate.steps[StepId{i}].rule == wanted) found.push_back(StepId{i});
  }
  return found;
}

Certificate forge(const Certificate& certificate, StepId id,
                  const std::function<void(Draft&, Terms&)>& alter) {
  Certificate forged = certificate;
  Draft draft = Draft::of(certificate.steps[id]);
  alter(draft, forged.terms);
  forged.steps = {};
  for (std::uint32_t i = 0; i < certificate.steps.size(); ++i) {
    forged.steps.add(i == index(id) ? draft.step() : certificate.steps[StepId{i}]);
  }
  return forged;
}

Certificate forge(const Certificate& certificate, std::string_view rule,
                  const std::function<void(Draft&, Terms&)>& alter) {
  const std::vector<StepId> found = steps_of(certificate, rule);
  if (found.empty()) throw std::logic_error("no step applies " + std::string(rule));
  return forge(certificate, found.front(), alter);
}

Error failure(Status expected, const std::function<void()>& work) {
  try {
    work();
  } catch (const Error& error) {
    if (error.status == expected) return error;
    throw std::logic_error("failed with status " + std::to_string(static_cast<int>(error.status)) +
                           " instead: " + error.what());
  }
  throw std::logic_error("succeeded where it should have failed");
}

Error rejection(const Certificate& certificate) {
  return rejection([&] { check(certificate); });
}

}  // namespace typecert::test
