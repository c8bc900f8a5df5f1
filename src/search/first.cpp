#include "src/search/first.hpp"

#include "src/producer/modes.hpp"

namespace typecert::search {
namespace {

bool is_ruled_out(Builder& builder, const Rule& rule, const std::vector<TermId>& arguments) {
  Machine& machine = builder.machine();
  const std::vector<bool>& is_output =
      builder.calculus().judgments[rule.conclusion.judgment].is_output;
  std::vector<TermId> values(rule.variables.size());
  std::vector<Obligation> later;
  for (std::size_t at = 0; at < arguments.size(); ++at) {
    if (is_output[at]) continue;
    if (!machine.match(rule.conclusion.arguments[at], arguments[at], values, later)) return true;
  }
  for (const Condition& condition : rule.conditions) {
    bool is_known = true;
    for_each_variable(condition.value,
                      [&](std::uint32_t id) { is_known = is_known && values[id] != TermId::None; });
    if (is_known && !machine.match(condition.pattern, machine.evaluate(condition.value, values),
                                   values, later)) {
      return true;
    }
  }
  return false;
}

}  // namespace

bool is_surely_first(Builder& builder, StepId root) {
  const Calculus& calculus = builder.calculus();
  Table<JudgmentId, std::vector<RuleId>> rules;
  rules.resize(calculus.judgments.size());
  for (std::uint32_t id = 0; id < calculus.rules.size(); ++id) {
    rules[calculus.rules[RuleId{id}].conclusion.judgment].push_back(RuleId{id});
  }
  std::vector<bool> seen(builder.steps().size());
  for (std::vector<StepId> work = {root}; !work.empty();) {
    const Step step = builder.steps()[work.back()];
    work.pop_back();
    const std::vector<TermId> arguments(step.conclusion.begin(), step.conclusion.end());
    for (const RuleId earlier : rules[calculus.rules[step.rule].conclusion.judgment]) {
      if (earlier == step.rule) break;
      if (!is_ruled_out(builder, calculus.rules[earlier], arguments)) return false;
    }
    for (const StepId premise : step.premises) {
      if (!seen[index(premise)]) work.push_back(premise);
      seen[index(premise)] = true;
    }
  }
  return true;
}

}  // namespace typecert::search
