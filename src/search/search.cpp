#include "src/search/search.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace typecert::search {
namespace {

/// Later alternatives cost more, but slowly.
std::uint32_t cost_of_alternative(std::size_t number) {
  return static_cast<std::uint32_t>(std::bit_width(number));
}

}  // namespace

Search::Search(const Calculus& calculus, const Terms& known, const Assertion& question,
               const std::vector<Variable>& variables)
    : terms(calculus, known), guesses(terms, question), evaluator_(terms) {
  clauses = clauses_of(calculus, question, variables);
  tries.resize(clauses.size());
  rules_of_.resize(calculus.judgments.size());
  for (std::uint32_t id = 0; id < calculus.rules.size(); ++id) {
    rules_of_[clauses[RuleId{id}].conclusion.judgment].push_back(RuleId{id});
  }
  // The root's arguments are the question's variables, so that its answers differ in those.
  const RuleId asking = calculus.rules.next_id();
  TermList unknowns;
  for (const Variable& variable : variables) {
    const auto number = static_cast<std::uint32_t>(unknowns.size());
    clauses[asking].conclusion.arguments.push_back(
        {Expr::Kind::Variable, number, variable.sort, TermId::None, {}});
    unknowns.push_back(terms.unknown(number, variable.sort));
  }
  goals.push_back({question.judgment, unknowns, static_cast<std::uint32_t>(unknowns.size()), 0});
  begin(root, asking);
}

Search::End Search::run(std::uint64_t fuel, std::size_t wanted) {
  constexpr std::uint64_t most_tasks = 1U << 31;
  while (goals[root].answers.size() < wanted) {
    if (agenda_.empty() || goals[root].complete) return End::Exhausted;
    if (spent() > std::min(fuel, most_tasks)) return End::OutOfFuel;
    const Task task = agenda_.take();
    const AttemptId id{task.subject};
    if (task.kind == Task::Kind::Expand) {
      expand(GoalId{task.subject});
    } else if (goals[attempts[id].goal].complete) {
      continue;
    } else if (task.kind == Task::Kind::Resume) {
      resume(attempts[id], AnswerId{task.number});
    } else {
      guess(id, task.number);
    }
  }
  return End::Found;
}

TermList Search::instance(const Assertion& assertion, const TermList& values) {
  TermList arguments;
  for (const Expr& argument : assertion.arguments) {
    arguments.push_back(evaluator_.evaluate(argument, values).term);
  }
  return arguments;
}

void Search::expand(GoalId goal) {
  for (const RuleId rule : rules_of_[goals[goal].judgment]) {
    if (!goals[goal].complete) begin(goal, rule);
  }
}

void Search::begin(GoalId goal, RuleId rule) {
  const Rule& clause = clauses[rule];
  const TermList& wanted = goals[goal].arguments;
  for (std::size_t at = 0; at < wanted.size(); ++at) {
    const Expr& pattern = clause.conclusion.arguments[at];
    if (pattern.kind != Expr::Kind::Constructor || terms.is_unknown(wanted[at])) continue;
    if (pattern.id != index(terms.arena.head(wanted[at]))) return;
  }
  ++tries[rule];
  Attempt attempt{goal, rule, {}, goals[goal].unknowns, {}, {}, goals[goal].cost};
  for (const Variable& variable : clause.variables) {
    attempt.values.push_back(terms.unknown(attempt.unknowns++, variable.sort));
  }
  attempt.waiting.resize(clause.conditions.size());
  std::iota(attempt.waiting.begin(), attempt.waiting.end(), 0);
  attempt.premises.resize(clause.premises.size(), AnswerId::None);
  if (unify(attempt, instance(clause.conclusion, attempt.values), wanted)) {
    advance(std::move(attempt));
  }
}

void Search::resume(Attempt attempt, AnswerId answer) {
  ++tries[attempt.rule];
  TermList found = answers[answer].arguments;
  attempt.unknowns = terms.renumber(found, attempt.unknowns);
  attempt.premises[attempt.next_premise] = answer;
  attempt.cost = std::max(attempt.cost, answers[answer].cost);
  const Assertion& premise = clauses[attempt.rule].premises[attempt.next_premise];
  if (unify(attempt, found, instance(premise, attempt.values))) advance(std::move(attempt));
}

void Search::guess(AttemptId id, std::uint32_t number) {
  Attempt attempt = attempts[id];
  ++tries[attempt.rule];
  const auto value = guesses.guess(terms.sort_of_unknown(attempt.needs), number, attempt.unknowns);
  if (!value) return;
  attempt.cost += cost_of_alternative(number + 1);
  agenda_.add({Task::Kind::Guess, index(id), number + 1}, attempt.cost);
  if (unify(attempt, {attempt.needs}, {*value})) advance(std::move(attempt));
}

void Search::advance(Attempt attempt) {
  if (!settle(attempt)) return;
  if (const auto premise = choose_premise(attempt)) {
    await_premise(std::move(attempt), *premise);
  } else if (attempt.waiting.empty()) {
    answer(std::move(attempt));
  } else {
    agenda_.add({Task::Kind::Guess, index(attempts.next_id()), 0}, attempt.cost);
    attempts.push_back(std::move(attempt));
  }
}

/// The first premise none of whose inputs is wholly unknown, or else the first that is left.
std::optional<std::size_t> Search::choose_premise(const Attempt& attempt) {
  std::optional<std::size_t> first;
  for (std::size_t at = 0; at < attempt.premises.size(); ++at) {
    if (attempt.premises[at] != AnswerId::None) continue;
    const Assertion& premise = clauses[attempt.rule].premises[at];
    const std::vector<bool>& is_output = terms.calculus.judgments[premise.judgment].is_output;
    bool ready = true;
    for (std::size_t n = 0; n < is_output.size(); ++n) {
      const Expr& input = premise.arguments[n];
      if (is_output[n] || input.kind != Expr::Kind::Variable) continue;
      ready = ready && !terms.is_unknown(attempt.values[input.id]);
    }
    if (ready) return at;
    first = first.value_or(at);
  }
  return first;
}

void Search::await_premise(Attempt attempt, std::size_t premise) {
  const Assertion& wanted = clauses[attempt.rule].premises[premise];
  TermList arguments = instance(wanted, attempt.values);
  const std::uint32_t unknowns = terms.renumber(arguments);
  const auto [entry, is_new] = goal_ids_.try_emplace({wanted.judgment, arguments}, goals.next_id());
  const GoalId goal = entry->second;
  if (is_new) {
    goals.push_back({wanted.judgment, std::move(arguments), unknowns, attempt.cost});
    agenda_.add({Task::Kind::Expand, index(goal), 0}, attempt.cost);
  }
  const AttemptId user = attempts.next_id();
  attempt.next_premise = premise;
  attempts.push_back(std::move(attempt));
  goals[goal].users.push_back(user);
  for (std::size_t nth = 0; nth < goals[goal].answers.size(); ++nth) wake(user, goal, nth);
}

void Search::answer(Attempt attempt) {
  // The arguments come first, so that their unknowns are numbered as those of a goal are.
  TermList arguments = instance(clauses[attempt.rule].conclusion, attempt.values);
  const auto arity = std::ssize(arguments);
  arguments.insert(arguments.end(), attempt.values.begin(), attempt.values.end());
  terms.renumber(arguments);
  TermList values(arguments.begin() + arity, arguments.end());
  arguments.resize(arity);
  if (!known_answers_.emplace(attempt.goal, arguments).second) return;

  Goal& goal = goals[attempt.goal];
  goal.complete = arguments == goal.arguments;
  const std::uint32_t cost = attempt.cost + cost_of_alternative(goal.answers.size());
  goal.answers.push_back(answers.next_id());
  answers.push_back(
      {attempt.rule, std::move(arguments), std::move(values), std::move(attempt.premises), cost});
  for (const AttemptId user : goal.users) wake(user, attempt.goal, goal.answers.size() - 1);
}

void Search::wake(AttemptId user, GoalId goal, std::size_t nth_answer) {
  const AnswerId answer = goals[goal].answers[nth_answer];
  agenda_.add({Task::Kind::Resume, index(user), index(answer)},
              std::max(attempts[user].cost, answers[answer].cost));
}

bool Search::unify(Attempt& attempt, const TermList& left, const TermList& right) {
  Substitution found;
  for (std::size_t at = 0; at < left.size(); ++at) {
    if (!terms.unify(left[at], right[at], found)) return false;
  }
  terms.apply(found, attempt.values);
  return true;
}

/// Decides the side conditions that can be decided. One may supply what another needs.
bool Search::settle(Attempt& attempt) {
  for (std::size_t at = 0; at < attempt.waiting.size();) {
    if (at == 0) attempt.needs = TermId::None;
    const Verdict verdict = decide(attempt, attempt.waiting[at]);
    if (verdict == Verdict::Fails) return false;
    if (verdict == Verdict::Holds) {
      attempt.waiting.erase(attempt.waiting.begin() + static_cast<std::ptrdiff_t>(at));
    }
    at = verdict == Verdict::Holds ? 0 : at + 1;
  }
  return true;
}

Search::Verdict Search::decide(Attempt& attempt, std::uint32_t condition) {
  const Balance balance =
      evaluator_.balance(clauses[attempt.rule].conditions[condition], attempt.values);
  if (balance.needs != TermId::None && !balance.is_hopeless) {
    if (attempt.needs == TermId::None) attempt.needs = balance.needs;
    return Verdict::Waits;
  }
  if (!balance.is_hopeless && unify(attempt, {balance.equal[0].first}, {balance.equal[0].second})) {
    return Verdict::Holds;
  }
  constexpr std::size_t enough = 5;
  Goal& goal = goals[attempt.goal];
  if (goal.answers.empty() && goal.refusals.size() < enough) {
    goal.refusals.push_back({attempt.rule, condition, attempt.values, balance.found});
  }
  return Verdict::Fails;
}

}  // namespace typecert::search
