// Tries forged steps on a calculus's rules, and on those rules with one line dropped.
#pragma once

#include "checker/kernel/kernel.hpp"
#include "checker/text/text.hpp"

namespace typecert::mutation {

struct Fact {
  JudgmentId judgment;
  std::vector<TermId> arguments;
};

/// Even with `given` granted, `rule` must not yield `conclusion`.
struct Forgery {
  RuleId rule = {};
  std::vector<Fact> given = {};
  std::vector<TermId> witnesses = {};
  std::vector<TermId> conclusion = {};
};

/// A rule less one premise or side condition.
struct Weakening {
  RuleId rule;
  bool drops_premise;
  std::size_t dropped;
};

std::vector<Weakening> weakenings(const Calculus& calculus);

/// Such as "T_App premise 2".
std::string name_of(const Calculus& calculus, const Weakening& weakening);

/// False if the dropped line gave a variable its value, so that the loader would refuse the rest.
bool would_load(const Calculus& calculus, const Weakening& weakening);

/// The variables of `expr`; with `matched_only`, just those that matching it binds.
void mark_variables(const Expr& expr, std::vector<bool>& marks, bool matched_only = false);

/// One arena for all the terms of a calculus's forgeries, and the real kernel to judge them.
class Bench {
 public:
  explicit Bench(std::shared_ptr<const Calculus> calculus);

  /// The kernel's objection, or nothing if it takes the step with some of the given facts, in
  /// order, as its premises. So a rule does not escape by having lost a premise.
  std::optional<std::string> objection(const Forgery& forgery);
  /// Whether the weakened rule takes a step that it should not.
  bool exposes(const Forgery& forgery, const Weakening& weakening);

  /// Reads the arguments of `name(term, ...)`, written as in a rule file.
  std::vector<TermId> parse_terms(const Text& line, const std::vector<SortId>& sorts);
  Fact parse_fact(const Text& line);

  [[nodiscard]] const Calculus& calculus() const { return *real_; }
  Terms& terms() { return scratch_.terms; }
  Machine& machine() { return machine_; }

 private:
  std::optional<std::string> objection(const Forgery& forgery, RuleId rule);

  std::shared_ptr<const Calculus> real_;
  /// The real one, and after its rules an axiom for each judgment and the weakened rule.
  std::shared_ptr<Calculus> extended_;
  Certificate scratch_;
  Machine machine_;
  StepChecker checker_;
};

}  // namespace typecert::mutation
