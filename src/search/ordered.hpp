// The search that keeps rule order: depth first, by unification, with backtracking.
//
// It goes in rounds, each with a budget for steps that are shots in the dark, and a greatest depth.
// What a round leaves untried for want of either is a *cut*; a round without one has tried all.
// There are three kinds of goal.
//
// - A *closed* goal has no unknown, so any one derivation will do. It is solved once, with as small
//   a budget as can be, and if cuts leave it open the fair search is asked about it.
// - A *firm* goal has no unknown in its inputs. Its rules are tried in order, free of charge. A
// rule
//   that asks the same goal again is put off to a second pass, which is charged for.
// - A *loose* goal is charged for each rule, unless that takes apart an input that is known.
//
// An answer is in doubt if a firm goal went on to a later rule after a cut under an earlier one.
#pragma once

#include "src/authoring/goal.hpp"
#include "src/search/explain.hpp"
#include "src/search/rebuild.hpp"
#include "src/search/store.hpp"

namespace typecert::search {

/// Receives each line of a trace, with its depth. It returns whether it wants more.
using Tracer = std::function<bool(std::size_t, const std::string&)>;

class OrderedSearch {
 public:
  struct Round {
    std::uint32_t budget, depth;
    std::uint64_t patience;  ///< Once there is a cut, the round ends when `spent` passes this.
    std::uint64_t fuel;      ///< It ends in any case when `spent` passes this.
    std::uint64_t advice;    ///< The fuel for each question to the fair search.
    bool wants_instances;  ///< An unknown that is left in an answer gets each value, not just one.
  };
  enum class End { Stopped, Exhausted, Cut, OutOfFuel };
  /// Receives an answer and what puts it in doubt, if anything. It returns whether to go on.
  using Receiver = std::function<bool(Solution, std::string)>;

  /// `known` holds the constants of the question.
  OrderedSearch(const Rules& rules, const Terms& known, const Question& question, Builder& builder,
                Tracer tracer);

  End run(const Round& round, const Receiver& receiver);

  [[nodiscard]] std::uint64_t spent() const { return spent_ + terms_.fuel(); }
  [[nodiscard]] bool went_too_deep() const { return too_deep_; }
  /// The deepest premise that had no answer.
  Explanation explain();
  /// The goal of the first cut, in the last round that made one; or else empty.
  std::string first_cut();

  Table<RuleId, std::uint64_t> tries;  ///< How often each clause was applied.

 private:
  using Cell = Store::Cell;
  using Index = std::uint32_t;
  static constexpr Index none = 0xFFFFFFFF;
  static constexpr std::uint64_t bit(std::uint32_t number) {
    return std::uint64_t{1} << number % 64;
  }

  /// What is known of a closed or firm goal, up to the names of its unknowns.
  struct Entry {
    Cell under_way = 0;  ///< One more than the number of its call.
    std::optional<StepId> step;
    bool refuted = false;
    std::uint32_t round = 0;  ///< The last in which cuts left it open, and then with what budget.
    std::uint32_t budget = 0;
    bool advised = false;  ///< Whether the fair search was asked in that round.
  };

  struct Call {
    enum class Kind : std::uint8_t { Root, Closed, Firm, Loose, Hinted } kind = Kind::Root;
    JudgmentId judgment = {};
    Index arguments = 0;  ///< Where they start in `cells_`.
    Index parent = none;  ///< The frame of which it is a premise, and which premise.
    Index premise = 0;
    std::uint32_t depth = 0;
    std::uint32_t budget = 0;                       ///< On entry.
    std::uint32_t allowance = 0;                    ///< What its rules may use of that.
    Index choice = 0, waiting = 0, failure = none;  ///< The search's state on entry.
    std::uint64_t cuts = 0;
    Entry* entry = nullptr;
    const Hint* hint = nullptr;
    Index rule = 0;                    ///< The position of the one that is being tried.
    std::optional<RuleId> doubt = {};  ///< The first under which there was a cut.
    std::uint64_t looping = 0;         ///< The positions, modulo 64, of the rules that are put off.
    std::uint64_t enclosing = 0;  ///< The judgments, modulo 64, not to ask the fair search about.
    bool second_pass = false, repeats = false, answered = false;
    bool is_general = false;  ///< Its outputs are distinct unknowns.
    bool is_watched = false;  ///< A side condition outside it could turn down its answers.
    bool depends = false;     ///< It met a goal that is under way further out.
    bool is_spare = false;    ///< It only serves a further answer to a goal that has had one.
  };

  /// A rule applied to a call. The slot of a premise is 0 until it is derived; then it is 2n + 1
  /// for step n, or 2n + 2 for frame n.
  struct Frame {
    RuleId rule;
    Index call, values, slots;
    std::optional<RuleId> doubt;
  };

  /// A side condition that waits for an unknown, in a chain with the others that wait for it.
  struct Suspension {
    Index frame, condition;
    TermId needs;
    Cell next, done;
  };

  /// A place to come back to: the further rules of a call, or the further guesses at an unknown.
  struct Choice {
    Index call;
    Index frame;
    TermId unknown;
    std::uint32_t budget;
    std::uint32_t next;
    std::size_t trail;
    Index calls, frames, cells, slots, suspensions, unknowns, waiting;
  };

  struct Failure {
    std::uint32_t depth;
    JudgmentId judgment;
    TermList arguments;
    RuleId user;
    std::optional<RuleId> given;  ///< By the hint.
    std::vector<Refusal> refusals;
  };

  // Going forward (ordered.cpp). Each returns false to have the search go back.
  bool step(const Receiver& receiver);
  [[nodiscard]] std::optional<Index> choose_premise(const Frame& frame);
  bool call(Index premise);
  void classify(Call& made, const TermList& arguments);
  bool meet_again(Call& made);
  bool enter(Index call, RuleId rule);
  bool match(const Expr& pattern, TermId term, TermList& values);
  bool follow_hint(const Hint& hint, const TermList& values);
  bool decide(Index frame, Index condition);
  bool wake();
  bool has_refuted_premise(const Frame& frame);
  bool leave();
  void conclude_closed(Index call, StepId step);

  // Going back (ordered_choices.cpp).
  void push_choice(Index call, TermId unknown);
  void restore(const Choice& choice);
  bool retry();
  bool next_guess();
  bool next_rule();
  [[nodiscard]] std::optional<std::uint32_t> price(const Call& call, RuleId rule);
  bool give_up();
  std::optional<StepId> ask_fair_search(const Call& call);
  void cut(const Call& call);
  void note_failure(const Call& call);

  // Reading the state (ordered_results.cpp).
  TermList resolved(Index first, std::size_t count);
  TermList values_of(const Frame& frame);
  TermList arguments_of(const Call& call);
  TermList closed(TermList terms);
  TermId key(JudgmentId judgment, TermList arguments);
  StepId extract(Cell slot, std::string& doubt);
  std::string describe(const Call& call);
  std::string describe(Refusal refusal);
  void trace(std::size_t depth, const std::function<std::string()>& line);

  const Rules& rules_;
  const Question& question_;
  Builder& builder_;
  Tracer tracer_;
  OpenTerms terms_;
  Guesses guesses_;
  Evaluator evaluator_{terms_};
  Store store_{terms_};
  Copier copier_{terms_.arena, builder_.terms()};
  Describer describer_;
  Table<RuleId, Rule> clauses_;
  Table<JudgmentId, std::vector<RuleId>> in_order_, for_closed_;
  Table<JudgmentId, std::uint8_t> has_refuted_;
  std::unordered_map<TermId, Entry> entries_;
  std::unordered_map<TermId, StepId> steps_;

  std::vector<Call> calls_;
  std::vector<Frame> frames_;
  TermList cells_;
  std::deque<Cell> slots_;
  std::deque<Suspension> suspensions_;
  std::vector<Choice> choices_;
  Index frame_ = 0;    ///< The one that is being worked on.
  Index waiting_ = 0;  ///< How many suspensions are not done.
  std::uint32_t budget_ = 0;

  Round round_ = {};
  std::uint32_t round_number_ = 0;
  std::uint64_t spent_ = 0, cuts_ = 0;
  bool stopped_ = false, too_deep_ = false;
  std::optional<std::pair<JudgmentId, TermList>> first_cut_;
  std::vector<Failure> failures_;
  Index failure_ = none;                  ///< The deepest of this round that still matters.
  std::optional<Failure> first_failure_;  ///< That of the first round that had one.
  std::vector<std::pair<Index, Refusal>> refusals_;  ///< Of the calls that are under way.
};

}  // namespace typecert::search
