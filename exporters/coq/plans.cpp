#include "exporters/coq/plans.hpp"

#include <algorithm>

#include "exporters/common/groups.hpp"

namespace typecert::coq {
namespace {

using Exprs = std::span<const Expr>;
using Kind = Plan::Line::Kind;

/// What a line evaluates, and the patterns that it then matches.
struct Work {
  Exprs values, patterns;
};

/// Which variables have values.
struct Bound : std::vector<bool> {
  using vector::vector;

  /// Runs a line, and returns the variables that must be chosen first.
  std::vector<std::size_t> run(const Work& work) {
    std::vector<std::size_t> missing;
    for (const Expr& value : work.values) evaluate(value, missing);
    for (const Expr& pattern : work.patterns) match(pattern, missing);
    return missing;
  }

 private:
  void evaluate(const Expr& expr, std::vector<std::size_t>& missing) {
    for_each_part(expr, [&](const Expr& part) {
      if (part.kind != Expr::Kind::Variable || (*this)[part.id]) return;
      (*this)[part.id] = true;
      missing.push_back(part.id);
    });
  }

  void match(const Expr& pattern, std::vector<std::size_t>& missing) {
    if (pattern.computes()) return evaluate(pattern, missing);
    if (pattern.kind == Expr::Kind::Variable) (*this)[pattern.id] = true;
    for (const Expr& part : pattern.arguments) match(part, missing);
  }
};

class Planner {
 public:
  Planner(const Calculus& calculus, const Rule& rule)
      : calculus_(calculus), rule_(rule), bound_(rule.variables.size(), false) {
    for (std::size_t i = 0; i < rule.conditions.size(); ++i)
      waiting_.push_back({Kind::Condition, i});
    for (std::size_t i = 0; i < rule.premises.size(); ++i) waiting_.push_back({Kind::Premise, i});
  }

  Plan plan() && {
    plan_.chosen = bound_.run({{}, inputs(calculus_, rule_.conclusion)});
    while (!waiting_.empty()) {
      const auto ready = std::ranges::find_if(
          waiting_, [&](const Plan::Line& line) { return missing(line).empty(); });
      if (ready == waiting_.end()) {
        choose(best_choice());
        continue;
      }
      bound_.run(work(*ready));
      plan_.lines.push_back(*ready);
      waiting_.erase(ready);
    }
    for (std::size_t variable = 0; variable < bound_.size(); ++variable) {
      if (!bound_[variable]) choose(variable);
    }
    return std::move(plan_);
  }

 private:
  [[nodiscard]] Work work(const Plan::Line& line) const {
    if (line.kind == Kind::Condition) {
      const Condition& condition = rule_.conditions[line.index];
      return {{&condition.value, 1}, {&condition.pattern, 1}};
    }
    const Assertion& premise = rule_.premises[line.index];
    return {inputs(calculus_, premise), outputs(calculus_, premise)};
  }

  [[nodiscard]] std::vector<std::size_t> missing(const Plan::Line& line) const {
    return Bound(bound_).run(work(line));
  }

  /// A variable that some line waits for: if possible, one that no other line would give.
  [[nodiscard]] std::size_t best_choice() const {
    std::vector<std::size_t> wanted;
    std::vector<bool> given(bound_.size());
    for (const Plan::Line& line : waiting_) {
      Bound after = bound_;
      for (const std::size_t variable : after.run(work(line))) {
        wanted.push_back(variable);
        after[variable] = false;
      }
      for (std::size_t v = 0; v < given.size(); ++v) given[v] = given[v] || after[v];
    }
    // If every one would be given, the lines wait for each other, and a witness is the likely
    // start.
    return std::ranges::min(wanted, {}, [&](std::size_t variable) {
      return !given[variable] ? 0 : variable < rule_.witnesses ? 1 : 2;
    });
  }

  void choose(std::size_t variable) {
    bound_[variable] = true;
    plan_.lines.push_back({Kind::Choose, variable});
  }

  const Calculus& calculus_;
  const Rule& rule_;
  Bound bound_;
  std::vector<Plan::Line> waiting_;
  Plan plan_;
};

}  // namespace

Plan plan_rule(const Calculus& calculus, const Rule& rule) {
  return Planner(calculus, rule).plan();
}

std::size_t input_count(const Judgment& judgment) {
  const std::vector<bool>& modes = judgment.is_output;
  return std::find(modes.begin(), modes.end(), true) - modes.begin();
}

Exprs inputs(const Calculus& calculus, const Assertion& assertion) {
  return Exprs(assertion.arguments).first(input_count(calculus.judgments[assertion.judgment]));
}

Exprs outputs(const Calculus& calculus, const Assertion& assertion) {
  return Exprs(assertion.arguments).subspan(input_count(calculus.judgments[assertion.judgment]));
}

}  // namespace typecert::coq
