#include "src/search/rebuild.hpp"

#include <algorithm>

#include "src/support/stack.hpp"

namespace typecert::search {
namespace {

class Rebuilder {
 public:
  Rebuilder(Search& search, Builder& builder)
      : copier(search.terms.arena, builder.terms()), search_(search), builder_(builder) {}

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

  Copier copier;

 private:
  StepId step(JudgmentId judgment, const Answer& answer, const TermList& arguments) {
    const std::pair key(judgment, arguments);
    if (const auto known = steps_.find(key); known != steps_.end()) return known->second;
    const Nested guard;
    TermList values = values_for(answer, arguments);
    const std::vector<StepId> above = premises(answer, values);
    values.resize(search_.clauses[answer.rule].witnesses);
    const TermList conclusion = copier.copy(arguments);
    return steps_[key] =
               builder_.steps().add({answer.rule, above, conclusion, copier.copy(values)});
  }

  Search& search_;
  Builder& builder_;
  std::map<std::pair<JudgmentId, TermList>, StepId> steps_;
};

}  // namespace

TermId Copier::copy(TermId term) {
  if (Terms::is_small(term) || term == TermId::None) return term;
  if (const auto known = copies_.find(term); known != copies_.end()) return known->second;
  const Nested guard;
  const ConstructorId head = from_.head(term);
  if (head == ConstructorId::Integer) return copies_[term] = to_.make_integer(from_.integer(term));
  if (head == ConstructorId::String) return copies_[term] = to_.make_string(from_.string(term));
  const TermList parts = copy(TermList(from_.arguments(term).begin(), from_.arguments(term).end()));
  return copies_[term] = to_.make(head, parts);
}

TermList Copier::copy(TermList terms) {
  for (TermId& term : terms) term = copy(term);
  return terms;
}

Solution rebuild(Search& search, Builder& builder, std::size_t nth) {
  Rebuilder rebuilder(search, builder);
  const Answer& answer = search.answers[search.goals[Search::root].answers[nth]];
  const TermList values = rebuilder.values_for(answer, {});
  return {rebuilder.premises(answer, values).front(), rebuilder.copier.copy(values)};
}

}  // namespace typecert::search
