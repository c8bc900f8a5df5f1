#include "exporters/common/outline.hpp"

#include <algorithm>

namespace typecert {
namespace {

class Outliner {
 public:
  Outliner(const Calculus& calculus, const Commentary& commentary)
      : calculus_(calculus), commentary_(commentary) {}

  std::vector<Section> sections() && {
    for (const Commentary::Passage& passage : commentary_.passages) {
      placed_.emplace(passage.position, passage);
    }
    place(sort_groups(calculus_), calculus_.sorts, sorts_);
    place(function_groups(calculus_), calculus_.functions, functions_);
    place(judgment_groups(calculus_), calculus_.judgments, judgments_);
    std::vector<Section> result;
    for (auto& [position, section] : placed_) result.push_back(std::move(section));
    return result;
  }

 private:
  template <class Id, class Declared>
  void place(const std::vector<Group<Id>>& groups, const Table<Id, Declared>& declared,
             Table<Id, std::size_t>& positions) {
    positions.resize(declared.size());
    for (const Group<Id>& group : groups) {
      position_ = 0;
      for (const Id id : group.members) {
        after(commentary_.of(declared[id].name).position);
        after_parts(id);
      }
      for (const Id id : group.members) positions[id] = position_;
      placed_.emplace(position_, group);
    }
  }

  void after(std::size_t position) { position_ = std::max(position_, position); }

  void after(const std::vector<SortId>& sorts) {
    for (const SortId sort : sorts) after(sorts_[sort]);
  }

  void after(const Expr& expr) {
    after(sorts_[expr.sort]);
    if (expr.kind == Expr::Kind::Call) after(functions_[FunctionId{expr.id}]);
  }

  void after_parts(SortId id) {
    for (const ConstructorId made : calculus_.sorts[id].constructors) {
      after(calculus_.constructors[made].parameters);
    }
  }

  void after_parts(FunctionId id) {
    const Function& function = calculus_.functions[id];
    after(function.parameters);
    after(sorts_[function.result]);
    for (const Equation& equation : function.equations) {
      for_each_part(equation.body, [&](const Expr& part) { after(part); });
    }
  }

  void after_parts(JudgmentId id) {
    after(calculus_.judgments[id].parameters);
    for (const RuleId number : rules_[id]) {
      const Rule& rule = calculus_.rules[number];
      for (const Variable& variable : rule.variables) after(sorts_[variable.sort]);
      for (const Assertion& premise : rule.premises) after(judgments_[premise.judgment]);
      for_each_part(rule, [&](const Expr& part) { after(part); });
    }
  }

  const Calculus& calculus_;
  const Commentary& commentary_;
  Table<JudgmentId, std::vector<RuleId>> rules_ = rules_by_judgment(calculus_);
  Table<SortId, std::size_t> sorts_;
  Table<FunctionId, std::size_t> functions_;
  Table<JudgmentId, std::size_t> judgments_;
  std::size_t position_ = 0;  ///< Of the group that is being placed.
  /// Those with one position stay in the order of their coming, in which parts are first.
  std::multimap<std::size_t, Section> placed_;
};

}  // namespace

std::vector<Section> outline(const Calculus& calculus, const Commentary& commentary) {
  return Outliner(calculus, commentary).sections();
}

}  // namespace typecert
