#include "src/languages/sml/run/facts.hpp"

#include <algorithm>

namespace typecert::sml {
namespace {

/// The demands are read off the rules' own side conditions, so they stand in one place.
class Collector {
 public:
  explicit Collector(Builder& builder)
      : builder_(builder),
        calculus_(builder.calculus()),
        notes_(calculus_.function("notes")),
        notes_function_(calculus_.function("notes_function")),
        notes_stamp_(calculus_.function("notes_stamp")) {}

  TermId collect(StepId typed) {
    std::vector<bool> demanding;
    for (const Rule& rule : calculus_.rules) {
      demanding.push_back(std::ranges::any_of(
          rule.conditions, [&](const Condition& one) { return is_demand(one.value); }));
    }
    for (std::uint32_t n = 0; n < index(typed); ++n) {
      if (demanding[index(builder_.steps()[StepId{n}].rule)]) read(builder_.steps()[StepId{n}]);
    }
    std::vector<Entry> entries;
    entries.reserve(facts_.size());
    for (const auto& [subject, fact] : facts_) {
      entries.push_back(
          {subject, fact,
           builder_.terms().integer(builder_.call("subject_bits", {subject})).get_si()});
    }
    return builder_.make("Facts", {tree(entries)});
  }

 private:
  struct Entry {
    TermId subject, fact;
    std::int64_t bits;
  };

  [[nodiscard]] bool is_demand(const Expr& expr) const {
    const FunctionId called{expr.id};
    return expr.kind == Expr::Kind::Call &&
           (called == notes_ || called == notes_function_ || called == notes_stamp_);
  }

  void read(const Step& step) {
    const Rule& rule = calculus_.rules[step.rule];
    Machine& machine = builder_.machine();
    std::vector<TermId> values(rule.variables.size(), TermId::None);
    std::ranges::copy(step.witnesses, values.begin());
    std::vector<Obligation> met_already;
    const auto bind = [&](const Assertion& assertion, TermSpan terms) {
      for (std::size_t i = 0; i < terms.size(); ++i)
        machine.match(assertion.arguments[i], terms[i], values, met_already);
    };
    bind(rule.conclusion, step.conclusion);
    for (std::size_t i = 0; i < rule.premises.size(); ++i)
      bind(rule.premises[i], builder_.steps()[step.premises[i]].conclusion);
    for (const Condition& condition : rule.conditions) {
      if (is_demand(condition.value)) {
        const auto argument = [&](std::size_t n) {
          return machine.evaluate(condition.value.arguments[n], values);
        };
        note(FunctionId{condition.value.id}, argument(0), argument(1), argument(2));
      } else if (condition.pattern.constant == TermId::None) {
        machine.match(condition.pattern, machine.evaluate(condition.value, values), values,
                      met_already);
      }
    }
  }

  void note(FunctionId demand, TermId context, TermId subject, TermId fact) {
    if (demand == notes_function_) {
      subject = builder_.make("AtSite", {subject});
      fact = builder_.make("FunctionFact", {builder_.call("layers_of", {context}), fact});
    } else if (demand == notes_stamp_) {
      subject = builder_.make("OfStamp", {subject});
      fact = builder_.make("StampFact", {builder_.call("in_functor", {context}), fact});
    }
    if (facts_.try_emplace(subject, fact).first->second != fact)
      throw Error(Status::Limit, "internal fault: a site or a stamp stands twice in the typing");
  }

  TermId tree(std::span<Entry> entries) {
    if (entries.empty()) return builder_.make("NoBranch");
    const std::span<Entry> rest = entries.subspan(1);
    const auto is_even = [](const Entry& entry) { return (entry.bits & 1) == 0; };
    const auto even = std::stable_partition(rest.begin(), rest.end(), is_even) - rest.begin();
    for (Entry& entry : rest) entry.bits >>= 1;
    const TermId left = tree(rest.first(even));
    return builder_.make("FactBranch",
                         {left, entries[0].subject, entries[0].fact, tree(rest.subspan(even))});
  }

  Builder& builder_;
  const Calculus& calculus_;
  FunctionId notes_, notes_function_, notes_stamp_;
  std::map<TermId, TermId> facts_;
};

}  // namespace

TermId collect_facts(Builder& builder, StepId typed) { return Collector(builder).collect(typed); }

}  // namespace typecert::sml
