// The fair search: it finds a derivation if there is one, but in no particular order.
//
// It is tabled resolution. Each goal, up to the names of its unknowns, is worked on once, and every
// attempt that needs it as a premise is resumed with each of its answers. So transitivity does not
// loop, and when no task is left, there is no derivation. Side conditions wait until enough is
// known; if one still waits at the end of its rule, the unknown that it needs is guessed.
#pragma once

#include <set>

#include "src/search/agenda.hpp"
#include "src/search/clause.hpp"
#include "src/search/evaluator.hpp"
#include "src/search/guesses.hpp"

namespace typecert::search {

enum class GoalId : std::uint32_t {};
enum class AttemptId : std::uint32_t {};
enum class AnswerId : std::uint32_t { None = 0xFFFFFFFF };

/// One rule, part of the way to an answer for one goal.
struct Attempt {
  GoalId goal;
  RuleId rule;
  TermList values;                     ///< Of the clause's variables.
  std::uint32_t unknowns;              ///< The next free number.
  std::vector<std::uint32_t> waiting;  ///< The side conditions that are not yet decided.
  std::vector<AnswerId> premises;
  std::uint32_t cost;
  std::size_t next_premise = 0;
  TermId needs = TermId::None;  ///< The unknown that the first waiting side condition needs.
};

struct Goal {
  JudgmentId judgment;
  TermList arguments;
  std::uint32_t unknowns;
  std::uint32_t cost;
  std::vector<AnswerId> answers = {};
  std::vector<AttemptId> users = {};
  std::vector<Refusal> refusals = {};  ///< The first few.
  bool complete = false;               ///< An answer is as general as the goal.
};

/// Every instance of it is derivable.
struct Answer {
  RuleId rule;
  TermList arguments, values;
  std::vector<AnswerId> premises;
  std::uint32_t cost;
};

class Search {
 public:
  enum class End { Found, Exhausted, OutOfFuel };
  /// The question is the one premise of a clause of its own, whose goal this is.
  static constexpr GoalId root{0};

  /// `known` holds the constants of the question.
  Search(const Calculus& calculus, const Terms& known, const Assertion& question,
         const std::vector<Variable>& variables);

  /// Goes on until the question has so many answers, or `spent` has passed `fuel`.
  End run(std::uint64_t fuel, std::size_t wanted = 1);
  /// A unit of fuel is one task, or the handling of some dozens of term nodes.
  [[nodiscard]] std::uint64_t spent() const { return agenda_.added() + terms.fuel(); }

  /// The arguments of a clause's premise or conclusion, given the values of its variables.
  TermList instance(const Assertion& assertion, const TermList& values);

  OpenTerms terms;
  Guesses guesses;
  Table<RuleId, Rule> clauses;
  Table<GoalId, Goal> goals;
  Table<AttemptId, Attempt> attempts;
  Table<AnswerId, Answer> answers;
  Table<RuleId, std::uint64_t> tries;  ///< How often each clause was begun or resumed.

 private:
  struct Task {
    enum class Kind : std::uint8_t { Expand, Resume, Guess } kind;
    std::uint32_t subject;  ///< The goal to expand, or the attempt to go on with.
    std::uint32_t number;   ///< Of the answer to resume with, or of the guess.
  };
  enum class Verdict { Holds, Fails, Waits };

  void expand(GoalId goal);
  void begin(GoalId goal, RuleId rule);
  void resume(Attempt attempt, AnswerId answer);
  void guess(AttemptId id, std::uint32_t number);
  void advance(Attempt attempt);
  void await_premise(Attempt attempt, std::size_t premise);
  void answer(Attempt attempt);
  void wake(AttemptId user, GoalId goal, std::size_t nth_answer);

  bool unify(Attempt& attempt, const TermList& left, const TermList& right);
  bool settle(Attempt& attempt);
  Verdict decide(Attempt& attempt, std::uint32_t condition);
  std::optional<std::size_t> choose_premise(const Attempt& attempt);

  Evaluator evaluator_;
  Table<JudgmentId, std::vector<RuleId>> rules_of_;
  std::map<std::pair<JudgmentId, TermList>, GoalId> goal_ids_;
  std::set<std::pair<GoalId, TermList>> known_answers_;
  Agenda<Task> agenda_;
};

}  // namespace typecert::search
