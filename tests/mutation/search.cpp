#include "tests/mutation/search.hpp"

namespace typecert::mutation {
namespace {

class Search {
 public:
  Search(const Weakening& weakening, Bench& bench, Mutator& mutator)
      : weakening_(weakening),
        rule_(bench.calculus().rules[weakening.rule]),
        loads_(would_load(bench.calculus(), weakening)),
        bench_(bench),
        mutator_(mutator) {}

  std::optional<Forgery> from(std::vector<Instance> starts) {
    Instance least;
    for (const Variable& variable : rule_.variables)
      least.push_back(mutator_.smallest(variable.sort));
    starts.push_back(least);
    if (weakening_.drops_premise) return against_premise(starts);
    // In a large context, a random change seldom hits the binding that matters.
    for (std::size_t i = 0, large = starts.size(); i < large && i < 8; ++i) {
      if (settle(starts[i]) == Fit::All) starts.push_back(shrunk(starts[i], Fit::All));
    }
    return against_condition(starts);
  }

 private:
  /// Which side conditions hold.
  enum class Fit { All, AllButDropped, Neither };

  /// Gives the variables that side conditions bind the values that follow from the others.
  Fit settle(Instance& values) {
    std::vector<bool> fixed(values.size());
    Fit fit = Fit::All;
    try {
      for (std::size_t i = 0; i < rule_.conditions.size(); ++i) {
        const Condition& condition = rule_.conditions[i];
        const bool dropped = !weakening_.drops_premise && i == weakening_.dropped;
        mark_variables(condition.value, fixed);
        if (dropped) mark_variables(condition.pattern, fixed);
        if (!meet(condition, values, fixed)) {
          if (!dropped) return Fit::Neither;
          fit = Fit::AllButDropped;
        }
        mark_variables(condition.pattern, fixed);
      }
    } catch (const Error&) {
      return Fit::Neither;  // An integer has outgrown the limit.
    }
    return fit;
  }

  bool meet(const Condition& condition, Instance& values, const std::vector<bool>& fixed) {
    Machine& machine = bench_.machine();
    std::vector<bool> bindable(values.size());
    mark_variables(condition.pattern, bindable, true);
    Instance rebound = values;
    for (std::size_t v = 0; v < values.size(); ++v) {
      if (bindable[v] && !fixed[v]) rebound[v] = TermId::None;
    }
    const TermId value = machine.evaluate(condition.value, values);
    std::vector<Obligation> later;
    if (!machine.match(condition.pattern, value, rebound, later)) return false;
    values = rebound;
    return machine.evaluate(condition.pattern, values) == value;
  }

  Fact fact(const Assertion& assertion, const Instance& values) {
    Fact made{assertion.judgment, {}};
    for (const Expr& argument : assertion.arguments) {
      made.arguments.push_back(bench_.machine().evaluate(argument, values));
    }
    return made;
  }

  Forgery step(const Instance& values) {
    Forgery made{weakening_.rule};
    for (const Assertion& premise : rule_.premises) made.given.push_back(fact(premise, values));
    for (std::size_t v = 0; v < rule_.witnesses; ++v) made.witnesses.push_back(values[v]);
    made.conclusion = fact(rule_.conclusion, values).arguments;
    return made;
  }

  bool serves(const Forgery& forgery) {
    const std::optional<std::string> objection = bench_.objection(forgery);
    if (!objection) return false;
    if (loads_) return bench_.exposes(forgery, weakening_);
    const std::string line = name_of(bench_.calculus(), weakening_).substr(rule_.name.size() + 1);
    return objection->starts_with(line + ",");
  }

  bool fits(Instance& values, Fit wanted) {
    return settle(values) == wanted && (wanted == Fit::All || serves(step(values)));
  }

  Instance shrunk(Instance values, Fit wanted) {
    for (std::size_t turn = 0; turn < 2 * values.size(); ++turn) {
      const std::size_t v = turn % values.size();
      mutator_.shrink(values[v], [&](TermId smaller) {
        Instance tried = values;
        tried[v] = smaller;
        if (!fits(tried, wanted) || tried[v] != smaller) return false;
        values = tried;
        return true;
      });
    }
    return values;
  }

  Instance mutated(Instance values) {
    for (std::size_t changes = 1 + mutator_.below(3); changes > 0 && !values.empty(); --changes) {
      TermId& value = values[mutator_.below(values.size())];
      value = mutator_.mutate(value, values);
    }
    return values;
  }

  /// Walks among the instances that meet all conditions until a step off them breaks just one.
  std::optional<Forgery> against_condition(std::vector<Instance>& starts) {
    for (int tries = 0; tries < 200'000; ++tries) {
      const std::size_t start =
          mutator_.below(2) == 0 ? mutator_.below(starts.size()) : starts.size() - 1;
      Instance values = mutated(starts[start]);
      const Fit fit = settle(values);
      if (fit == Fit::All && mutator_.below(50) == 0) starts.push_back(values);
      if (fit != Fit::AllButDropped || !serves(step(values))) continue;
      return step(shrunk(values, fit));
    }
    return std::nullopt;
  }

  /// Offers a near miss in place of the premise: the same fact with one argument changed.
  std::optional<Forgery> against_premise(std::vector<Instance>& starts) {
    for (int tries = 0; tries < 2000; ++tries) {
      Instance values = starts[tries % starts.size()];
      if (tries >= std::ssize(starts)) values = mutated(values);
      if (settle(values) != Fit::All) continue;
      const Forgery valid = step(shrunk(values, Fit::All));
      const std::size_t arity = valid.given[weakening_.dropped].arguments.size();
      for (std::size_t attempt = 0; attempt < 10 * arity; ++attempt) {
        Forgery forgery = valid;
        std::vector<TermId>& arguments = forgery.given[weakening_.dropped].arguments;
        TermId& argument = arguments[arity - 1 - attempt / 10];
        const auto serves_with = [&](TermId other) { return argument = other, serves(forgery); };
        if (!serves_with(mutator_.mutate(argument, arguments))) continue;
        argument = mutator_.shrink(argument, serves_with);
        return forgery;
      }
    }
    return std::nullopt;
  }

  Weakening weakening_;
  const Rule& rule_;
  bool loads_;
  Bench& bench_;
  Mutator& mutator_;
};

}  // namespace

std::optional<Forgery> find_forgery(const Weakening& weakening, const Corpus& corpus, Bench& bench,
                                    Mutator& mutator) {
  mutator.reseed(1);
  return Search(weakening, bench, mutator).from(corpus.instances[weakening.rule]);
}

}  // namespace typecert::mutation
