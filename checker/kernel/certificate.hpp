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
  Steps() { ends_.push_back({}); }

  StepId add(const Step& step) {
    if (terms_.size() >= 0xFFF00000 || premises_.size() >= 0xFFF00000)
      throw Error(Status::Limit, "the derivation has more steps than can be addressed");
    if (step.witnesses.size() > 0xFFFF) malformed("no rule has so many witnesses");
    premises_.append(step.premises);
    terms_.append(step.conclusion);
    if (!step.witnesses.empty()) terms_.append(step.witnesses);
    ends_.push_back({std::uint32_t(premises_.size()), std::uint32_t(terms_.size()),
                     std::uint16_t(step.rule), std::uint16_t(step.witnesses.size())});
    return static_cast<StepId>(size() - 1);
  }
  Step operator[](StepId id) const {
    const End& from = ends_[index(id)];
    const End& to = ends_[index(id) + 1];
    const TermSpan terms = terms_.subspan(from.terms, to.terms - from.terms);
    return {RuleId{to.rule}, premises_.subspan(from.premises, to.premises - from.premises),
            terms.first(terms.size() - to.witnesses), terms.last(to.witnesses)};
  }
  [[nodiscard]] std::size_t size() const { return ends_.size() - 1; }

 private:
  friend class Builder;  // It drops the steps that no claim needs, in place.

  /// Where a step ends in the two arrays. Its terms are the conclusion's and then the witnesses.
  struct End {
    std::uint32_t premises, terms;
    std::uint16_t rule, witnesses;
  };
  Array<End> ends_;
  Array<StepId> premises_;
  Array<TermId> terms_;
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
