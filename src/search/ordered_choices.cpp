// The part of `OrderedSearch` that goes back to a choice, and takes its next alternative.
#include <algorithm>
#include <bit>

#include "src/search/ordered.hpp"

namespace typecert::search {
namespace {

template <class Items>
std::uint32_t size_of(const Items& items) {
  return static_cast<std::uint32_t>(items.size());
}

}  // namespace

void OrderedSearch::push_choice(Index call, TermId unknown) {
  choices_.push_back({call, frame_, unknown, budget_, 0, store_.height(), size_of(calls_),
                      size_of(frames_), size_of(cells_), size_of(slots_), size_of(suspensions_),
                      store_.next_unknown, waiting_});
  if (unknown == TermId::None)
    std::erase_if(refusals_, [&](auto& old) { return old.first >= call; });
}

void OrderedSearch::restore(const Choice& choice) {
  store_.undo(choice.trail);
  calls_.resize(choice.calls);
  frames_.resize(choice.frames);
  cells_.resize(choice.cells);
  slots_.resize(choice.slots);
  suspensions_.resize(choice.suspensions);
  store_.next_unknown = choice.unknowns;
  waiting_ = choice.waiting;
  frame_ = choice.frame;
  budget_ = choice.budget;
}

bool OrderedSearch::retry() {
  restore(choices_.back());
  return choices_.back().unknown == TermId::None ? next_rule() : next_guess();
}

bool OrderedSearch::next_guess() {
  Choice& choice = choices_.back();
  const std::uint32_t number = choice.next++;
  const auto value =
      guesses_.guess(terms_.sort_of_unknown(choice.unknown), number, store_.next_unknown);
  const auto cost = static_cast<std::uint32_t>(std::bit_width(number + 1));
  if (!value || cost > budget_) {
    if (value) cut(calls_[choice.call]);
    choices_.pop_back();
    return false;
  }
  ++spent_;
  if (const Cell waiter = store_.watcher(choice.unknown))
    ++tries[frames_[suspensions_[waiter - 1].frame].rule];
  budget_ -= cost;
  return store_.unify(choice.unknown, *value) && wake();
}

/// What the rule costs the budget; nothing if its conclusion plainly does not fit.
std::optional<std::uint32_t> OrderedSearch::price(const Call& call, RuleId rule) {
  const std::vector<Expr>& patterns = clauses_[rule].conclusion.arguments;
  const std::vector<bool>& is_output = terms_.calculus.judgments[call.judgment].is_output;
  bool takes_apart = false;
  for (std::size_t at = 0; at < patterns.size(); ++at) {
    const TermId argument = cells_[call.arguments + at];
    if (patterns[at].kind != Expr::Kind::Constructor || terms_.is_unknown(argument)) continue;
    if (patterns[at].id != index(terms_.arena.head(argument))) return std::nullopt;
    takes_apart = takes_apart || (!is_output[at] && !terms_.is_open(argument));
  }
  if (call.kind != Call::Kind::Loose) return call.second_pass ? 1 : 0;
  return takes_apart && !call.repeats ? 0 : 1;
}

bool OrderedSearch::next_rule() {
  Choice& choice = choices_.back();
  Call& current = calls_[choice.call];
  const std::vector<RuleId>& rules =
      (current.kind == Call::Kind::Closed ? for_closed_ : in_order_)[current.judgment];
  if (current.kind == Call::Kind::Firm && cuts_ > current.cuts && !current.doubt) {
    current.doubt = rules[current.rule];
  }
  while (choice.next < rules.size()) {
    const std::uint32_t position = choice.next++;
    const RuleId rule = rules[position];
    if (current.kind == Call::Kind::Hinted && current.hint->rule != rule) continue;
    if (current.second_pass && (current.looping & bit(position)) == 0) continue;
    const std::optional<std::uint32_t> cost = price(current, rule);
    if (!cost) continue;
    if (*cost > current.allowance) {
      cut(current);
      continue;
    }
    current.rule = position;
    budget_ = current.allowance - *cost;
    return enter(choice.call, rule);
  }
  // A goal that has had no answer can give none to a rule that asks it again.
  if (current.kind == Call::Kind::Firm && !current.second_pass && current.looping != 0 &&
      (current.answered || current.is_watched)) {
    current.second_pass = true;
  } else if (current.kind == Call::Kind::Closed && cuts_ > current.cuts &&
             current.allowance < current.budget) {
    ++current.allowance;
    ++spent_;
    cuts_ = current.cuts;
  } else {
    return give_up();
  }
  choice.next = 0;
  return false;
}

/// The call has no rule left.
bool OrderedSearch::give_up() {
  const Index number = choices_.back().call;
  const Call& current = calls_[number];
  Entry* const entry = current.entry;
  if (current.kind == Call::Kind::Closed && cuts_ > current.cuts) {
    entry->advised = entry->advised && entry->round == round_number_;
    entry->round = round_number_;
    entry->budget = current.budget;
    if (!entry->advised && (current.enclosing & bit(index(current.judgment))) == 0) {
      entry->advised = true;
      if (const std::optional<StepId> found = ask_fair_search(current)) {
        failure_ = current.failure;
        conclude_closed(number, *found);
        return true;
      }
      if (entry->refuted) cuts_ = current.cuts;
    }
  }
  if (!current.answered) {
    trace(current.depth + 1, [&] { return cuts_ > current.cuts ? "left open" : "fails"; });
    if (cuts_ == current.cuts) note_failure(current);
  }
  if (entry != nullptr && !current.answered && !current.is_watched && !current.depends &&
      cuts_ == current.cuts) {
    entry->refuted = true;
    if (current.is_general) has_refuted_[current.judgment] = 1;
  }
  choices_.pop_back();
  return false;
}

/// If it shows that there is no derivation, the call's entry says so.
std::optional<StepId> OrderedSearch::ask_fair_search(const Call& call) {
  const Judgment& judgment = terms_.calculus.judgments[call.judgment];
  Assertion question{call.judgment, {}};
  for (const TermId argument : copier_.copy(arguments_of(call))) {
    const SortId sort = judgment.parameters[question.arguments.size()];
    const bool is_literal = sort == SortId::Int || sort == SortId::String;
    question.arguments.push_back({is_literal ? Expr::Kind::Literal : Expr::Kind::Constructor,
                                  index(builder_.terms().head(argument)),
                                  sort,
                                  argument,
                                  {}});
  }
  Search fair(*rules_.shown(), builder_.terms(), question, {});
  const Search::End end = fair.run(round_.advice);
  constexpr std::size_t words_a_unit = 1000;  // Its start copies the rules and the terms.
  spent_ += fair.spent() + 2 * clauses_.size() + builder_.terms().size() / words_a_unit;
  std::ranges::transform(tries, fair.tries, tries.begin(), std::plus<>());
  trace(call.depth + 1, [&] {
    return end == Search::End::Found       ? "the fair search derives it"
           : end == Search::End::Exhausted ? "the fair search refutes it"
                                           : "the fair search cannot tell";
  });
  call.entry->refuted = end == Search::End::Exhausted;
  if (end != Search::End::Found) return std::nullopt;
  return rebuild(fair, builder_).step;
}

void OrderedSearch::cut(const Call& call) {
  if (++cuts_ > 1) return;
  const bool is_root = call.kind == Call::Kind::Root;
  first_cut_.emplace(call.judgment, is_root ? TermList() : arguments_of(call));
  if (!is_root) return;
  const Frame& root = frames_[0];
  const Assertion& asked = clauses_[root.rule].premises[0];
  first_cut_->first = asked.judgment;
  for (const Expr& argument : asked.arguments) {
    first_cut_->second.push_back(evaluator_.evaluate(argument, values_of(root)).term);
  }
}

void OrderedSearch::note_failure(const Call& call) {
  if (call.is_spare || call.repeats) return;
  if (failure_ != none && failures_[failure_].depth >= call.depth) return;
  Failure failure{call.depth,
                  call.judgment,
                  arguments_of(call),
                  frames_[call.parent].rule,
                  call.hint != nullptr ? call.hint->rule : std::nullopt,
                  {}};
  const bool has_run = call.choice < choices_.size();
  for (const auto& [owner, refusal] : refusals_) {
    if (has_run && owner == choices_[call.choice].call) failure.refusals.push_back(refusal);
  }
  failure_ = size_of(failures_);
  failures_.push_back(std::move(failure));
}

}  // namespace typecert::search
