#include "src/producer/runner.hpp"

#include "checker/text/notation.hpp"
#include "src/producer/goal_table.hpp"
#include "src/producer/procedures.hpp"

namespace typecert {
namespace {

// A goal's state is the number of its step, or one of these plus a position, or `abandoned`.
constexpr std::uint32_t under_way = 0x80000000;  ///< Of its frame.
constexpr std::uint32_t failed = 0xC0000000;     ///< Of its judgment and inputs in `failures_`.
constexpr std::uint32_t most_positions = 0x3FFF0000;
constexpr std::uint32_t abandoned = GoalTable::vacant - 1;

bool is_step(std::uint32_t state) { return state < under_way; }

}  // namespace

class Runner::Search {
 public:
  Search(Builder& builder, Runner& runner) : builder_(builder), runner_(runner) {}

  RunResult run(std::string_view name, const std::vector<TermId>& inputs, std::uint64_t fuel,
                const std::vector<Choice>& choices) {
    const JudgmentId judgment = calculus_.judgment(name);
    check_inputs(judgment, inputs);
    abandon_goals();  // A limit may have ended the last run.
    guide(choices);
    result_ = {};
    looped_ = false;
    const std::size_t steps_before = steps_.size();

    values_.append(inputs);
    request(judgment, 0);
    for (std::uint64_t round = 1; !frames_.empty(); ++round) {
      const std::uint64_t applications = steps_.size() - steps_before + frames_.size();
      if (applications > fuel) return out_of_fuel();
      if (round % (1 << 16) == 0) pause(applications);
      advance();
    }
    if (!choices_.empty() && is_step(answer_)) malformed("internal fault: choices are left over");
    result_.step = StepId{answer_};
    result_.end = is_step(answer_) ? RunResult::End::Derived
                  : looped_        ? RunResult::End::Looped
                                   : RunResult::End::Failed;
    return result_;
  }

 private:
  /// A goal under way. Its inputs and variables, its premises and its obligations are on top of
  /// shared stacks.
  struct Frame {
    const Choice* choice;
    const Action* action;  ///< The next of the rule's plan; null before a rule is started.
    GoalTable::Key key;
    JudgmentId judgment;
    RuleId rule;
    std::uint32_t tried;  ///< How many rules, the current one included.
    std::uint32_t inputs, variables, premises, obligations;
  };

  /// How a judgment's goals are treated in this run.
  struct Guidance {
    bool chosen = false;  ///< Each takes the next choice.
    bool shared = true;   ///< None can lead to a choice, so they may reuse answers.
  };

  void check_inputs(JudgmentId id, const std::vector<TermId>& inputs) const {
    const Judgment& judgment = calculus_.judgments[id];
    const std::vector<std::uint32_t>& positions = procedures_[id].inputs;
    bool fit = inputs.size() == positions.size();
    for (std::size_t i = 0; fit && i < inputs.size(); ++i) {
      fit = inputs[i] != TermId::None &&
            calculus_.sort_of(terms_, inputs[i]) == judgment.parameters[positions[i]];
    }
    if (!fit) malformed("these are not the inputs of " + judgment.name);
  }

  void guide(const std::vector<Choice>& choices) {
    choices_ = choices;
    guidance_.assign(calculus_.judgments.size(), {});
    for (const Choice& choice : choices)
      guidance_[calculus_.rules[choice.rule].conclusion.judgment] = {true, false};
    for (bool grew = !choices.empty(); std::exchange(grew, false);) {
      for (const Rule& rule : calculus_.rules) {
        for (const Assertion& premise : rule.premises) {
          if (!guidance_[premise.judgment].shared)
            grew = std::exchange(guidance_[rule.conclusion.judgment].shared, false) || grew;
        }
      }
    }
  }

  void pause(std::uint64_t applications) const {
    if (steps_.size() > under_way / 8 * 7 || values_.size() > most_positions ||
        frames_.size() > most_positions / 2)
      throw Error(Status::Limit, "the run has too many goals");
    if (runner_.on_progress) runner_.on_progress(applications);
  }

  /// The goal's inputs are the values from `start` on. Leaves its state in `answer_` if it has one,
  /// and otherwise starts a frame for it and returns false.
  bool request(JudgmentId judgment, std::uint32_t start) {
    const TermSpan inputs = values_.subspan(start);
    GoalTable::Key key = {};
    if (guidance_[judgment].shared) {
      key = goals_.key(judgment, inputs);
      answer_ = goals_.find_or_add(key, under_way + frames_.size(), [&](std::uint32_t state) {
        return is_goal(state, judgment, inputs);
      });
      if (answer_ != GoalTable::vacant) {
        if (!is_step(answer_)) note_failure(judgment, inputs);
        if (!is_step(answer_) && answer_ < failed && !std::exchange(looped_, true))
          note_goals_under_way();
        values_.resize(start);
        return true;
      }
    }
    const Choice* const choice =
        guidance_[judgment].chosen ? next_choice(judgment, inputs) : nullptr;
    frames_.push_back({choice, nullptr, key, judgment, RuleId{}, 0, start, size_of(values_),
                       size_of(premises_), size_of(obligations_)});
    return false;
  }

  /// Whether that is the state of this goal.
  [[nodiscard]] bool is_goal(std::uint32_t state, JudgmentId judgment, TermSpan inputs) const {
    if (state == abandoned) return false;
    if (state >= failed) {
      const TermId* const failure = &failures_[state - failed];
      return index(*failure) == index(judgment) &&
             std::equal(inputs.begin(), inputs.end(), failure + 1);
    }
    if (state >= under_way) {
      const Frame& frame = frames_[state - under_way];
      return frame.judgment == judgment && std::ranges::equal(inputs, inputs_of(frame));
    }
    const Step step = steps_[StepId{state}];
    return calculus_.rules[step.rule].conclusion.judgment == judgment &&
           std::ranges::equal(inputs, procedures_[judgment].inputs, {}, {},
                              [&](std::uint32_t i) { return step.conclusion[i]; });
  }

  const Choice* next_choice(JudgmentId judgment, TermSpan inputs) {
    if (choices_.empty() || calculus_.rules[choices_[0].rule].conclusion.judgment != judgment)
      malformed("internal fault: no choice is next for " + describe(judgment, inputs));
    return std::exchange(choices_, choices_.subspan(1)).data();
  }

  /// Works on the top frame until it has to wait for a premise, or is finished.
  void advance() {
    Frame& frame = frames_.back();
    for (bool going = frame.action != nullptr && take_answer(frame); going || next_rule(frame);) {
      const std::vector<Action>& actions = procedures_.plan(frame.rule).actions;
      const Action* const end = actions.data() + actions.size();
      for (going = true; going && frame.action != end;) {
        const Action& action = *frame.action++;
        if (action.premise == nullptr) {
          going = match(frame, *action.pattern, evaluate(frame, *action.value));
          continue;
        }
        const std::uint32_t start = size_of(values_);
        for (const std::uint32_t i : procedures_[action.premise->judgment].inputs)
          values_.push_back(evaluate(frame, action.premise->arguments[i]));
        if (!request(action.premise->judgment, start)) return;
        going = take_answer(frame);
      }
      if (going && obligations_hold(frame)) return pop(index(conclude(frame)));
      going = false;
    }
    fail(frame);
  }

  /// Starts the next rule whose conclusion matches the inputs.
  bool next_rule(Frame& frame) {
    const std::span<const RuleId> rules =
        frame.choice != nullptr ? std::span(&frame.choice->rule, 1)
                                : procedures_.candidates(frame.judgment, terms_, inputs_of(frame));
    while (frame.tried < rules.size()) {
      frame.rule = rules[frame.tried++];
      frame.action = nullptr;
      if (!match_inputs(frame)) continue;
      const Plan& plan = procedures_.plan(frame.rule);
      if (!plan.runnable) continue;
      frame.action = plan.actions.data();
      premises_.resize(frame.premises);
      return true;
    }
    return false;
  }

  bool match_inputs(const Frame& frame) {
    const Rule& rule = calculus_.rules[frame.rule];
    obligations_.resize(frame.obligations);
    values_.resize(frame.variables + rule.variables.size());
    std::ranges::fill(variables(frame), TermId::None);
    if (frame.choice != nullptr) {
      if (frame.choice->witnesses.size() != rule.witnesses) return false;
      std::ranges::copy(frame.choice->witnesses, variables(frame).begin());
    }
    const TermId* input = values_.data() + frame.inputs;
    for (const std::uint32_t i : procedures_[frame.judgment].inputs) {
      if (!match(frame, rule.conclusion.arguments[i], *input++)) return false;
    }
    return true;
  }

  /// Matches the outputs of the premise that was last requested.
  bool take_answer(const Frame& frame) {
    if (!is_step(answer_)) return false;
    const Assertion& premise = *frame.action[-1].premise;
    const TermSpan concluded = steps_[StepId{answer_}].conclusion;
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
    const Procedure& procedure = procedures_[frame.judgment];
    conclusion_.resize(rule.conclusion.arguments.size());
    for (const TermId* input = values_.data() + frame.inputs; const auto i : procedure.inputs)
      conclusion_[i] = *input++;
    for (const std::uint32_t i : procedure.outputs)
      conclusion_[i] = evaluate(frame, rule.conclusion.arguments[i]);
    const StepId step = steps_.add({frame.rule, premises_.subspan(frame.premises), conclusion_,
                                    variables(frame).first(rule.witnesses)});
    if (frame.choice != nullptr && frame.choice->span) {
      builder_.locate(step, builder_.concluded(step, frame.choice->subject), *frame.choice->span);
    }
    return step;
  }

  void fail(const Frame& frame) {
    if (frame.choice != nullptr) wrong_choice(frame);
    if (failures_.size() > most_positions) throw Error(Status::Limit, "the run has too many goals");
    note_failure(frame.judgment, inputs_of(frame));
    const std::uint32_t state = failed + size_of(failures_);
    failures_.push_back(TermId{index(frame.judgment)});
    failures_.append(inputs_of(frame));
    pop(state);
  }

  void pop(std::uint32_t state) {
    const Frame& frame = frames_.back();
    if (guidance_[frame.judgment].shared)
      goals_.replace(frame.key, under_way + frames_.size() - 1, state);
    values_.resize(frame.inputs);
    premises_.resize(frame.premises);
    obligations_.resize(frame.obligations);
    frames_.resize(frames_.size() - 1);
    answer_ = state;
  }

  void abandon_goals() {
    while (!frames_.empty()) pop(abandoned);
    values_.resize(0);
  }

  RunResult out_of_fuel() {
    note_goals_under_way();
    result_.deepest = result_.under_way.front();
    result_.end = RunResult::End::OutOfFuel;
    abandon_goals();
    return result_;
  }

  void note_goals_under_way() {
    result_.under_way.clear();
    std::vector<bool> seen(calculus_.judgments.size());
    for (std::size_t depth = frames_.size(); depth > 0; --depth) {
      const Frame& frame = frames_[depth - 1];
      if (!seen[index(frame.judgment)])
        result_.under_way.push_back(goal(frame.judgment, inputs_of(frame), depth));
      seen[index(frame.judgment)] = true;
    }
  }

  void note_failure(JudgmentId judgment, TermSpan inputs) {
    if (frames_.size() > result_.deepest.depth || result_.deepest.depth == 0)
      result_.deepest = goal(judgment, inputs, frames_.size());
  }

  [[nodiscard]] FailedGoal goal(JudgmentId judgment, TermSpan inputs, std::size_t depth) const {
    std::vector<TermId> arguments(calculus_.judgments[judgment].parameters.size());
    for (std::size_t i = 0; i < inputs.size(); ++i)
      arguments[procedures_[judgment].inputs[i]] = inputs[i];
    return {judgment, std::move(arguments), depth};
  }

  [[nodiscard]] std::string describe(JudgmentId judgment, TermSpan inputs) const {
    return Printer{calculus_, terms_}.judgment(judgment, goal(judgment, inputs, 0).arguments);
  }

  [[noreturn]] void wrong_choice(const Frame& frame) {
    const Rule& rule = calculus_.rules[frame.rule];
    std::string where;
    if (frame.action != nullptr && frame.action != procedures_.plan(frame.rule).actions.data()) {
      const Action& action = frame.action[-1];
      where = action.premise != nullptr
                  ? " at its premise " + calculus_.judgments[action.premise->judgment].name
                  : " at " + Printer{calculus_, terms_}.expr(*action.value, rule.variables,
                                                             variables(frame));
    }
    malformed("internal fault: rule " + rule.name + " fails" + where + " for " +
              describe(frame.judgment, inputs_of(frame)));
  }

  static std::uint32_t size_of(const auto& stack) { return stack.size(); }
  [[nodiscard]] TermSpan inputs_of(const Frame& frame) const {
    return values_.subspan(frame.inputs, frame.variables - frame.inputs);
  }
  [[nodiscard]] Bindings variables(const Frame& frame) const {
    return values_.subspan(frame.variables);
  }
  TermId evaluate(const Frame& frame, const Expr& expr) {
    return machine_.evaluate(expr, variables(frame));
  }
  bool match(const Frame& frame, const Expr& pattern, TermId term) {
    return machine_.match(pattern, term, variables(frame), obligations_);
  }

  Builder& builder_;
  Runner& runner_;
  const Calculus& calculus_ = builder_.calculus();
  const Terms& terms_ = builder_.terms();
  Steps& steps_ = builder_.steps();
  Machine& machine_ = builder_.machine();
  Procedures procedures_{calculus_};
  GoalTable goals_;
  Array<TermId> failures_;

  Table<JudgmentId, Guidance> guidance_;
  std::span<const Choice> choices_;
  Array<Frame> frames_;
  Array<TermId> values_, conclusion_;
  Array<StepId> premises_;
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
  if (!result) malformed("internal fault: the choices do not derive " + std::string(judgment));
  return result.step;
}

}  // namespace typecert
