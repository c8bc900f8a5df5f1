#include "src/search/derive.hpp"

#include "checker/kernel/kernel.hpp"
#include "checker/rules/loader.hpp"
#include "checker/text/notation.hpp"
#include "src/producer/modes.hpp"
#include "src/producer/runner.hpp"
#include "src/search/explain.hpp"
#include "src/search/rebuild.hpp"

namespace typecert {
namespace {

constexpr std::size_t message_width = 300;

void require_claim(const Calculus& calculus, const Judgment& judgment) {
  if (judgment.is_claim) return;
  std::string claims;
  for (const Judgment& other : calculus.judgments) {
    if (other.is_claim) claims += (claims.empty() ? "" : ", ") + other.name;
  }
  throw Error(Status::Unavailable,
              "a certificate needs a goal that is declared with 'claim', and " + judgment.name +
                  " is not; " +
                  (claims.empty() ? "the rules have none" : "the rules have " + claims));
}

bool is_bound(const Expr& expr, TermSpan values) {
  bool bound = true;
  for_each_variable(expr, [&](std::uint32_t id) { bound = bound && values[id] != TermId::None; });
  return bound;
}

class Deriver {
 public:
  Deriver(const std::shared_ptr<const Calculus>& calculus, const Text& text,
          const DeriveOptions& options)
      : options_(options),
        builder_(calculus, options.limits),
        goal_(parse_assertion(*calculus, builder_.terms(), text)),
        judgment_(calculus->judgments[goal_.assertion.judgment]),
        values_(goal_.variables.size()) {
    if (options.needs_claim) require_claim(*calculus, judgment_);
  }

  Derived derive() {
    // The search starts from the goal's terms, without those that a failed run leaves behind.
    const Terms known = builder_.terms();
    const RunResult run = run_rules();
    builder_.claim(run && fits_goal(run.step) ? run.step : search(known, run));
    Derived result{builder_.finish(), {}};
    StepChecker checker(result.certificate);
    for (std::uint32_t id = 0; id < result.certificate.steps.size(); ++id)
      checker.check(StepId{id});
    for (std::size_t at = 0; at < values_.size(); ++at) {
      const std::string& name = goal_.variables[at].name;
      if (name != "_") result.variables.emplace_back(name, values_[at]);
    }
    return result;
  }

 private:
  RunResult run_rules() {
    std::vector<TermId> inputs;
    for (std::size_t at = 0; at < judgment_.is_output.size(); ++at) {
      const Expr& argument = goal_.assertion.arguments[at];
      if (judgment_.is_output[at]) continue;
      if (!is_bound(argument, values_)) return {};
      inputs.push_back(builder_.machine().evaluate(argument, values_));
    }
    Runner runner(builder_);
    runner.on_progress = options_.on_progress;
    return runner.run(judgment_.name, inputs, options_.fuel);
  }

  /// Also finds the values of the goal's variables.
  bool fits_goal(StepId step) {
    Machine& machine = builder_.machine();
    std::vector<Obligation> later;
    for (std::size_t at = 0; at < judgment_.parameters.size(); ++at) {
      const Expr& wanted = goal_.assertion.arguments[at];
      if (!machine.match(wanted, builder_.concluded(step, at), values_, later)) return false;
    }
    return std::ranges::all_of(later, [&](const Obligation& each) {
      return is_bound(*each.expr, values_) && machine.evaluate(*each.expr, values_) == each.term;
    });
  }

  StepId search(const Terms& known, const RunResult& run) {
    search::Search search(builder_.calculus(), known, goal_.assertion, goal_.variables);
    const search::Search::End end = search.run(options_.fuel);
    if (end != search::Search::End::Found) {
      NotDerived error = end == search::Search::End::Exhausted ? refuted(search) : undecided(run);
      if (run) error.notes.push_back({"the rules do derive " + conclusion(run.step), {}});
      throw NotDerived(error);
    }
    return search::rebuild(search, builder_, values_);
  }

  [[nodiscard]] Printer printer() const {
    return {builder_.calculus(), builder_.terms(), message_width};
  }
  std::string conclusion(StepId step) { return printer().conclusion(builder_.steps()[step]); }

  static NotDerived refuted(const search::Search& search) {
    search::Explanation why = search::explain(search, message_width);
    const std::string message =
        why.rule.empty()
            ? "there is no derivation of " + (why.premise.empty() ? "the goal" : why.premise)
            : "there is no derivation; the deepest failed premise is " + why.premise;
    NotDerived error(Status::Rejected, message, why.premise);
    error.rule = why.rule;
    error.notes = std::move(why.notes);
    return error;
  }

  [[nodiscard]] NotDerived undecided(const RunResult& run) const {
    const bool failed = run.end == RunResult::End::Failed && run.deepest.depth > 0;
    const std::string premise =
        failed ? printer().judgment(run.deepest.judgment, run.deepest.arguments) : "";
    NotDerived error(Status::Limit,
                     "the search used up --fuel " + std::to_string(options_.fuel) +
                         " without finding a derivation; there may still be one",
                     premise);
    if (failed) {
      error.notes.push_back({"running the rules, the deepest failed premise was " + premise, {}});
    }
    return error;
  }

  const DeriveOptions& options_;
  Builder builder_;
  ParsedAssertion goal_;
  const Judgment& judgment_;
  std::vector<TermId> values_;  ///< Of the goal's variables.
};

}  // namespace

Derived derive(const std::shared_ptr<const Calculus>& calculus, const Text& goal,
               const DeriveOptions& options) {
  return Deriver(calculus, goal, options).derive();
}

}  // namespace typecert
