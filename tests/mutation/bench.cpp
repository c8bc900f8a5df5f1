#include "tests/mutation/bench.hpp"

#include <algorithm>
#include <bit>

#include "checker/rules/loader.hpp"

namespace typecert::mutation {
namespace {

Rule weakened(const Calculus& calculus, const Weakening& weakening) {
  Rule rule = calculus.rules[weakening.rule];
  const auto at = static_cast<std::ptrdiff_t>(weakening.dropped);
  if (weakening.drops_premise) rule.premises.erase(rule.premises.begin() + at);
  if (!weakening.drops_premise) rule.conditions.erase(rule.conditions.begin() + at);
  return rule;
}

std::shared_ptr<Calculus> extend(const Calculus& real) {
  auto calculus = std::make_shared<Calculus>(real);
  for (std::uint32_t j = 0; j < real.judgments.size(); ++j) {
    calculus->rules.push_back({.name = "given", .conclusion = {JudgmentId{j}, {}}});
  }
  calculus->rules.emplace_back();
  calculus->names["choosing"] = {Calculus::Name::Kind::Judgment, index(real.judgments.next_id())};
  calculus->judgments.emplace_back();
  return calculus;
}

}  // namespace

std::vector<Weakening> weakenings(const Calculus& calculus) {
  std::vector<Weakening> all;
  for (std::uint32_t r = 0; r < calculus.rules.size(); ++r) {
    const Rule& rule = calculus.rules[RuleId{r}];
    for (std::size_t i = 0; i < rule.premises.size(); ++i) all.push_back({RuleId{r}, true, i});
    for (std::size_t i = 0; i < rule.conditions.size(); ++i) all.push_back({RuleId{r}, false, i});
  }
  return all;
}

std::string name_of(const Calculus& calculus, const Weakening& weakening) {
  return calculus.rules[weakening.rule].name +
         (weakening.drops_premise ? " premise " : " side condition ") +
         std::to_string(weakening.dropped + 1);
}

void mark_variables(const Expr& expr, std::vector<bool>& marks, bool matched_only) {
  if (expr.kind == Expr::Kind::Variable) marks[expr.id] = true;
  if (matched_only && expr.computes()) return;
  for (const Expr& argument : expr.arguments) mark_variables(argument, marks, matched_only);
}

bool would_load(const Calculus& calculus, const Weakening& weakening) {
  Rule rule = weakened(calculus, weakening);
  std::vector<bool> bound(rule.variables.size());
  std::vector<bool> needed(rule.variables.size());
  const auto match = [&](const Expr& pattern) {
    mark_variables(pattern, bound, true);
    mark_variables(pattern, needed);
  };
  const auto all_bound = [&](const std::vector<bool>& variables) {
    return std::ranges::equal(variables, bound, [](bool is, bool has) { return !is || has; });
  };
  std::fill_n(bound.begin(), rule.witnesses, true);
  rule.premises.push_back(rule.conclusion);
  for (const Assertion& assertion : rule.premises)
    std::ranges::for_each(assertion.arguments, match);
  for (const Condition& condition : rule.conditions) {
    std::vector<bool> inputs(rule.variables.size());
    mark_variables(condition.value, inputs);
    if (!all_bound(inputs)) return false;
    match(condition.pattern);
  }
  return all_bound(needed);
}

Bench::Bench(std::shared_ptr<const Calculus> calculus)
    : real_(std::move(calculus)),
      extended_(extend(*real_)),
      scratch_(extended_, {.integer_bits = 10'000, .work = ~std::uint64_t{0}}),
      machine_(*extended_, scratch_.terms),
      checker_(scratch_) {}

std::optional<std::string> Bench::objection(const Forgery& forgery) {
  return objection(forgery, forgery.rule);
}

bool Bench::exposes(const Forgery& forgery, const Weakening& weakening) {
  if (forgery.rule != weakening.rule || !would_load(*real_, weakening)) return false;
  extended_->rules.back() = weakened(*real_, weakening);
  return !objection(forgery, static_cast<RuleId>(extended_->rules.size() - 1));
}

std::optional<std::string> Bench::objection(const Forgery& forgery, RuleId rule) {
  scratch_.steps = {};
  for (const Fact& fact : forgery.given) {
    const auto axiom = static_cast<RuleId>(real_->rules.size() + index(fact.judgment));
    scratch_.steps.add({axiom, {}, fact.arguments, {}});
  }
  std::string reason = "too few premises";
  for (std::uint32_t subset = 0; subset < 1U << forgery.given.size(); ++subset) {
    if (std::popcount(subset) != std::ssize(extended_->rules[rule].premises)) continue;
    std::vector<StepId> premises;
    for (std::uint32_t i = 0; i < forgery.given.size(); ++i) {
      if ((subset >> i & 1) != 0) premises.push_back(StepId{i});
    }
    try {
      checker_.check(scratch_.steps.add({rule, premises, forgery.conclusion, forgery.witnesses}));
      return std::nullopt;
    } catch (const Error& error) {
      reason = error.what();
    }
  }
  return reason;
}

std::vector<TermId> Bench::parse_terms(const Text& line, const std::vector<SortId>& sorts) {
  extended_->judgments.back() = {"choosing", sorts, std::vector<bool>(sorts.size())};
  return parse_fact(line).arguments;
}

Fact Bench::parse_fact(const Text& line) {
  const ParsedAssertion parsed = parse_assertion(*extended_, terms(), line);
  if (!parsed.variables.empty()) line.reject(0, "a forgery has no variables");
  Fact fact{parsed.assertion.judgment, {}};
  for (const Expr& argument : parsed.assertion.arguments) {
    fact.arguments.push_back(machine_.evaluate(argument, {}));
  }
  return fact;
}

}  // namespace typecert::mutation
