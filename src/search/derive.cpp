#include "src/search/derive.hpp"

#include <algorithm>
#include <utility>

#include "checker/kernel/kernel.hpp"
#include "checker/text/notation.hpp"
#include "src/producer/modes.hpp"
#include "src/producer/runner.hpp"
#include "src/search/first.hpp"
#include "src/search/ordered.hpp"

namespace typecert {
namespace {

using search::OrderedSearch;
using search::Search;
using search::Solution;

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

/// The rounds of the ordered search, each more generous than the last.
class Schedule {
 public:
  explicit Schedule(const DeriveOptions& options)
      : round_{0, 1024, 0, options.fuel, 2000, options.all} {}

  const OrderedSearch::Round& next(std::uint64_t spent) {
    constexpr std::uint32_t most = 1U << 28;
    constexpr std::uint64_t least_share = 1000;
    if (round_.patience != 0) {
      round_.budget = std::min(round_.budget + 1 + round_.budget / 4, most);
      round_.depth = std::min(round_.depth * 8, most);
      round_.advice = std::min(round_.advice * 2, round_.fuel / 20 + 2000);
    }
    // A round that drowns must leave fuel for those with a larger budget.
    const std::uint64_t left = round_.fuel - std::min(spent, round_.fuel);
    round_.patience = spent + std::max(left / 3, std::min(left, least_share)) + 1;
    return round_;
  }

 private:
  OrderedSearch::Round round_;
};

class Deriver {
 public:
  Deriver(const Rules& rules, const Text& text, const DeriveOptions& options)
      : rules_(rules),
        options_(options),
        builder_(rules.calculus, options.limits),
        goal_(read_goal(rules, builder_.terms(), text)),
        judgment_(rules.calculus->judgments[goal_.assertion.judgment]),
        known_(builder_.terms()) {
    if (options.needs_claim) require_claim(*rules.calculus, judgment_);
  }

  Derived derive() {
    const std::vector<Solution> solutions = options_.all ? find_all() : std::vector{find_first()};
    for (const Solution& solution : solutions) builder_.claim(solution.step);
    Derived result{builder_.finish(), {}, doubt_, unfinished_};
    StepChecker checker(result.certificate);
    for (std::uint32_t id = 0; id < result.certificate.steps.size(); ++id)
      checker.check(StepId{id});
    for (const Solution& solution : solutions) {
      Derived::Variables& named = result.answers.emplace_back();
      for (std::size_t at = 0; at < goal_.variables.size(); ++at) {
        const std::string& name = goal_.variables[at].name;
        if (name != "_") named.emplace_back(name, solution.values[at]);
      }
    }
    return result;
  }

 private:
  [[nodiscard]] bool has_hint() const { return goal_.hint.rule.has_value(); }

  /// Nothing unless all inputs are given.
  std::optional<std::vector<TermId>> inputs() {
    const std::vector<TermId> no_values(goal_.variables.size());
    std::vector<TermId> given;
    for (std::size_t at = 0; at < judgment_.is_output.size(); ++at) {
      const Expr& argument = goal_.assertion.arguments[at];
      if (judgment_.is_output[at]) continue;
      if (!is_bound(argument, no_values)) return std::nullopt;
      given.push_back(builder_.machine().evaluate(argument, no_values));
    }
    return given;
  }

  /// The runner is much the fastest, and enough for syntax-directed rules.
  std::optional<Solution> run_rules() {
    const std::optional<std::vector<TermId>> given = inputs();
    if (!given || has_hint()) return std::nullopt;
    Runner runner(builder_);
    runner.on_progress = options_.on_progress;
    const RunResult run = runner.run(judgment_.name, *given, options_.fuel);
    if (!run) return std::nullopt;
    ran_ = run.step;
    Machine& machine = builder_.machine();
    Solution solution{run.step, std::vector<TermId>(goal_.variables.size())};
    std::vector<Obligation> later;
    for (std::size_t at = 0; at < judgment_.parameters.size(); ++at) {
      const Expr& wanted = goal_.assertion.arguments[at];
      if (!machine.match(wanted, builder_.concluded(run.step, at), solution.values, later))
        return {};
    }
    const bool fits = std::ranges::all_of(later, [&](const Obligation& each) {
      return is_bound(*each.expr, solution.values) &&
             machine.evaluate(*each.expr, solution.values) == each.term;
    });
    return fits ? std::optional(solution) : std::nullopt;
  }

  OrderedSearch& ordered() {
    if (!ordered_) {
      ordered_ =
          std::make_unique<OrderedSearch>(rules_, known_, goal_, builder_, options_.on_trace);
    }
    return *ordered_;
  }
  Search& fair() {
    if (!fair_) {
      fair_ = std::make_unique<Search>(*rules_.shown(), known_, goal_.assertion, goal_.variables);
    }
    return *fair_;
  }

  Solution find_first() {
    const std::optional<Solution> ran = run_rules();
    const bool has_order = !goal_.variables.empty() && inputs();
    if (ran && !options_.on_trace && (!has_order || search::is_surely_first(builder_, ran->step))) {
      return *ran;
    }
    // An answer that is not surely the first is kept while later rounds try to do better.
    std::optional<Solution> kept = ran;
    const std::string in_general = "whether an earlier rule gives another answer";
    doubt_ = in_general;
    for (Schedule schedule(options_); ordered().spent() < options_.fuel;) {
      const auto end = ordered().run(schedule.next(ordered().spent()), [&](auto found, auto doubt) {
        // What is cut off for its depth alone is worth less than the runner's whole run.
        if (doubt.empty() || !ran || !ordered().went_too_deep() || is_same(found, *ran)) {
          kept = std::move(found);
          doubt_ = has_order ? std::move(doubt) : "";
        }
        return false;
      });
      if (end == OrderedSearch::End::Exhausted) throw refuted();
      if (!kept && !has_hint()) kept = first_of_fair_search();
      if (kept && !doubt_.empty() && (!has_order || (!has_hint() && count_of_answers(2) == 1)))
        doubt_.clear();
      const bool is_hopeless = ordered().spent() > options_.fuel / 5 && !ordered().went_too_deep();
      if (kept && (doubt_.empty() || (is_hopeless && doubt_ != in_general))) break;
    }
    if (!kept && !has_hint()) kept = first_of_fair_search();
    if (!kept) throw undecided("without finding a derivation; there may still be one");
    if (!has_order) doubt_.clear();
    return *kept;
  }

  bool is_same(const Solution& one, const Solution& other) {
    return std::ranges::equal(builder_.steps()[one.step].conclusion,
                              builder_.steps()[other.step].conclusion);
  }

  /// The fair search gets as much fuel as the ordered one has had.
  std::optional<Solution> first_of_fair_search() {
    const Search::End end = fair().run(std::min(ordered().spent(), options_.fuel));
    if (end == Search::End::Exhausted) throw refuted();
    if (end == Search::End::OutOfFuel) return std::nullopt;
    return search::rebuild(fair(), builder_);
  }

  /// Nothing unless the fair search shows that there are fewer than `most`.
  std::optional<std::size_t> count_of_answers(std::size_t most) {
    const std::uint64_t share = std::min(ordered().spent(), options_.fuel);
    if (fair().run(share, most) != Search::End::Exhausted) return std::nullopt;
    const std::vector<search::AnswerId>& answers = fair().goals[Search::root].answers;
    for (const search::AnswerId answer : answers) {
      for (const TermId value : fair().answers[answer].arguments) {
        if (fair().terms.is_open(value)) return std::nullopt;
      }
    }
    return answers.size();
  }

  std::vector<Solution> find_all() {
    std::vector<Solution> found;
    std::set<std::vector<TermId>> seen;
    const auto keep = [&](Solution solution) {
      const TermSpan conclusion = builder_.steps()[solution.step].conclusion;
      if (seen.emplace(conclusion.begin(), conclusion.end()).second) {
        found.push_back(std::move(solution));
      }
    };
    bool complete = false;
    for (Schedule schedule(options_); !complete && ordered().spent() < options_.fuel;) {
      // The last round knows the order best. What it misses of earlier ones comes after.
      const std::vector<Solution> earlier = std::exchange(found, {});
      seen.clear();
      const auto end = ordered().run(schedule.next(ordered().spent()), [&](auto solution, auto) {
        keep(std::move(solution));
        return !goal_.variables.empty();
      });
      for (const Solution& solution : earlier) keep(solution);
      complete = end == OrderedSearch::End::Exhausted || end == OrderedSearch::End::Stopped;
      if (complete || has_hint()) continue;
      const std::optional<std::size_t> count = count_of_answers(options_.fuel);
      for (std::size_t n = 0; n < count.value_or(0); ++n)
        keep(search::rebuild(fair(), builder_, n));
      complete = count.has_value();
    }
    if (found.empty() && complete) throw refuted();
    if (found.empty() && !has_hint()) {
      if (std::optional<Solution> solution = first_of_fair_search()) keep(std::move(*solution));
    }
    if (found.empty()) throw undecided("without finding a derivation; there may still be one");
    if (!complete) {
      unfinished_ =
          undecided("after " + std::to_string(found.size()) + " answer(s); there may be more");
    }
    return found;
  }

  NotDerived refuted() {
    // The fair search explains better, since it has all the failed goals before it.
    const std::uint64_t share = std::min<std::uint64_t>(options_.fuel, 50'000);
    const bool agrees = !has_hint() && fair().run(share) == Search::End::Exhausted;
    search::Explanation why =
        agrees ? search::explain(fair(), rules_.wording) : ordered().explain();
    const std::string none = has_hint() ? "there is no such derivation" : "there is no derivation";
    NotDerived error(Status::Rejected,
                     why.rule.empty()
                         ? none + " of " + (why.premise.empty() ? "the goal" : why.premise)
                         : none + "; the deepest failed premise is " + why.premise,
                     why.premise);
    error.rule = why.rule;
    error.notes = std::move(why.notes);
    note_what_ran(error);
    return error;
  }

  NotDerived undecided(const std::string& how) {
    search::Explanation why = ordered().explain();
    NotDerived error(Status::Limit,
                     "the search used up --fuel " + std::to_string(options_.fuel) + " " + how,
                     why.rule.empty() ? "" : why.premise);
    if (const std::string shares = fuel_shares(); !shares.empty()) {
      error.notes.push_back({"the fuel went to " + shares, {}});
    }
    if (const std::string open = ordered().first_cut(); !open.empty()) {
      error.notes.push_back({"the first goal that was left open is " + open, {}});
    }
    if (!error.premise.empty()) {
      error.notes.push_back({"the deepest premise that failed is " + why.premise, {}});
      error.notes.insert(error.notes.end(), why.notes.begin(), why.notes.end());
    }
    note_what_ran(error);
    return error;
  }

  /// The rules that were tried most: "T-Sub (70%), S-Trans (25%)".
  std::string fuel_shares() {
    const Calculus& calculus = *rules_.shown();
    std::vector<std::pair<std::uint64_t, std::string>> counts;
    std::uint64_t total = 0;
    for (std::uint32_t id = 0; id < calculus.rules.size(); ++id) {
      const RuleId rule{id};
      counts.emplace_back(ordered().tries[rule] + (fair_ ? fair_->tries[rule] : 0),
                          calculus.rules[rule].name);
      total += counts.back().first;
    }
    std::ranges::stable_sort(counts, std::greater<>(), [](const auto& each) { return each.first; });
    constexpr std::size_t most = 4;
    std::string text;
    for (std::size_t n = 0; n < std::min(most, counts.size()); ++n) {
      const std::uint64_t percent = total == 0 ? 0 : (counts[n].first * 100 + total / 2) / total;
      if (percent == 0) break;
      text += (n == 0 ? "" : ", ") + counts[n].second + " (" + std::to_string(percent) + "%)";
    }
    return text;
  }

  void note_what_ran(Error& error) {
    if (!ran_) return;
    const Printer printer{builder_.calculus(), builder_.terms(), search::Describer::width};
    error.notes.push_back(
        {"the rules do derive " + printer.conclusion(builder_.steps()[*ran_]), {}});
  }

  const Rules& rules_;
  const DeriveOptions& options_;
  Builder builder_;
  Question goal_;
  const Judgment& judgment_;
  const Terms known_;  ///< The goal's terms, without those that a failed run leaves behind.
  std::optional<StepId> ran_;
  std::unique_ptr<OrderedSearch> ordered_;
  std::unique_ptr<Search> fair_;
  std::string doubt_;
  std::optional<Error> unfinished_;
};

}  // namespace

Derived derive(const Rules& rules, const Text& goal, const DeriveOptions& options) {
  return Deriver(rules, goal, options).derive();
}

}  // namespace typecert
