#include "exporters/display/shape.hpp"

namespace typecert {

Shape::Shape(const Certificate& certificate) : steps_(certificate.steps) {
  roles_.resize(steps_.size(), Role::Shown);
}

Shape::Shape(const Certificate& certificate, const Guide& guide, const Wording& wording)
    : Shape(certificate) {
  Table<RuleId, char> gives_way;
  for (const Rule& rule : certificate.calculus->rules) {
    const bool listed = guide.spliced.contains(gives_way.next_id()) ||
                        wording.generated_judgments.contains(rule.conclusion.judgment);
    gives_way.push_back(listed ? 1 : 0);
  }
  std::vector<bool> is_used(steps_.size());
  for (std::uint32_t number = 0; number < steps_.size(); ++number) {
    const Step step = steps_[StepId{number}];
    if (gives_way[step.rule] != 0) roles_[StepId{number}] = Role::Spliced;
    for (std::size_t at = 0; at < step.premises.size(); ++at) {
      const StepId premise = step.premises[at];
      if (steps_[premise].premises.empty()) continue;
      if (is_used[index(premise)] && role(premise) == Role::Spliced) keep(premise);
      if (guide.library.contains({step.rule, at})) roles_[premise] = Role::Library;
      is_used[index(premise)] = true;
    }
  }
  for (const StepId claim : certificate.claims) keep(claim);
}

void Shape::splice(StepId premise, std::vector<StepId>& shown, std::size_t most) const {
  for (std::vector<StepId> waiting = {premise}; !waiting.empty();) {
    const StepId id = waiting.back();
    waiting.pop_back();
    const auto above = steps_[id].premises;
    const bool is_full = shown.size() + waiting.size() >= most && above.size() > 1;
    if (role(id) != Role::Spliced || is_full) {
      shown.push_back(id);
    } else {
      waiting.insert(waiting.end(), above.rbegin(), above.rend());
    }
  }
}

std::vector<StepId> Shape::premises(StepId id, std::size_t most) const {
  std::vector<StepId> shown;
  for (const StepId premise : steps_[id].premises) splice(premise, shown, most);
  return shown;
}

}  // namespace typecert
