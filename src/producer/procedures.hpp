// Which rules the runner tries for a goal, and how it works through each.
#pragma once

#include "src/producer/modes.hpp"

namespace typecert {

/// A judgment's argument positions by mode, and its rules without `choose`.
struct Procedure {
  std::vector<std::uint32_t> inputs, outputs;
  std::vector<RuleId> rules;
  bool is_indexed = false;
  /// The input whose constructor best tells the rules apart, and the rules for each constructor.
  std::optional<std::size_t> key;
  std::vector<std::vector<RuleId>> by_constructor;
};

/// A short program uses few of a calculus's rules, so indexes and plans are made on demand.
class Procedures {
 public:
  explicit Procedures(const Calculus& calculus);

  const Procedure& operator[](JudgmentId judgment) const { return procedures_[judgment]; }

  /// The rules whose conclusions may match these inputs, in the order of the rule file.
  std::span<const RuleId> candidates(JudgmentId judgment, const Terms& terms, TermSpan inputs) {
    Procedure& procedure = procedures_[judgment];
    if (!procedure.is_indexed) index_rules(judgment);
    if (!procedure.key) return procedure.rules;
    return procedure.by_constructor[index(terms.head(inputs[*procedure.key]))];
  }

  const Plan& plan(RuleId rule) {
    std::optional<Plan>& known = plans_[rule];
    return known ? *known : known.emplace(plan_for(calculus_, calculus_.rules[rule]));
  }

 private:
  void index_rules(JudgmentId judgment);

  const Calculus& calculus_;
  Table<JudgmentId, Procedure> procedures_;
  Table<RuleId, std::optional<Plan>> plans_;
};

}  // namespace typecert
