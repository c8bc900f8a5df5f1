// A certificate in memory. Nothing in it is believed until `check` has passed it.
#pragma once

#include <memory>

#include "checker/kernel/calculus.hpp"

namespace typecert {

enum class StepId : std::uint32_t {};

/// One rule application. The spans last until the next step is added.
struct Step {
  RuleId rule;
  std::span<const StepId> premises;
  TermSpan conclusion;  ///< The arguments of the rule's judgment.
  TermSpan witnesses;   ///< The values of the variables that the rule declares with `choose`.
};

class Steps {
 public:
  StepId add(const Step& step) {
    if (terms_.size() >= 0xFFF00000 || premises_.size() >= 0xFFF00000) {
      throw Error(Status::Limit, "the derivation has more steps than can be addressed");
    }
    for (const StepId premise : step.premises) premises_.push_back(premise);
    for (const TermId term : step.conclusion) terms_.push_back(term);
    const auto witnesses = static_cast<std::uint32_t>(terms_.size());
    for (const TermId term : step.witnesses) terms_.push_back(term);
    ends_.push_back({step.rule, static_cast<std::uint32_t>(premises_.size()), witnesses,
                     static_cast<std::uint32_t>(terms_.size())});
    return static_cast<StepId>(size() - 1);
  }
  Step operator[](StepId id) const {
    const End& from = ends_[index(id)];
    const End& to = ends_[index(id) + 1];
    return {to.rule, std::span(premises_).subspan(from.premises, to.premises - from.premises),
            TermSpan(terms_).subspan(from.witnesses, to.conclusion - from.witnesses),
            TermSpan(terms_).subspan(to.conclusion, to.witnesses - to.conclusion)};
  }
  [[nodiscard]] std::size_t size() const { return ends_.size() - 1; }

 private:
  /// Where each part of a step ends in the two arrays.
  struct End {
    RuleId rule;
    std::uint32_t premises, conclusion, witnesses;
  };
  std::vector<End> ends_ = {End{}};
  std::vector<StepId> premises_;
  std::vector<TermId> terms_;
};

/// Labels for people. The kernel ignores them.
struct SourceLabel {
  std::string name, sha256, text;
};
/// Step `step` is about `term`, which stands at bytes [begin, end) of a source's text.
struct SpanLabel {
  StepId step;
  TermId term;
  std::uint32_t source, begin, end;
};

struct Certificate {
  explicit Certificate(std::shared_ptr<const Calculus> rules, const Limits& limits = {})
      : calculus(std::move(rules)), terms(calculus->constants) {
    terms.limits = limits;
  }

  std::shared_ptr<const Calculus> calculus;
  Terms terms;
  Steps steps;
  std::vector<StepId> claims;
  std::vector<SourceLabel> sources;
  std::vector<SpanLabel> spans;
};

}  // namespace typecert
