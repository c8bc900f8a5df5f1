// The part of `OrderedSearch` that reads its state: as steps, and in words.
#include "src/search/ordered.hpp"
#include "src/support/stack.hpp"

namespace typecert::search {

TermList OrderedSearch::resolved(Index first, std::size_t count) {
  TermList terms(cells_.begin() + first,
                 cells_.begin() + first + static_cast<std::ptrdiff_t>(count));
  for (TermId& term : terms) term = store_.resolve(term);
  return terms;
}

TermList OrderedSearch::values_of(const Frame& frame) {
  return resolved(frame.values, clauses_[frame.rule].variables.size());
}

TermList OrderedSearch::arguments_of(const Call& call) {
  return resolved(call.arguments, terms_.calculus.judgments[call.judgment].parameters.size());
}

/// An unknown that is left may be anything. It gets the same small term wherever it stands.
TermList OrderedSearch::closed(TermList terms) {
  terms_.replace(terms, [&](TermId free) { return guesses_.any(terms_.sort_of_unknown(free)); });
  return terms;
}

/// A goal as one hash-consed term, under a constructor that no calculus has.
TermId OrderedSearch::key(JudgmentId judgment, TermList arguments) {
  arguments.push_back(terms_.arena.make_integer(std::int64_t{index(judgment)}));
  return terms_.arena.make(terms_.goal_constructor(), arguments);
}

StepId OrderedSearch::extract(Cell slot, std::string& doubt) {
  if (slot % 2 == 1) return StepId{slot / 2};
  const Nested guard;
  terms_.spend();
  const Frame& frame = frames_[slot / 2 - 1];
  const Call& call = calls_[frame.call];
  const Rule& clause = clauses_[frame.rule];
  std::vector<StepId> premises;
  for (Index at = 0; at < clause.premises.size(); ++at) {
    premises.push_back(extract(slots_[frame.slots + at], doubt));
  }
  if (frame.doubt && doubt.empty()) {
    doubt = "whether " + clauses_[*frame.doubt].name + " applies in place of " + clause.name +
            " to " + describe(call);
  }
  const TermList conclusion = closed(arguments_of(call));
  const auto [entry, is_new] = steps_.try_emplace(key(call.judgment, conclusion));
  if (is_new || call.kind == Call::Kind::Hinted) {
    const TermList witnesses = copier_.copy(closed(resolved(frame.values, clause.witnesses)));
    const TermList copied = copier_.copy(conclusion);
    entry->second = builder_.steps().add({frame.rule, premises, copied, witnesses});
  }
  return entry->second;
}

std::string OrderedSearch::describe(const Call& call) {
  TermList arguments = arguments_of(call);
  terms_.renumber(arguments);
  return describer_.goal(call.judgment, arguments);
}

void OrderedSearch::trace(std::size_t depth, const std::function<std::string()>& line) {
  if (!tracer_) return;
  // Wording a line is no work of the search, which must go the same way with and without it.
  const std::uint64_t before = terms_.work;
  if (!tracer_(depth, line())) tracer_ = nullptr;
  terms_.work = before;
}

Explanation OrderedSearch::explain() {
  // Later rounds fail deeper, but in their guesses. Only one that has tried all may know better.
  const bool tried_all = choices_.empty() && cuts_ == 0;
  if (failure_ != none &&
      (!first_failure_ || (tried_all && failures_[failure_].depth > first_failure_->depth))) {
    first_failure_ = failures_[failure_];
  }
  if (!first_failure_) return {};
  Failure failure = *first_failure_;
  terms_.renumber(failure.arguments);
  Explanation result{
      describer_.goal(failure.judgment, failure.arguments), clauses_[failure.user].name, {}};
  if (failure.given) {
    result.notes.push_back(
        {"the rule that is given for it is " + clauses_[*failure.given].name, {}});
  }
  for (const Refusal& refusal : failure.refusals) result.notes.push_back({describe(refusal), {}});
  return result;
}

std::string OrderedSearch::describe(Refusal refusal) {
  refusal.values.push_back(refusal.found);
  terms_.renumber(refusal.values);
  refusal.found = refusal.values.back();
  return describer_.refusal(clauses_[refusal.rule], refusal);
}

std::string OrderedSearch::first_cut() {
  if (!first_cut_) return "";
  terms_.renumber(first_cut_->second);
  return describer_.goal(first_cut_->first, first_cut_->second);
}

}  // namespace typecert::search
