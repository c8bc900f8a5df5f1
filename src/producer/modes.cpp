#include "src/producer/modes.hpp"

#include <algorithm>

namespace typecert {
namespace {

struct Known {
  std::vector<bool> bound;

  void match(const Expr& pattern) {
    if (pattern.kind == Expr::Kind::Variable) bound[pattern.id] = true;
    if (pattern.computes()) return;
    for (const Expr& argument : pattern.arguments) match(argument);
  }
  [[nodiscard]] bool has(const Expr& expr) const {
    bool all = true;
    for_each_variable(expr, [&](std::uint32_t variable) { all = all && bound[variable]; });
    return all;
  }
};

}  // namespace

Plan plan_for(const Calculus& calculus, const Rule& rule) {
  Plan plan;
  Known known{std::vector<bool>(rule.variables.size())};
  std::fill_n(known.bound.begin(), rule.witnesses, true);
  const auto for_side = [&](const Assertion& assertion, bool outputs, const auto& use) {
    for (std::size_t i = 0; i < assertion.arguments.size(); ++i) {
      if (calculus.judgments[assertion.judgment].is_output[i] == outputs)
        use(assertion.arguments[i]);
    }
  };
  const auto match = [&](const Expr& pattern) { known.match(pattern); };
  const auto need = [&](const Expr& expr) { plan.runnable = plan.runnable && known.has(expr); };

  // A side condition runs where it is written, or later if it needs what a later premise gives.
  std::vector<const Condition*> waiting;
  for (const Condition& condition : rule.conditions) waiting.push_back(&condition);
  const auto run_conditions = [&](std::size_t premises_done) {
    std::erase_if(waiting, [&](const Condition* condition) {
      const bool forwards = known.has(condition->value);
      if (condition->after_premises > premises_done ||
          (!forwards && !known.has(condition->pattern)))
        return false;
      plan.actions.push_back(forwards ? Action{&condition->value, &condition->pattern}
                                      : Action{&condition->pattern, &condition->value});
      known.match(*plan.actions.back().pattern);
      return true;
    });
  };

  for_side(rule.conclusion, false, match);
  for (std::size_t i = 0; i < rule.premises.size(); ++i) {
    run_conditions(i);
    for_side(rule.premises[i], false, need);
    plan.actions.push_back({.premise = &rule.premises[i]});
    for_side(rule.premises[i], true, match);
  }
  run_conditions(rule.premises.size());
  plan.runnable = plan.runnable && waiting.empty() && std::ranges::count(known.bound, false) == 0;
  return plan;
}

}  // namespace typecert
