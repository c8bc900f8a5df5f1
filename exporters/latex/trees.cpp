#include "exporters/latex/trees.hpp"

#include <algorithm>

#include "exporters/display/outline.hpp"
#include "exporters/display/places.hpp"
#include "exporters/latex/inference.hpp"
#include "exporters/latex/names.hpp"

namespace typecert {
namespace {

// In lines.
constexpr std::size_t tallest_premise = 16;
constexpr std::size_t tallest_stacked = 3;
constexpr std::size_t most_elements = 12;  // Of a list, above one bar.

class Trees {
 public:
  Trees(const Typesetter& tex, const Macros& macros, Reading& reading,
        const std::vector<StepId>& roots)
      : tex_(tex),
        macros_(macros),
        reading_(reading),
        certificate_(reading.certificate()),
        book_(reading.book()),
        roots_(roots),
        names_(tex, book_, certificate_.terms),
        places_(certificate_.sources),
        located_(locate_steps(certificate_)) {
    for (const Rule& rule : reading.calculus().rules) lines_.push_back(book_.above_bar(rule));
    plan();
  }

  std::string conclusions() {
    constexpr std::size_t room_in_full = 1200;
    std::string text;
    for (const StepId root : roots_) {
      text += "\\medskip\\tcformula{\\tctreelink{" + number(root) + "}\\quad ";
      text += conclusion(root, room_in_full) + "}\n";
    }
    return text;
  }

  std::string trees() {
    std::string text;
    for (; !unset_.empty(); unset_.pop_front()) {
      const StepId id = unset_.front();
      text += "\n\\begin{tctree}{" + number(id) + "}{" + remark(id) + "}\n";
      text += "\\tcfit{" + tree(id) + "}\n\\end{tctree}\n";
      text += names_.definitions();
    }
    return text;
  }

 private:
  struct Plan {
    Box whole;  ///< With the premises that are not set apart.
    std::size_t conclusion = 0;
    std::uint32_t uses = 0;
    bool is_apart = false;
    bool is_folded = false;
    std::size_t number = 0;  ///< From 1, once a tree refers to it.
  };
  /// Above a bar stands a step, or else a side condition with its values.
  struct Above {
    std::optional<StepId> step;
    Phrase condition = {};
  };

  [[nodiscard]] std::vector<StepId> premises(StepId id) const {
    return reading_.shape().premises(id, most_elements);
  }

  void plan() {
    plans_.resize(certificate_.steps.size());
    for (const StepId root : roots_) plans_[root].is_apart = true;
    std::vector<StepId> steps;
    for (auto number = static_cast<std::uint32_t>(plans_.size()); number-- > 0;) {
      Plan& plan = plans_[StepId{number}];
      if (!plan.is_apart && plan.uses == 0) continue;
      plan.is_folded =
          !plan.is_apart && reading_.shape().role(StepId{number}) == Shape::Role::Library;
      if (plan.is_folded) {
        plan.whole = {std::string_view("(the library)").size()};
        continue;
      }
      steps.push_back(StepId{number});
      for (const StepId premise : premises(StepId{number})) ++plans_[premise].uses;
    }
    std::ranges::reverse(steps);
    for (const StepId id : steps) plan_step(id);
  }

  [[nodiscard]] bool is_leaf(StepId id) const {
    return plans_[id].is_folded || premises(id).empty();
  }

  void plan_step(StepId id) {
    const Rule& rule = reading_.rule(id);
    const std::vector<StepId> above = premises(id);
    for (const StepId premise : above) {
      Plan& plan = plans_[premise];
      if (is_leaf(premise)) continue;
      plan.is_apart |= plan.uses > 1 || plan.whole.height > tallest_premise ||
                       plan.whole.width > room_above(rule);
    }
    while (set_widest_apart(rule, above)) {
    }
    plans_[id].conclusion = names_.fit(book_.conclusion(certificate_.steps[id]));
    plans_[id].whole = inference_size(rule, sizes(lines_above(id)), plans_[id].conclusion);
  }

  /// Small premises may be stacked in rows, but tall trees must stand side by side.
  bool set_widest_apart(const Rule& rule, const std::vector<StepId>& above) {
    std::vector<Box> row;
    Plan* widest = nullptr;
    for (const StepId premise : above) {
      row.push_back(size(premise));
      if (row.back().height <= tallest_stacked || is_leaf(premise)) continue;
      if (widest == nullptr || row.back().width > widest->whole.width) widest = &plans_[premise];
    }
    if (widest == nullptr || row_width(row) <= room_above(rule)) return false;
    widest->is_apart = true;
    return true;
  }

  [[nodiscard]] Box size(StepId premise) const {
    const Plan& plan = plans_[premise];
    return plan.is_apart ? Box{plan.conclusion, 2} : plan.whole;
  }

  /// Where lists are spliced, the side conditions of their steps are lost, so a tree has none.
  [[nodiscard]] bool shows_conditions() const {
    return reading_.options().full || reading_.guide().spliced.empty();
  }

  std::vector<Above> lines_above(StepId id) {
    const Step step = certificate_.steps[id];
    const TermSpan values = reading_.values(id);
    std::vector<Above> found;
    std::vector<StepId> shown;
    for (const RuleLine& line : lines_[step.rule]) {
      if (!line.premise) {
        if (shows_conditions()) found.push_back({{}, instantiate(line.phrase, values)});
        continue;
      }
      const std::size_t before = shown.size();
      reading_.shape().splice(step.premises[*line.premise], shown, most_elements);
      for (const StepId premise : std::span(shown).subspan(before)) found.push_back({premise});
    }
    return found;
  }

  std::vector<Box> sizes(const std::vector<Above>& lines) {
    std::vector<Box> boxes;
    boxes.reserve(lines.size());
    for (const Above& line : lines)
      boxes.push_back(line.step ? size(*line.step) : Box{names_.fit(line.condition)});
    return boxes;
  }

  std::string tree(StepId id) {
    const std::vector<Above> lines = lines_above(id);
    const std::string below = conclusion(id);
    std::vector<std::string> above;
    above.reserve(lines.size());
    for (const Above& line : lines)
      above.push_back(line.step ? premise(*line.step) : names_.set(line.condition));
    return inference(tex_, reading_.rule(id), sizes(lines), above, below);
  }

  std::string premise(StepId id) {
    if (plans_[id].is_folded) return "\\tclibrary";
    if (!plans_[id].is_apart) return tree(id);
    return "\\tcsubtree{" + number(id) + "}{" + conclusion(id) + "}";
  }

  std::string conclusion(StepId id, std::size_t room_in_full = 0) {
    std::vector<std::string> arguments;
    for (const Token& token : book_.conclusion(certificate_.steps[id])) {
      if (token.is_term()) arguments.push_back(names_.set({token}, room_in_full));
    }
    return macros_.judgment(reading_.rule(id).conclusion.judgment, arguments);
  }

  std::string number(StepId id) {
    if (plans_[id].number == 0) {
      plans_[id].number = ++count_;
      unset_.push_back(id);
    }
    return std::to_string(plans_[id].number);
  }

  [[nodiscard]] std::string remark(StepId id) const {
    const SpanLabel* span = located_[id];
    std::string text = "step " + std::to_string(index(id));
    if (span != nullptr && span->step == id)
      text += ", $" + tex_.code(places_.describe(*span)) + "$";
    return text;
  }

  const Typesetter& tex_;
  const Macros& macros_;
  Reading& reading_;
  const Certificate& certificate_;
  const Phrasebook& book_;
  const std::vector<StepId>& roots_;
  Names names_;
  Places places_;
  Table<StepId, const SpanLabel*> located_;
  Table<RuleId, std::vector<RuleLine>> lines_;
  Table<StepId, Plan> plans_;
  std::deque<StepId> unset_;
  std::size_t count_ = 0;
};

}  // namespace

SetTrees set_trees(const Typesetter& tex, const Macros& macros, Reading& reading,
                   const std::vector<StepId>& roots) {
  Trees trees(tex, macros, reading, roots);
  std::string conclusions = trees.conclusions();
  return {std::move(conclusions), trees.trees()};
}

}  // namespace typecert
