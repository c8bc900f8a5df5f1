#include "src/search/rebuild.hpp"

#include <algorithm>

#include "src/support/stack.hpp"

namespace typecert::search {
namespace {

class Rebuilder {
 public:
  Rebuilder(Search& search, Builder& builder) : search_(search), builder_(builder) {}

  /// The steps for the premises of an answer, given values for its variables.
  std::vector<StepId> premises(const Answer& answer, const TermList& values) {
    std::vector<StepId> steps;
    for (const Assertion& premise : search_.clauses[answer.rule].premises) {
      const Answer& found = search_.answers[answer.premises[steps.size()]];
      steps.push_back(step(premise.judgment, found, search_.instance(premise, values)));
    }
    return steps;
  }

  /// The values of the variables in the instance of an answer that has these closed arguments.
  TermList values_for(const Answer& answer, const TermList& arguments) {
    OpenTerms& terms = search_.terms;
    Substitution found;
    for (std::size_t at = 0; at < arguments.size(); ++at) {
      terms.unify(answer.arguments[at], arguments[at], found);
    }
    TermList values = answer.values;
    terms.apply(found, values);
    terms.replace(values,
                  [&](TermId free) { return search_.guesses.any(terms.sort_of_unknown(free)); });
    return values;
  }

  TermList copy(TermList terms) {
    for (TermId& term : terms) term = copy(term);
    return terms;
  }

 private:
  StepId step(JudgmentId judgment, const Answer& answer, const TermList& arguments) {
    const std::pair key(judgment, arguments);
    if (const auto known = steps_.find(key); known != steps_.end()) return known->second;
    const Nested guard;
    TermList values = values_for(answer, arguments);
    const std::vector<StepId> above = premises(answer, values);
    values.resize(search_.clauses[answer.rule].witnesses);
    const TermList conclusion = copy(arguments);
    return steps_[key] = builder_.steps().add({answer.rule, above, conclusion, copy(values)});
  }

  /// From the search's arena to the builder's.
  TermId copy(TermId term) {
    if (Terms::is_small(term)) return term;
    if (const auto known = copies_.find(term); known != copies_.end()) return known->second;
    const Nested guard;
    const Terms& from = search_.terms.arena;
    const ConstructorId head = from.head(term);
    if (head == ConstructorId::Integer) return copies_[term] = builder_.integer(from.integer(term));
    if (head == ConstructorId::String) return copies_[term] = builder_.string(from.string(term));
    const TermList parts = copy(TermList(from.arguments(term).begin(), from.arguments(term).end()));
    return copies_[term] = builder_.terms().make(head, parts);
  }

  Search& search_;
  Builder& builder_;
  std::map<std::pair<JudgmentId, TermList>, StepId> steps_;
  std::unordered_map<TermId, TermId> copies_;
};

}  // namespace

StepId rebuild(Search& search, Builder& builder, Bindings variables) {
  Rebuilder rebuilder(search, builder);
  const Answer& answer = search.answers[search.goals[Search::root].answers.front()];
  const TermList values = rebuilder.values_for(answer, {});
  std::copy_n(rebuilder.copy(values).begin(), variables.size(), variables.begin());
  return rebuilder.premises(answer, values).front();
}

}  // namespace typecert::search
