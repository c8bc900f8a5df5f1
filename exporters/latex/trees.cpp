#include "exporters/latex/trees.hpp"

#include <algorithm>

#include "checker/kernel/kernel.hpp"
#include "exporters/display/outline.hpp"
#include "exporters/display/places.hpp"
#include "exporters/latex/inference.hpp"
#include "exporters/latex/names.hpp"

namespace typecert {
namespace {

// In lines.
constexpr std::size_t tallest_premise = 16;
constexpr std::size_t tallest_stacked = 3;

class Trees {
 public:
  Trees(const Typesetter& tex, const Certificate& certificate)
      : tex_(tex),
        certificate_(certificate),
        checker_(certificate_),
        book_(*certificate.calculus),
        names_(tex, book_, certificate_.terms),
        places_(certificate.sources),
        located_(locate_steps(certificate)) {
    for (const Rule& rule : certificate.calculus->rules) lines_.push_back(book_.above_bar(rule));
    plan();
  }

  std::string claims() {
    std::string text = "\\section{Claims}\n\\aboutclaims\n\n";
    for (const StepId claim : certificate_.claims) {
      constexpr std::size_t room_in_full = 1200;
      text += "\\medskip\\formula{\\treelink{" + number(claim) + "}\\quad ";
      text += names_.set(book_.conclusion(certificate_.steps[claim]), room_in_full) + "}\n";
    }
    const std::string definitions = names_.definitions();
    return text + (definitions.empty() ? "" : "\nwhere\n" + definitions);
  }

  void append_trees(std::string& text) {
    text += "\n\\section{Derivation}\n\\abouttrees\n";
    for (; !unset_.empty(); unset_.pop_front()) {
      const StepId id = unset_.front();
      text += "\n\\begin{tree}{" + number(id) + "}{" + remark(id) + "}\n";
      text += "\\fit{" + tree(id) + "}\n\\end{tree}\n";
      text += names_.definitions();
    }
  }

 private:
  struct Plan {
    Box whole;  ///< With the premises that are not set apart.
    std::size_t conclusion = 0;
    std::uint32_t uses = 0;
    bool is_apart = false;
    std::size_t number = 0;  ///< From 1, once a tree refers to it.
  };

  [[nodiscard]] const Rule& rule_of(const Step& step) const {
    return certificate_.calculus->rules[step.rule];
  }

  void plan() {
    plans_.resize(certificate_.steps.size());
    for (std::uint32_t id = 0; id < plans_.size(); ++id) checker_.check(StepId{id});
    std::vector<StepId> steps = reading_order(certificate_);
    for (const StepId claim : certificate_.claims) plans_[claim].is_apart = true;
    for (const StepId id : steps) {
      for (const StepId premise : certificate_.steps[id].premises) ++plans_[premise].uses;
    }
    std::ranges::sort(steps);
    for (const StepId id : steps) plan_step(id);
  }

  void plan_step(StepId id) {
    const Step step = certificate_.steps[id];
    const Rule& rule = rule_of(step);
    for (const StepId premise : step.premises) {
      Plan& above = plans_[premise];
      if (certificate_.steps[premise].premises.empty()) continue;
      above.is_apart |= above.uses > 1 || above.whole.height > tallest_premise ||
                        above.whole.width > room_above(rule);
    }
    while (set_widest_apart(step)) {
    }
    plans_[id].conclusion = names_.fit(book_.conclusion(step));
    plans_[id].whole = inference_size(rule, sizes(step, conditions(id)), plans_[id].conclusion);
  }

  /// Small premises may be stacked in rows, but tall trees must stand side by side.
  bool set_widest_apart(const Step& step) {
    std::vector<Box> row;
    Plan* widest = nullptr;
    for (const StepId premise : step.premises) {
      row.push_back(size(premise));
      if (row.back().height <= tallest_stacked) continue;
      if (certificate_.steps[premise].premises.empty()) continue;
      if (widest == nullptr || row.back().width > widest->whole.width) widest = &plans_[premise];
    }
    if (widest == nullptr || row_width(row) <= room_above(rule_of(step))) return false;
    widest->is_apart = true;
    return true;
  }

  [[nodiscard]] Box size(StepId premise) const {
    const Plan& plan = plans_[premise];
    return plan.is_apart ? Box{plan.conclusion, 2} : plan.whole;
  }

  /// For each line above the bar, the side condition with its values; for a premise, nothing.
  std::vector<Phrase> conditions(StepId id) {
    const TermSpan values = checker_.check(id);
    std::vector<Phrase> phrases;
    for (const RuleLine& line : lines_[certificate_.steps[id].rule]) {
      phrases.push_back(line.premise ? Phrase() : instantiate(line.phrase, values));
    }
    return phrases;
  }

  std::vector<Box> sizes(const Step& step, const std::vector<Phrase>& phrases) {
    std::vector<Box> boxes;
    for (const RuleLine& line : lines_[step.rule]) {
      const Phrase& phrase = phrases[boxes.size()];
      boxes.push_back(line.premise ? size(step.premises[*line.premise]) : Box{names_.fit(phrase)});
    }
    return boxes;
  }

  std::string tree(StepId id) {
    const Step step = certificate_.steps[id];
    const std::vector<Phrase> phrases = conditions(id);
    const std::string below = conclusion(id);
    std::vector<std::string> above;
    for (const RuleLine& line : lines_[step.rule]) {
      const Phrase& phrase = phrases[above.size()];
      above.push_back(line.premise ? premise(step.premises[*line.premise]) : names_.set(phrase));
    }
    return inference(tex_, rule_of(step), sizes(step, phrases), above, below);
  }

  std::string premise(StepId id) {
    if (!plans_[id].is_apart) return tree(id);
    return "\\subtree{" + number(id) + "}{" + conclusion(id) + "}";
  }

  std::string conclusion(StepId id) { return names_.set(book_.conclusion(certificate_.steps[id])); }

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
  Certificate certificate_;  ///< A copy: finding the values of variables makes new terms.
  StepChecker checker_;
  Phrasebook book_;
  Names names_;
  Places places_;
  Table<StepId, const SpanLabel*> located_;
  Table<RuleId, std::vector<RuleLine>> lines_;
  Table<StepId, Plan> plans_;
  std::deque<StepId> unset_;
  std::size_t count_ = 0;
};

}  // namespace

std::string claims_and_trees(const Typesetter& tex, const Certificate& certificate) {
  Trees trees(tex, certificate);
  std::string text = trees.claims();
  trees.append_trees(text);
  return text;
}

}  // namespace typecert
