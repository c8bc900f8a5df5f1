#include "checker/text/diagnosis.hpp"

#include <algorithm>

#include "checker/text/notation.hpp"

namespace typecert {
namespace {

using Kind = KernelFault::Kind;
using Part = Diagnosis::Part;

std::string wrong_count(const std::string& what, std::size_t expected, std::size_t found) {
  return "the number of " + what + ": expected " + std::to_string(expected) + ", found " +
         std::to_string(found);
}

bool contains(const Expr& whole, const Expr* part) {
  return &whole == part || std::ranges::any_of(whole.arguments, [&](const Expr& argument) {
    return contains(argument, part);
  });
}

class Explainer {
 public:
  Explainer(const Certificate& certificate, const KernelFault& fault, TermSpan bindings)
      : certificate_(certificate), fault_(fault), bindings_(bindings) {}

  Diagnosis explain() {
    Error error(Status::Rejected, fault_.step ? of_step(*fault_.step) : of_certificate());
    if (fault_.step) {
      error.step = index(*fault_.step);
      error.rule = calculus_.rules[certificate_.steps[*fault_.step].rule].name;
    }
    return {fault_, part_, number_, argument_, {bindings_.begin(), bindings_.end()}, error};
  }

 private:
  std::string of_certificate() {
    if (fault_.kind == Kind::Term) {
      const Constructor& head = calculus_.constructors[certificate_.terms.head(fault_.found)];
      return wrong_sorts(Part::Term, "arguments of " + head.name, head.name, head.parameters,
                         certificate_.terms.arguments(fault_.found));
    }
    if (certificate_.claims.empty()) return "the certificate makes no claim";
    number_ = fault_.position + 1;
    return "a claim names a step that is missing";
  }

  std::string of_step(StepId id) {
    const Step step = certificate_.steps[id];
    const Rule& rule = calculus_.rules[step.rule];
    const Judgment& judgment = calculus_.judgments[rule.conclusion.judgment];
    if (fault_.kind == Kind::Mismatch) {
      return locate(rule) + ": " +
             printer_.mismatch(*fault_.expected, rule.variables, bindings_, fault_.value,
                               fault_.found);
    }
    if (fault_.kind == Kind::Conclusion) {
      return wrong_sorts(Part::Conclusion, "arguments of the conclusion", "the conclusion",
                         judgment.parameters, step.conclusion);
    }
    if (fault_.kind == Kind::Witnesses) {
      std::vector<SortId> sorts(rule.witnesses);
      for (std::size_t i = 0; i < sorts.size(); ++i) sorts[i] = rule.variables[i].sort;
      return wrong_sorts(Part::Witnesses, "witnesses", "the witnesses", sorts, step.witnesses);
    }
    if (fault_.kind != Kind::NotAClaim) return wrong_premise(step, rule);
    number_ = fault_.position + 1;
    return "it concludes " + judgment.name + ", which is not a claim";
  }

  std::string wrong_premise(const Step& step, const Rule& rule) {
    part_ = Part::Premise;
    if (fault_.kind == Kind::PremiseCount)
      return wrong_count("premises", rule.premises.size(), step.premises.size());
    number_ = fault_.position + 1;
    const std::string premise = "premise " + std::to_string(number_);
    if (fault_.kind == Kind::PremiseOrder) return premise + " is not an earlier step";
    const Rule& by = calculus_.rules[certificate_.steps[step.premises[fault_.position]].rule];
    return premise + ": expected the judgment " +
           calculus_.judgments[rule.premises[fault_.position].judgment].name + ", found " +
           calculus_.judgments[by.conclusion.judgment].name;
  }

  std::string wrong_sorts(Part part, const std::string& items, const std::string& owner,
                          const std::vector<SortId>& sorts, TermSpan terms) {
    part_ = part;
    if (sorts.size() != terms.size()) return wrong_count(items, sorts.size(), terms.size());
    const auto sort = [&](std::size_t i) {
      return calculus_.sort_of(certificate_.terms, terms[i]);
    };
    std::size_t i = 0;
    while (sort(i) == sorts[i]) ++i;
    argument_ = i + 1;
    return "argument " + std::to_string(argument_) + " of " + owner + ": expected a term of sort " +
           calculus_.sorts[sorts[i]].name + ", found one of sort " + calculus_.sorts[sort(i)].name;
  }

  /// Finds the line of the rule that holds the expression at fault, and names it.
  std::string locate(const Rule& rule) {
    for (std::size_t i = 0; i < rule.conditions.size(); ++i) {
      if (!contains(rule.conditions[i].pattern, fault_.expected)) continue;
      part_ = Part::Condition;
      number_ = i + 1;
      return "side condition " + std::to_string(number_) + ", " +
             printer_.expr(rule.conditions[i].value, rule.variables, bindings_);
    }
    for (number_ = 0; argument_ == 0; ++number_) {
      const Assertion& line = number_ == 0 ? rule.conclusion : rule.premises.at(number_ - 1);
      for (std::size_t a = 0; a < line.arguments.size(); ++a) {
        if (contains(line.arguments[a], fault_.expected)) argument_ = a + 1;
      }
    }
    part_ = --number_ == 0 ? Part::Conclusion : Part::Premise;
    return (number_ == 0 ? "the conclusion" : "premise " + std::to_string(number_)) +
           ", argument " + std::to_string(argument_);
  }

  const Certificate& certificate_;
  const Calculus& calculus_ = *certificate_.calculus;
  const Printer printer_{calculus_, certificate_.terms};
  KernelFault fault_;
  TermSpan bindings_;
  Part part_ = Part::Claim;
  std::size_t number_ = 0, argument_ = 0;
};

}  // namespace

std::optional<Diagnosis> diagnose(Certificate& certificate) {
  const std::optional<KernelFault> fault = first_fault(certificate);
  if (!fault) return {};
  // The bindings are found again, so that the steps that pass need not keep theirs.
  StepChecker checker(certificate);
  if (fault->step) checker.examine(*fault->step);
  return Explainer(certificate, *fault, checker.bindings()).explain();
}

std::optional<Diagnosis> diagnose(Certificate& certificate, StepId step) {
  StepChecker checker(certificate);
  const std::optional<KernelFault> fault = checker.examine(step);
  if (!fault) return {};
  return Explainer(certificate, *fault, checker.bindings()).explain();
}

TermSpan StepChecker::check(StepId id) {
  if (const auto fault = examine(id))
    throw Error(Explainer(certificate_, *fault, bindings()).explain().error);
  return bindings();
}

Checked check(Certificate certificate) {
  if (const auto diagnosis = diagnose(certificate)) throw Error(diagnosis->error);
  return Checked(std::move(certificate));
}

}  // namespace typecert
