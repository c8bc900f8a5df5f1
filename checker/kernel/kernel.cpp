// The numbered points are those of "Checking" in docs/certificate-format.md.
#include "checker/kernel/kernel.hpp"

#include "checker/text/notation.hpp"

namespace typecert {
namespace {

[[noreturn]] void reject(const std::string& message) { throw Error(Status::Rejected, message); }

[[noreturn]] void wrong_count(std::string_view what, std::size_t expected, std::size_t found) {
  reject("the number of " + std::string(what) + ": expected " + std::to_string(expected) +
         ", found " + std::to_string(found));
}

[[noreturn]] void wrong_sort(std::string_view owner, std::size_t position, const Sort& expected,
                             const Sort& found) {
  reject("argument " + std::to_string(position + 1) + " of " + std::string(owner) +
         ": expected a term of sort " + expected.name + ", found one of sort " + found.name);
}

inline void check_count(std::string_view what, std::size_t expected, std::size_t found) {
  if (expected != found) wrong_count(what, expected, found);
}

inline void check_sort(const Certificate& certificate, std::string_view owner, std::size_t position,
                       SortId expected, TermId term) {
  const Calculus& calculus = *certificate.calculus;
  const SortId found = calculus.sort_of(certificate.terms, term);
  if (found != expected)
    wrong_sort(owner, position, calculus.sorts[expected], calculus.sorts[found]);
}

/// Point 1. Evaluation makes only well-sorted terms, since the loader has checked the rules.
void check_terms(const Certificate& certificate) {
  const Terms& terms = certificate.terms;
  for (TermId term = TermId::False; index(term) < terms.size(); term = terms.next(term)) {
    if (terms.head(term) >= ConstructorId::Integer) continue;
    const Constructor& constructor = certificate.calculus->constructors[terms.head(term)];
    const TermSpan arguments = terms.arguments(term);
    if (arguments.size() != constructor.parameters.size()) {
      wrong_count("arguments of " + constructor.name, constructor.parameters.size(),
                  arguments.size());
    }
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      check_sort(certificate, constructor.name, i, constructor.parameters[i], arguments[i]);
    }
  }
}

/// Point 4.
void check_claims(const Certificate& certificate) {
  const Calculus& calculus = *certificate.calculus;
  if (certificate.claims.empty()) reject("the certificate makes no claim");
  for (const StepId claim : certificate.claims) {
    if (index(claim) >= certificate.steps.size()) reject("a claim names a step that is missing");
    const Rule& rule = calculus.rules[certificate.steps[claim].rule];
    const Judgment& judgment = calculus.judgments[rule.conclusion.judgment];
    if (judgment.is_claim) continue;
    Error error(Status::Rejected, "it concludes " + judgment.name + ", which is not a claim");
    error.step = index(claim);
    error.rule = rule.name;
    throw Error(error);
  }
}

}  // namespace

Checked check(Certificate certificate) {
  check_terms(certificate);
  StepChecker checker(certificate);
  for (std::uint32_t step = 0; step < certificate.steps.size(); ++step) checker.check(StepId{step});
  check_claims(certificate);
  return Checked(std::move(certificate));
}

TermSpan StepChecker::check(StepId id) {
  const Step step = certificate_.steps[id];
  rule_ = &certificate_.calculus->rules[step.rule];
  try {
    check_shape(id, step);
    check_rule(step);
  } catch (Error& error) {
    error.step = index(id);
    error.rule = rule_->name;
    throw;
  }
  return bindings_;
}

/// Point 2, and the judgments of the premises.
void StepChecker::check_shape(StepId id, const Step& step) const {
  const Calculus& calculus = *certificate_.calculus;
  const Judgment& judgment = calculus.judgments[rule_->conclusion.judgment];
  check_count("premises", rule_->premises.size(), step.premises.size());
  check_count("arguments of the conclusion", judgment.parameters.size(), step.conclusion.size());
  check_count("witnesses", rule_->witnesses, step.witnesses.size());
  for (std::size_t i = 0; i < step.conclusion.size(); ++i) {
    check_sort(certificate_, "the conclusion", i, judgment.parameters[i], step.conclusion[i]);
  }
  for (std::size_t i = 0; i < step.witnesses.size(); ++i) {
    check_sort(certificate_, "the witnesses", i, rule_->variables[i].sort, step.witnesses[i]);
  }
  for (std::size_t i = 0; i < step.premises.size(); ++i) {
    if (step.premises[i] >= id)
      reject("premise " + std::to_string(i + 1) + " is not an earlier step");
    const JudgmentId expected = rule_->premises[i].judgment;
    const RuleId by = certificate_.steps[step.premises[i]].rule;
    const JudgmentId found = calculus.rules[by].conclusion.judgment;
    if (found == expected) continue;
    reject("premise " + std::to_string(i + 1) + ": expected the judgment " +
           calculus.judgments[expected].name + ", found " + calculus.judgments[found].name);
  }
}

/// Point 3. The loader has made sure that each variable is bound before it is evaluated.
void StepChecker::check_rule(const Step& step) {
  bindings_.assign(rule_->variables.size(), TermId::None);
  std::ranges::copy(step.witnesses, bindings_.begin());
  later_.clear();
  later_parts_.clear();
  for (std::size_t a = 0; a < step.conclusion.size(); ++a) {
    match({"the conclusion", 0, a + 1}, rule_->conclusion.arguments[a], step.conclusion[a]);
  }
  for (std::size_t i = 0; i < step.premises.size(); ++i) {
    const TermSpan concluded = certificate_.steps[step.premises[i]].conclusion;
    for (std::size_t a = 0; a < concluded.size(); ++a) {
      match({"premise", i + 1, a + 1}, rule_->premises[i].arguments[a], concluded[a]);
    }
  }
  for (std::size_t i = 0; i < rule_->conditions.size(); ++i) {
    const Condition& condition = rule_->conditions[i];
    match({"side condition", i + 1, 0, &condition.value}, condition.pattern,
          machine_.evaluate(condition.value, bindings_));
  }
  for (std::size_t i = 0; i < later_.size(); ++i) {
    const TermId value = machine_.evaluate(*later_[i].expr, bindings_);
    if (value != later_[i].term) mismatch(later_parts_[i], *later_[i].expr, value, later_[i].term);
  }
}

inline void StepChecker::match(const Part& part, const Expr& pattern, TermId term) {
  if (!machine_.match(pattern, term, bindings_, later_))
    mismatch(part, pattern, TermId::None, term);
  while (later_parts_.size() < later_.size()) later_parts_.push_back(part);
}

void StepChecker::mismatch(const Part& part, const Expr& expected, TermId value,
                           TermId found) const {
  const Printer printer{*certificate_.calculus, certificate_.terms};
  std::string where = part.kind;
  if (part.number > 0) where += " " + std::to_string(part.number);
  if (part.argument > 0) where += ", argument " + std::to_string(part.argument);
  if (part.value != nullptr) where += ", " + printer.expr(*part.value, rule_->variables, bindings_);
  reject(where + ": " + printer.mismatch(expected, rule_->variables, bindings_, value, found));
}

}  // namespace typecert
