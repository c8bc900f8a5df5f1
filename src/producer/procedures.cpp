#include "src/producer/procedures.hpp"

#include <algorithm>

namespace typecert {

Procedures::Procedures(const Calculus& calculus) : calculus_(calculus) {
  for (const Judgment& judgment : calculus.judgments) {
    Procedure& procedure = procedures_.emplace_back();
    for (std::uint32_t i = 0; i < judgment.is_output.size(); ++i)
      (judgment.is_output[i] ? procedure.outputs : procedure.inputs).push_back(i);
  }
  for (const Rule& rule : calculus.rules) {
    if (rule.witnesses == 0)
      procedures_[rule.conclusion.judgment].rules.push_back(plans_.next_id());
    plans_.emplace_back();
  }
}

void Procedures::index_rules(JudgmentId judgment) {
  Procedure& procedure = procedures_[judgment];
  procedure.is_indexed = true;
  const auto pattern = [&](RuleId rule, std::size_t input) -> const Expr& {
    return calculus_.rules[rule].conclusion.arguments[procedure.inputs[input]];
  };
  std::ptrdiff_t best = 1;
  for (std::size_t i = 0; i < procedure.inputs.size(); ++i) {
    const auto told = std::ranges::count_if(procedure.rules, [&](RuleId rule) {
      return pattern(rule, i).kind == Expr::Kind::Constructor;
    });
    if (told <= best) continue;
    best = told;
    procedure.key = i;
  }
  if (!procedure.key) return;
  const std::size_t key = *procedure.key;
  const SortId sort = calculus_.judgments[judgment].parameters[procedure.inputs[key]];
  const std::vector<ConstructorId>& constructors = calculus_.sorts[sort].constructors;
  procedure.by_constructor.resize(index(constructors.back()) + 1);
  for (const RuleId rule : procedure.rules) {
    if (pattern(rule, key).kind == Expr::Kind::Constructor) {
      procedure.by_constructor[pattern(rule, key).id].push_back(rule);
      continue;
    }
    for (const ConstructorId id : constructors) procedure.by_constructor[index(id)].push_back(rule);
  }
}

}  // namespace typecert
