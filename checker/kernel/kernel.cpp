// The numbered points are those of "Checking" in docs/certificate-format.md.
#include <algorithm>

#include "checker/kernel/verdict.hpp"

namespace typecert {
namespace {

using Kind = KernelFault::Kind;

inline bool have_sorts(const Certificate& certificate, TermSpan terms,
                       std::span<const SortId> sorts) {
  if (terms.size() != sorts.size()) return false;
  for (std::size_t i = 0; i < terms.size(); ++i) {
    if (certificate.calculus->sort_of(certificate.terms, terms[i]) != sorts[i]) return false;
  }
  return true;
}

}  // namespace

std::optional<KernelFault> first_fault(Certificate& certificate) {
  const Calculus& calculus = *certificate.calculus;
  const Terms& terms = certificate.terms;
  // Point 1. Evaluation makes only well-sorted terms, since the loader has checked the rules.
  for (TermId term = TermId::False; index(term) < terms.size(); term = terms.next(term)) {
    const ConstructorId head = terms.head(term);
    if (head >= ConstructorId::Integer) continue;
    if (!have_sorts(certificate, terms.arguments(term), calculus.constructors[head].parameters))
      return {{.kind = Kind::Term, .found = term}};
  }
  StepChecker checker(certificate);
  for (std::uint32_t step = 0; step < certificate.steps.size(); ++step) {
    if (const auto fault = checker.examine(StepId{step})) return fault;
  }
  // Point 4.
  if (certificate.claims.empty()) return {{Kind::NoClaim}};
  for (std::size_t i = 0; i < certificate.claims.size(); ++i) {
    const StepId claim = certificate.claims[i];
    if (index(claim) >= certificate.steps.size()) return {{Kind::NoClaim, {}, i}};
    const JudgmentId judgment = calculus.rules[certificate.steps[claim].rule].conclusion.judgment;
    if (!calculus.judgments[judgment].is_claim) return {{Kind::NotAClaim, claim, i}};
  }
  return {};
}

std::optional<KernelFault> StepChecker::examine(StepId id) try {
  const Step step = certificate_.steps[id];
  const Rule& rule = certificate_.calculus->rules[step.rule];
  const Calculus& calculus = *certificate_.calculus;
  bindings_.resize(rule.variables.size());
  std::ranges::fill(bindings_, TermId::None);
  later_.clear();

  // Point 2.
  const Judgment& judgment = calculus.judgments[rule.conclusion.judgment];
  if (step.premises.size() != rule.premises.size()) return {{Kind::PremiseCount, id}};
  if (!have_sorts(certificate_, step.conclusion, judgment.parameters))
    return {{Kind::Conclusion, id}};
  if (step.witnesses.size() != rule.witnesses) return {{Kind::Witnesses, id}};
  for (std::size_t i = 0; i < rule.witnesses; ++i) {
    if (calculus.sort_of(certificate_.terms, step.witnesses[i]) != rule.variables[i].sort)
      return {{Kind::Witnesses, id}};
    bindings_[i] = step.witnesses[i];
  }

  // Point 3. The loader has made sure that each variable is bound before it is evaluated.
  const auto mismatch = [&](const Expr& expected, TermId found, TermId value = TermId::None) {
    return KernelFault{Kind::Mismatch, id, 0, &expected, found, value};
  };
  for (auto term = step.conclusion.begin(); const Expr& pattern : rule.conclusion.arguments) {
    if (!machine_.match(pattern, *term++, bindings_, later_)) return mismatch(pattern, term[-1]);
  }
  for (std::size_t i = 0; i < step.premises.size(); ++i) {
    if (step.premises[i] >= id) return {{Kind::PremiseOrder, id, i}};
    const Step premise = certificate_.steps[step.premises[i]];
    const Assertion& wanted = rule.premises[i];
    if (calculus.rules[premise.rule].conclusion.judgment != wanted.judgment ||
        premise.conclusion.size() != wanted.arguments.size())
      return {{Kind::PremiseJudgment, id, i}};
    for (auto term = premise.conclusion.begin(); const Expr& pattern : wanted.arguments) {
      if (!machine_.match(pattern, *term++, bindings_, later_)) return mismatch(pattern, term[-1]);
    }
  }
  for (const Condition& condition : rule.conditions) {
    const TermId value = machine_.evaluate(condition.value, bindings_);
    if (!machine_.match(condition.pattern, value, bindings_, later_))
      return mismatch(condition.pattern, value);
  }
  for (const auto [expr, term] : later_) {
    const TermId value = machine_.evaluate(*expr, bindings_);
    if (value != term) return mismatch(*expr, term, value);
  }
  return {};
} catch (Error& limit) {
  limit.step = index(id);
  limit.rule = certificate_.calculus->rules[certificate_.steps[id].rule].name;
  throw;
}

}  // namespace typecert
