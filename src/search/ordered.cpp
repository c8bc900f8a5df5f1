// The part of `OrderedSearch` that goes forward.
#include "src/search/ordered.hpp"

#include <algorithm>

namespace typecert::search {
namespace {

/// Transitivity and subsumption: it fits every goal, and asks another of the same judgment.
bool is_structural(const Rule& clause) {
  return std::ranges::all_of(clause.conclusion.arguments,
                             [](const Expr& each) { return each.kind == Expr::Kind::Variable; }) &&
         std::ranges::count(clause.premises, clause.conclusion.judgment, &Assertion::judgment) > 0;
}

/// Whether it says that a variable is made of two lists of its own sort, the first a variable.
bool splits_list(const Calculus& calculus, const Condition& condition) {
  const Expr& whole = condition.value;
  return whole.kind == Expr::Kind::Call && calculus.sorts[whole.sort].is_list &&
         condition.pattern.kind == Expr::Kind::Variable && whole.arguments.size() == 2 &&
         whole.arguments[0].kind == Expr::Kind::Variable &&
         std::ranges::count(whole.arguments, whole.sort, &Expr::sort) == 2;
}

void give_unknowns(const Expr& pattern, TermList& values, Store& store) {
  if (pattern.kind == Expr::Kind::Variable && values[pattern.id] == TermId::None) {
    values[pattern.id] = store.fresh(pattern.sort);
  }
  for (const Expr& argument : pattern.arguments) give_unknowns(argument, values, store);
}

}  // namespace

OrderedSearch::OrderedSearch(const Rules& rules, const Terms& known, const Question& question,
                             Builder& builder, Tracer tracer)
    : rules_(rules),
      question_(question),
      builder_(builder),
      tracer_(std::move(tracer)),
      terms_(*rules.shown(), known),
      guesses_(terms_, question.assertion),
      describer_(terms_, rules.wording),
      clauses_(clauses_of(*rules.shown(), question.assertion, question.variables)) {
  const Calculus& calculus = terms_.calculus;
  tries.resize(clauses_.size());
  in_order_.resize(calculus.judgments.size());
  has_refuted_.resize(calculus.judgments.size());
  for (std::uint32_t id = 0; id < calculus.rules.size(); ++id) {
    in_order_[clauses_[RuleId{id}].conclusion.judgment].push_back(RuleId{id});
  }
  for_closed_ = in_order_;
  for (std::vector<RuleId>& all : for_closed_) {
    std::stable_partition(all.begin(), all.end(),
                          [&](RuleId rule) { return !is_structural(clauses_[rule]); });
  }
}

OrderedSearch::End OrderedSearch::run(const Round& round, const Receiver& receiver) {
  if (failure_ != none && !first_failure_) first_failure_ = failures_[failure_];
  restore({});
  choices_.clear();
  refusals_.clear();
  failures_.clear();
  failure_ = none;
  round_ = round;
  ++round_number_;
  cuts_ = 0;
  stopped_ = too_deep_ = false;
  budget_ = round.budget;
  calls_.emplace_back();
  trace(0, [&] {
    return "round " + std::to_string(round_number_) + ", with a budget of " +
           std::to_string(round.budget);
  });
  for (bool forward = enter(0, terms_.calculus.rules.next_id()); !stopped_;) {
    if (!forward && choices_.empty()) return cuts_ == 0 ? End::Exhausted : End::Cut;
    if (spent() > (cuts_ > 0 ? round.patience : round.fuel)) return End::OutOfFuel;
    forward = forward ? step(receiver) : retry();
  }
  return End::Stopped;
}

bool OrderedSearch::step(const Receiver& receiver) {
  const Frame frame = frames_[frame_];
  const Call& current = calls_[frame.call];
  if (const std::optional<Index> premise = choose_premise(frame)) {
    // `Γ, Δ ⊢ A ⊗ B` splits a known list, and its premises are blind until the split is guessed.
    const Index first = frame.call == 0 ? 0 : choices_[current.choice].suspensions;
    for (Index at = first; at < suspensions_.size() && suspensions_[at].frame == frame_; ++at) {
      const Suspension& waits = suspensions_[at];
      const Condition& condition = clauses_[frame.rule].conditions[waits.condition];
      if (waits.done != 0 || !splits_list(terms_.calculus, condition) ||
          terms_.is_open(store_.resolve(cells_[frame.values + condition.pattern.id]))) {
        continue;
      }
      push_choice(frame.call, waits.needs);
      return false;
    }
    return call(*premise);
  }
  const bool is_whole = current.kind == Call::Kind::Closed || current.kind == Call::Kind::Root;
  if (is_whole && waiting_ > current.waiting) {
    // Nothing further can give these side conditions what they need.
    auto first = suspensions_.begin();
    if (current.kind == Call::Kind::Closed) first += choices_[current.choice].suspensions;
    push_choice(frame.call,
                std::ranges::find(first, suspensions_.end(), 0U, &Suspension::done)->needs);
    return false;
  }
  if (current.kind != Call::Kind::Root) return leave();
  const TermList values = values_of(frame);
  const auto open =
      std::ranges::find_if(values, [&](TermId value) { return terms_.is_open(value); });
  if (round_.wants_instances && open != values.end()) {
    push_choice(frame.call, terms_.first_unknown(*open));
    return false;
  }
  std::string doubt;
  const StepId found = extract(slots_[frame.slots], doubt);
  stopped_ = !receiver({found, copier_.copy(closed(values))}, doubt);
  return false;
}

/// The first premise none of whose inputs is wholly unknown, or else the first that is left.
std::optional<OrderedSearch::Index> OrderedSearch::choose_premise(const Frame& frame) {
  const std::vector<Assertion>& premises = clauses_[frame.rule].premises;
  std::optional<Index> first;
  for (Index at = 0; at < premises.size(); ++at) {
    if (slots_[frame.slots + at] != 0) continue;
    const std::vector<bool>& is_output = terms_.calculus.judgments[premises[at].judgment].is_output;
    bool ready = true;
    for (std::size_t n = 0; n < is_output.size(); ++n) {
      const Expr& input = premises[at].arguments[n];
      if (is_output[n] || input.kind != Expr::Kind::Variable) continue;
      ready = ready && !terms_.is_unknown(store_.walk(cells_[frame.values + input.id]));
    }
    if (ready) return at;
    first = first.value_or(at);
  }
  return first;
}

bool OrderedSearch::call(Index premise) {
  const Frame frame = frames_[frame_];
  const Call& outer = calls_[frame.call];
  const Assertion& wanted = clauses_[frame.rule].premises[premise];
  const TermList values = values_of(frame);
  TermList arguments;
  for (const Expr& each : wanted.arguments)
    arguments.push_back(evaluator_.evaluate(each, values).term);

  Call made{.judgment = wanted.judgment,
            .arguments = static_cast<Index>(cells_.size()),
            .parent = frame_,
            .premise = premise,
            .depth = outer.depth + 1,
            .budget = budget_,
            .allowance = budget_,
            .choice = static_cast<Index>(choices_.size()),
            .waiting = waiting_,
            .failure = failure_,
            .cuts = cuts_};
  made.enclosing = outer.kind == Call::Kind::Loose    ? ~std::uint64_t{0}
                   : outer.kind == Call::Kind::Closed ? outer.enclosing | bit(index(outer.judgment))
                                                      : outer.enclosing;
  made.is_spare = outer.is_spare || outer.answered;
  if (outer.kind == Call::Kind::Root) made.hint = &question_.hint;
  if (outer.kind == Call::Kind::Hinted && premise < outer.hint->premises.size()) {
    made.hint = &outer.hint->premises[premise];
  }
  cells_.insert(cells_.end(), arguments.begin(), arguments.end());
  classify(made, arguments);
  ++spent_;
  trace(made.depth, [&] { return describe(made); });

  if (made.entry != nullptr && made.entry->step) {
    trace(made.depth + 1, [] { return "derived before"; });
    store_.set(slots_[frame.slots + premise], 2 * index(made.entry->step.value_or(StepId{})) + 1);
    return true;
  }
  if (made.entry != nullptr && !meet_again(made)) return false;
  if (made.depth > round_.depth) {
    too_deep_ = true;
    cut(made);
    return false;
  }
  calls_.push_back(made);
  if (made.entry != nullptr) store_.set(made.entry->under_way, static_cast<Cell>(calls_.size()));
  push_choice(static_cast<Index>(calls_.size() - 1), TermId::None);
  return false;
}

void OrderedSearch::classify(Call& made, const TermList& arguments) {
  const std::vector<bool>& is_output = terms_.calculus.judgments[made.judgment].is_output;
  made.kind = Call::Kind::Closed;
  made.is_general = true;
  for (std::size_t at = 0; at < arguments.size(); ++at) {
    const TermId argument = arguments[at];
    if (is_output[at] &&
        (!terms_.is_unknown(argument) || std::ranges::count(arguments, argument) > 1)) {
      made.is_general = false;
    }
    if (!terms_.is_open(argument) || made.kind == Call::Kind::Loose) continue;
    made.kind = is_output[at] ? Call::Kind::Firm : Call::Kind::Loose;
  }
  if (made.hint != nullptr && made.hint->rule) made.kind = Call::Kind::Hinted;
  if (made.kind == Call::Kind::Hinted || made.kind == Call::Kind::Loose) return;
  if (made.kind == Call::Kind::Closed) made.allowance = 0;
  TermList numbered = arguments;
  if (made.kind == Call::Kind::Firm) {
    std::uint32_t count = 0;
    terms_.replace(numbered, [&](TermId unknown) {
      made.is_watched = made.is_watched || store_.watcher(unknown) != 0;
      return terms_.unknown(count++, terms_.sort_of_unknown(unknown));
    });
  }
  made.entry = &entries_[key(made.judgment, std::move(numbered))];
}

/// Whether to work on a goal that may have been met before.
bool OrderedSearch::meet_again(Call& made) {
  const Entry& entry = *made.entry;
  if (entry.refuted) {
    trace(made.depth + 1, [] { return "failed before"; });
    note_failure(made);
    return false;
  }
  if (entry.under_way != 0) {
    Call& same = calls_[entry.under_way - 1];
    if (same.second_pass) {
      made.kind = Call::Kind::Loose;
      made.repeats = true;
      made.entry = nullptr;
      return true;
    }
    same.looping |= bit(same.rule);
    for (Index at = frames_[made.parent].call; at >= entry.under_way; terms_.spend()) {
      calls_[at].depends = true;
      at = frames_[calls_[at].parent].call;
    }
    trace(made.depth + 1, [] { return "already under way"; });
    return false;
  }
  if (made.kind != Call::Kind::Closed || entry.round != round_number_) return true;
  made.allowance = std::min(entry.budget + 1, made.budget);
  const bool may_ask = !entry.advised && (made.enclosing & bit(index(made.judgment))) == 0;
  if (entry.budget < made.budget || may_ask) return true;
  cut(made);
  return false;
}

bool OrderedSearch::enter(Index call, RuleId rule) {
  const Rule& clause = clauses_[rule];
  const Call& current = calls_[call];
  ++spent_;
  TermList values(clause.variables.size());
  for (std::size_t at = 0; at < clause.conclusion.arguments.size(); ++at) {
    if (!match(clause.conclusion.arguments[at], cells_[current.arguments + at], values))
      return false;
  }
  for (std::size_t at = 0; at < values.size(); ++at) {
    if (values[at] == TermId::None) values[at] = store_.fresh(clause.variables[at].sort);
  }
  ++tries[rule];
  if (call != 0) trace(current.depth + 1, [&] { return "try " + clause.name; });
  frame_ = static_cast<Index>(frames_.size());
  frames_.push_back({rule, call, static_cast<Index>(cells_.size()),
                     static_cast<Index>(slots_.size()), current.doubt});
  cells_.insert(cells_.end(), values.begin(), values.end());
  slots_.resize(slots_.size() + clause.premises.size());
  if (current.kind == Call::Kind::Hinted && !follow_hint(*current.hint, values)) return false;
  for (Index condition = 0; condition < clause.conditions.size(); ++condition) {
    if (!decide(frame_, condition)) return false;
  }
  return wake() && !has_refuted_premise(frames_[frame_]);
}

/// Unifies, but makes no unknown for a variable that can stand for a part of the term.
bool OrderedSearch::match(const Expr& pattern, TermId term, TermList& values) {
  if (pattern.constant != TermId::None) return store_.unify(pattern.constant, term);
  if (pattern.kind == Expr::Kind::Variable) {
    if (values[pattern.id] != TermId::None) return store_.unify(values[pattern.id], term);
    values[pattern.id] = term;
    return true;
  }
  term = store_.walk(term);
  if (terms_.is_unknown(term)) {
    give_unknowns(pattern, values, store_);
    return store_.unify(term, evaluator_.evaluate(pattern, values).term);
  }
  if (index(terms_.arena.head(term)) != pattern.id) return false;
  for (std::size_t at = 0; at < pattern.arguments.size(); ++at) {
    if (!match(pattern.arguments[at], terms_.arena.argument(term, at), values)) return false;
  }
  return true;
}

bool OrderedSearch::follow_hint(const Hint& hint, const TermList& values) {
  return std::ranges::all_of(hint.values, [&](const auto& given) {
    const Value value = evaluator_.evaluate(given.second, values_of(frames_[0]));
    if (!value.known()) {
      throw Error(Status::Rejected, "a value after 'by' calls a function on what is still unknown");
    }
    return store_.unify(values[given.first], value.term);
  });
}

bool OrderedSearch::decide(Index frame, Index condition) {
  const Frame& owner = frames_[frame];
  const Rule& clause = clauses_[owner.rule];
  TermList values = values_of(owner);
  const Balance balance = evaluator_.balance(clause.conditions[condition], values);
  const std::size_t before = store_.height();
  if (!balance.is_hopeless && std::ranges::all_of(balance.equal, [&](const auto& pair) {
        return store_.unify(pair.first, pair.second);
      })) {
    if (balance.needs == TermId::None) return true;
    if (store_.height() > before) return decide(frame, condition);
    Cell& watcher = store_.watcher(balance.needs);
    suspensions_.push_back({frame, condition, balance.needs, watcher, 0});
    store_.set(watcher, static_cast<Cell>(suspensions_.size()));
    ++waiting_;
    return true;
  }
  Refusal refusal{owner.rule, condition, std::move(values), balance.found};
  trace(calls_[frames_[frame_].call].depth + 1, [&] { return describe(refusal); });
  constexpr std::size_t enough = 100;
  if (refusals_.size() == enough) refusals_.erase(refusals_.begin());
  refusals_.emplace_back(owner.call, std::move(refusal));
  return false;
}

/// Takes up the side conditions whose unknowns have got values.
bool OrderedSearch::wake() {
  while (!store_.woken.empty()) {
    Suspension& woken = suspensions_[store_.woken.back() - 1];
    store_.woken.pop_back();
    if (woken.next != 0) store_.woken.push_back(woken.next);
    store_.set(woken.done, 1);
    --waiting_;
    if (!decide(woken.frame, woken.condition)) return false;
  }
  return true;
}

/// A premise that has no answer at all dooms its rule, however many the earlier premises have.
bool OrderedSearch::has_refuted_premise(const Frame& frame) {
  const std::vector<Assertion>& premises = clauses_[frame.rule].premises;
  for (std::size_t later = 1; later < premises.size(); ++later) {
    const Assertion& premise = premises[later];
    if (has_refuted_[premise.judgment] == 0) continue;
    const std::vector<bool>& is_output = terms_.calculus.judgments[premise.judgment].is_output;
    const TermList values = values_of(frame);
    TermList general;
    std::uint32_t outputs = 0;
    bool is_firm = true;
    for (const Expr& argument : premise.arguments) {
      const bool is_input = !is_output[general.size()];
      general.push_back(is_input ? evaluator_.evaluate(argument, values).term
                                 : terms_.unknown(outputs++, argument.sort));
      is_firm = is_firm && !(is_input && terms_.is_open(general.back()));
    }
    if (!is_firm) continue;
    const auto known = entries_.find(key(premise.judgment, general));
    if (known == entries_.end() || !known->second.refuted) continue;
    trace(calls_[frame.call].depth + 2,
          [&] { return describer_.goal(premise.judgment, general) + " failed before"; });
    return true;
  }
  return false;
}

bool OrderedSearch::leave() {
  const Index finished = frame_;
  const Index number = frames_[finished].call;
  Call& current = calls_[number];
  // What failed on the way to a first answer is not why the question has none.
  if (!current.answered && !current.is_spare) failure_ = current.failure;
  current.answered = true;
  trace(current.depth + 1,
        [&] { return clauses_[frames_[finished].rule].name + " gives " + describe(current); });
  if (current.kind == Call::Kind::Closed) {
    std::string doubt;
    conclude_closed(number, extract(2 * finished + 2, doubt));
    return true;
  }
  if (current.entry != nullptr) store_.set(current.entry->under_way, 0);
  if (current.kind != Call::Kind::Loose) budget_ = current.budget;
  frame_ = current.parent;
  store_.set(slots_[frames_[frame_].slots + current.premise], 2 * finished + 2);
  return true;
}

/// Forgets all that was done for the call, cuts and untried rules included, but for its step.
void OrderedSearch::conclude_closed(Index call, StepId step) {
  const Call done = calls_[call];
  restore(choices_[done.choice]);
  choices_.resize(done.choice);
  done.entry->step = step;
  store_.set(done.entry->under_way, 0);
  cuts_ = done.cuts;
  budget_ = done.budget;
  frame_ = done.parent;
  store_.set(slots_[frames_[frame_].slots + done.premise], 2 * index(step) + 1);
}

}  // namespace typecert::search
