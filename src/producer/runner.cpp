#include "src/producer/runner.hpp"

#include "checker/text/notation.hpp"
#include "src/producer/goal_table.hpp"
#include "src/producer/modes.hpp"

namespace typecert {
namespace {

using GoalId = GoalTable::GoalId;

// A goal's state is its step or one of these.
constexpr std::uint32_t under_way = GoalTable::fresh - 1;
constexpr std::uint32_t failed = GoalTable::fresh - 2;

/// A judgment's argument positions by mode, and the rules worth trying for it.
struct Procedure {
  std::vector<std::uint32_t> inputs, outputs;
  /// The input whose constructor best tells the rules apart, and the rules for each constructor.
  std::optional<std::size_t> key;
  std::vector<std::vector<RuleId>> by_constructor;
  std::vector<RuleId> rules;
};

void index_rules(const Calculus& calculus, const Judgment& judgment, Procedure& procedure) {
  const auto pattern = [&](RuleId rule, std::size_t input) -> const Expr& {
    return calculus.rules[rule].conclusion.arguments[procedure.inputs[input]];
  };
  std::ptrdiff_t best = 1;
  for (std::size_t i = 0; i < procedure.inputs.size(); ++i) {
    const auto told = std::ranges::count_if(procedure.rules, [&](RuleId rule) {
      return pattern(rule, i).kind == Expr::Kind::Constructor;
    });
    if (told <= best) continue;
    best = told;
    procedure.key = i;
  }
  if (!procedure.key) return;
  const SortId sort = judgment.parameters[procedure.inputs[*procedure.key]];
  const std::vector<ConstructorId>& constructors = calculus.sorts[sort].constructors;
  procedure.by_constructor.resize(index(constructors.back()) + 1);
  for (const RuleId rule : procedure.rules) {
    const Expr& key = pattern(rule, *procedure.key);
    for (const ConstructorId id : constructors) {
      if (key.kind != Expr::Kind::Constructor || key.id == index(id))
        procedure.by_constructor[index(id)].push_back(rule);
    }
  }
}

}  // namespace

class Runner::Search {
 public:
  Search(Builder& builder, Runner& runner)
      : builder_(builder),
        runner_(runner),
        calculus_(builder.calculus()),
        machine_(builder.machine()) {
    procedures_.resize(calculus_.judgments.size());
    for (const Rule& rule : calculus_.rules) {
      const RuleId id = plans_.next_id();
      plans_.push_back(plan_for(calculus_, rule));
      if (plans_.back().runnable && rule.witnesses == 0)
        procedures_[rule.conclusion.judgment].rules.push_back(id);
    }
    for (std::uint32_t j = 0; j < procedures_.size(); ++j) {
      const Judgment& judgment = calculus_.judgments[JudgmentId{j}];
      Procedure& procedure = procedures_[JudgmentId{j}];
      for (std::uint32_t i = 0; i < judgment.is_output.size(); ++i) {
        (judgment.is_output[i] ? procedure.outputs : procedure.inputs).push_back(i);
      }
      index_rules(calculus_, judgment, procedure);
    }
  }

  RunResult run(std::string_view name, const std::vector<TermId>& inputs, std::uint64_t fuel,
                const std::vector<Choice>& choices) {
    const JudgmentId judgment = calculus_.judgment(name);
    check_inputs(judgment, inputs);
    guided_.assign(calculus_.judgments.size(), false);
    for (const Choice& choice : choices)
      guided_[index(calculus_.rules[choice.rule].conclusion.judgment)] = true;
    choices_ = choices;
    mark_unshared();
    result_ = {};
    looped_ = false;
    const std::size_t steps_before = builder_.steps().size();

    request(judgment, inputs);
    for (std::uint64_t round = 1; !frames_.empty(); ++round) {
      const std::uint64_t applications = builder_.steps().size() - steps_before + frames_.size();
      if (applications > fuel) return abandon();
      if (round % (1 << 18) == 0 && runner_.on_progress) runner_.on_progress(applications);
      advance();
    }
    if (!choices_.empty() && answer_ < failed)
      throw Error(Status::Rejected, "internal fault: choices are left over");
    result_.step = StepId{answer_};
    result_.end = answer_ < failed ? RunResult::End::Derived
                  : looped_        ? RunResult::End::Looped
                                   : RunResult::End::Failed;
    return result_;
  }

 private:
  /// A goal under way. Its variables, premises and obligations are on top of shared stacks.
  struct Frame {
    GoalId goal;
    std::uint32_t candidate;  ///< How many rules have been tried, the current one included.
    const Choice* choice;
    RuleId rule;
    std::uint32_t action;  ///< The next of the rule's plan.
    std::uint32_t bindings, premises, obligations;
  };

  void check_inputs(JudgmentId id, const std::vector<TermId>& inputs) const {
    const Judgment& judgment = calculus_.judgments[id];
    const std::vector<std::uint32_t>& positions = procedures_[id].inputs;
    bool fit = inputs.size() == positions.size();
    for (std::size_t i = 0; fit && i < inputs.size(); ++i) {
      fit = inputs[i] != TermId::None &&
            calculus_.sort_of(builder_.terms(), inputs[i]) == judgment.parameters[positions[i]];
    }
    if (!fit) throw Error(Status::Rejected, "these are not the inputs of " + judgment.name);
  }

  /// A goal whose derivation may take choices must take its own, so it cannot reuse an answer.
  void mark_unshared() {
    unshared_ = guided_;
    for (bool grew = !choices_.empty(); grew;) {
      grew = false;
      for (const Rule& rule : calculus_.rules) {
        for (const Assertion& premise : rule.premises) {
          if (!unshared_[index(premise.judgment)] || unshared_[index(rule.conclusion.judgment)])
            continue;
          unshared_[index(rule.conclusion.judgment)] = grew = true;
        }
      }
    }
  }

  /// Leaves the goal's outcome in `answer_` if it is known, and otherwise starts a frame for it.
  void request(JudgmentId judgment, TermSpan inputs) {
    const GoalId goal =
        unshared_[index(judgment)] ? goals_.add(judgment, inputs) : goals_.find(judgment, inputs);
    answer_ = goals_.state(goal);
    if (answer_ == under_way) looped_ = true;
    if (answer_ == under_way || answer_ == failed) note_failure(goal);
    if (answer_ != GoalTable::fresh) return;
    const Choice* choice = nullptr;
    if (guided_[index(judgment)]) {
      if (choices_.empty() || calculus_.rules[choices_[0].rule].conclusion.judgment != judgment) {
        throw Error(Status::Rejected, "internal fault: no choice is next for " + describe(goal));
      }
      choice = choices_.data();
      choices_ = choices_.subspan(1);
    }
    goals_.set_state(goal, under_way);
    frames_.push_back(
        {goal, 0, choice, {}, 0, size_of(bindings_), size_of(premises_), size_of(obligations_)});
  }

  /// Works on the top frame until it has to wait for a premise, or is finished.
  void advance() {
    Frame& frame = frames_.back();
    bool going = frame.candidate > 0 && take_answer(frame);
    while (going || next_rule(frame)) {
      const std::vector<Action>& actions = plans_[frame.rule].actions;
      for (going = true; going && frame.action < actions.size();) {
        const Action& action = actions[frame.action++];
        if (action.premise == nullptr) {
          going = match(frame, *action.pattern, evaluate(frame, *action.value));
          continue;
        }
        scratch_.clear();
        for (const std::uint32_t i : procedures_[action.premise->judgment].inputs) {
          scratch_.push_back(evaluate(frame, action.premise->arguments[i]));
        }
        request(action.premise->judgment, scratch_);
        if (answer_ == GoalTable::fresh) return;
        going = take_answer(frame);
      }
      if (going && obligations_hold(frame)) return pop(index(conclude(frame)));
      going = false;
    }
    if (frame.choice != nullptr) wrong_choice(frame);
    note_failure(frame.goal);
    pop(failed);
  }

  /// Starts the next rule whose conclusion matches the inputs.
  bool next_rule(Frame& frame) {
    const Procedure& procedure = procedures_[goals_.judgment(frame.goal)];
    const std::span<const RuleId> rules = candidates(frame, procedure);
    while (frame.candidate < rules.size()) {
      frame.rule = rules[frame.candidate++];
      const Rule& rule = calculus_.rules[frame.rule];
      discard(frame);
      for (std::size_t i = 0; i < rule.variables.size(); ++i) bindings_.push_back(TermId::None);
      if (frame.choice != nullptr) {
        if (frame.choice->witnesses.size() != rule.witnesses || !plans_[frame.rule].runnable)
          return false;
        std::ranges::copy(frame.choice->witnesses, bindings_.begin() + frame.bindings);
      }
      std::size_t i = 0;
      while (
          i < procedure.inputs.size() &&
          match(frame, rule.conclusion.arguments[procedure.inputs[i]], goals_.input(frame.goal, i)))
        ++i;
      frame.action = 0;
      if (i == procedure.inputs.size()) return true;
    }
    return false;
  }

  [[nodiscard]] std::span<const RuleId> candidates(const Frame& frame,
                                                   const Procedure& procedure) const {
    if (frame.choice != nullptr) return {&frame.choice->rule, 1};
    if (!procedure.key) return procedure.rules;
    return procedure
        .by_constructor[index(builder_.terms().head(goals_.input(frame.goal, *procedure.key)))];
  }

  /// Matches the outputs of the premise that was last requested.
  bool take_answer(const Frame& frame) {
    if (answer_ >= failed) return false;
    const Assertion& premise = *plans_[frame.rule].actions[frame.action - 1].premise;
    const TermSpan concluded = builder_.steps()[StepId{answer_}].conclusion;
    for (const std::uint32_t i : procedures_[premise.judgment].outputs) {
      if (!match(frame, premise.arguments[i], concluded[i])) return false;
    }
    premises_.push_back(StepId{answer_});
    return true;
  }

  bool obligations_hold(const Frame& frame) {
    for (std::size_t i = frame.obligations; i < obligations_.size(); ++i) {
      if (evaluate(frame, *obligations_[i].expr) != obligations_[i].term) return false;
    }
    return true;
  }

  StepId conclude(const Frame& frame) {
    const Rule& rule = calculus_.rules[frame.rule];
    const Procedure& procedure = procedures_[rule.conclusion.judgment];
    scratch_.resize(rule.conclusion.arguments.size());
    for (std::size_t i = 0; i < procedure.inputs.size(); ++i)
      scratch_[procedure.inputs[i]] = goals_.input(frame.goal, i);
    for (const std::uint32_t i : procedure.outputs)
      scratch_[i] = evaluate(frame, rule.conclusion.arguments[i]);
    const StepId step =
        builder_.steps().add({frame.rule, std::span(premises_).subspan(frame.premises), scratch_,
                              variables(frame).first(rule.witnesses)});
    if (frame.choice != nullptr && frame.choice->span) {
      builder_.locate(step, scratch_.at(frame.choice->subject), *frame.choice->span);
    }
    return step;
  }

  void pop(std::uint32_t outcome) {
    goals_.set_state(frames_.back().goal, outcome);
    discard(frames_.back());
    frames_.pop_back();
    answer_ = outcome;
  }

  void discard(const Frame& frame) {
    bindings_.resize(frame.bindings);
    premises_.resize(frame.premises);
    obligations_.resize(frame.obligations);
  }

  RunResult abandon() {
    while (!frames_.empty()) pop(GoalTable::fresh);
    result_.end = RunResult::End::OutOfFuel;
    return result_;
  }

  void note_failure(GoalId goal) {
    if (frames_.size() > result_.deepest.depth || result_.deepest.depth == 0)
      result_.deepest = failure(goal);
  }

  [[nodiscard]] FailedGoal failure(GoalId goal) const {
    const JudgmentId judgment = goals_.judgment(goal);
    FailedGoal result{judgment,
                      std::vector<TermId>(calculus_.judgments[judgment].parameters.size()),
                      frames_.size()};
    const std::vector<std::uint32_t>& inputs = procedures_[judgment].inputs;
    for (std::size_t i = 0; i < inputs.size(); ++i)
      result.arguments[inputs[i]] = goals_.input(goal, i);
    return result;
  }

  [[nodiscard]] std::string describe(GoalId goal) const {
    return Printer{calculus_, builder_.terms()}.judgment(goals_.judgment(goal),
                                                         failure(goal).arguments);
  }

  [[noreturn]] void wrong_choice(const Frame& frame) {
    const Rule& rule = calculus_.rules[frame.rule];
    std::string where;
    if (frame.action > 0) {
      const Action& action = plans_[frame.rule].actions[frame.action - 1];
      where = action.premise != nullptr
                  ? " at its premise " + calculus_.judgments[action.premise->judgment].name
                  : " at " + Printer{calculus_, builder_.terms()}.expr(
                                 *action.value, rule.variables, variables(frame));
    }
    throw Error(Status::Rejected, "internal fault: rule " + rule.name + " fails" + where + " for " +
                                      describe(frame.goal));
  }

  template <class Item>
  static std::uint32_t size_of(const std::vector<Item>& stack) {
    return static_cast<std::uint32_t>(stack.size());
  }
  Bindings variables(const Frame& frame) { return Bindings(bindings_).subspan(frame.bindings); }
  TermId evaluate(const Frame& frame, const Expr& expr) {
    return machine_.evaluate(expr, variables(frame));
  }
  bool match(const Frame& frame, const Expr& pattern, TermId term) {
    return machine_.match(pattern, term, variables(frame), obligations_);
  }

  Builder& builder_;
  Runner& runner_;
  const Calculus& calculus_;
  Machine& machine_;
  Table<RuleId, Plan> plans_;
  Table<JudgmentId, Procedure> procedures_;
  GoalTable goals_;

  std::vector<bool> guided_, unshared_;
  std::span<const Choice> choices_;
  std::vector<Frame> frames_;
  std::vector<TermId> bindings_, scratch_;
  std::vector<StepId> premises_;
  std::vector<Obligation> obligations_;
  std::uint32_t answer_ = failed;
  bool looped_ = false;
  RunResult result_;
};

Runner::Runner(Builder& builder) : search_(std::make_unique<Search>(builder, *this)) {}
Runner::~Runner() = default;

RunResult Runner::run(std::string_view judgment, const std::vector<TermId>& inputs,
                      std::uint64_t fuel) {
  return search_->run(judgment, inputs, fuel, {});
}

StepId Runner::replay(std::string_view judgment, const std::vector<TermId>& inputs,
                      const std::vector<Choice>& choices) {
  const RunResult result = search_->run(judgment, inputs, unlimited, choices);
  if (!result)
    throw Error(Status::Rejected,
                "internal fault: the choices do not derive " + std::string(judgment));
  return result.step;
}

}  // namespace typecert
