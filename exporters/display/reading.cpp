#include "exporters/display/reading.hpp"

#include <algorithm>

namespace typecert {
namespace {

const std::vector<SortId>& sorts_of(const Calculus& calculus, const Step& step) {
  return calculus.judgments[calculus.rules[step.rule].conclusion.judgment].parameters;
}

bool is_well_sorted(const Certificate& certificate, const Step& step) {
  const Calculus& calculus = *certificate.calculus;
  return std::ranges::equal(step.conclusion, sorts_of(calculus, step), {},
                            [&](TermId term) { return calculus.sort_of(certificate.terms, term); });
}

}  // namespace

Reading::Reading(Certificate certificate, Wording wording, const std::optional<Text>& display_file,
                 const ReadingOptions& options)
    : options_(options),
      certificate_(std::move(certificate)),
      wording_(std::move(wording)),
      checker_(certificate_),
      refusal_(examine()),
      guide_(display_file ? load_guide(*display_file, *certificate_.calculus, certificate_.terms)
                          : Guide{}),
      sugar_(certificate_, guide_, options.longest_quote),
      book_(calculus(), options.plain ? Phrasebook::Formats::None : Phrasebook::Formats::All,
            {&wording_, &guide_, &sugar_}),
      shape_([&] {
        if (refusal_) mend_steps();
        return options.full ? Shape(certificate_) : Shape(certificate_, guide_, wording_);
      }()) {
  for (const auto& step : faulty_) shape_.keep(step.first);
  if (const auto refused = refused_step()) {
    shape_.keep(*refused);
    for (const StepId premise : certificate_.steps[*refused].premises) shape_.keep(premise);
  }
}

std::optional<Diagnosis> Reading::examine() {
  if (options_.rules_only) return std::nullopt;
  std::optional<Diagnosis> found = diagnose(certificate_);
  if (!found) return found;
  if (!found->fault.step) throw Error(found->error);
  find_faulty_steps(*found->fault.step);
  return found;
}

void Reading::find_faulty_steps(StepId first) {
  const Steps& steps = certificate_.steps;
  for (std::uint32_t number = index(first); number < steps.size(); ++number) {
    const StepId id{number};
    // The kernel may evaluate a premise's arguments, which it takes to have their sorts.
    const bool can_examine = std::ranges::all_of(steps[id].premises, [&](StepId premise) {
      return premise >= id || is_well_sorted(certificate_, steps[premise]);
    });
    try {
      if (!can_examine) {
        faulty_[id] = {};
      } else if (checker_.examine(id)) {
        faulty_[id].assign(checker_.bindings().begin(), checker_.bindings().end());
      }
    } catch (const Error&) {
      faulty_[id] = {};  // A limit that is reached later must not hide the refusal.
    }
  }
}

void Reading::mend_steps() {
  const TermId unknown = sugar_.quotation("?");
  Steps mended;
  for (std::uint32_t number = 0; number < certificate_.steps.size(); ++number) {
    const Step step = certificate_.steps[StepId{number}];
    std::vector<StepId> premises(step.premises.begin(), step.premises.end());
    std::erase_if(premises, [&](StepId premise) { return index(premise) >= number; });
    std::vector<TermId> conclusion(step.conclusion.begin(), step.conclusion.end());
    conclusion.resize(sorts_of(*certificate_.calculus, step).size(), unknown);
    mended.add({step.rule, premises, conclusion, step.witnesses});
  }
  certificate_.steps = std::move(mended);
  std::erase_if(certificate_.claims,
                [&](StepId claim) { return index(claim) >= certificate_.steps.size(); });
  for (auto& [id, values] : faulty_) {
    values.resize(rule(id).variables.size(), TermId::None);
    std::ranges::replace(values, TermId::None, unknown);
  }
}

std::optional<std::size_t> Reading::failing_line() const {
  const std::optional<StepId> step = refused_step();
  if (!refusal_ || !step) return std::nullopt;
  const std::vector<RuleLine> lines = book_.above_bar(rule(*step));
  if (refusal_->part == Diagnosis::Part::Conclusion) return lines.size();
  const bool is_premise = refusal_->part == Diagnosis::Part::Premise;
  if (!is_premise && refusal_->part != Diagnosis::Part::Condition) return std::nullopt;
  std::size_t count = 0;
  for (std::size_t at = 0; at < lines.size(); ++at) {
    if (lines[at].premise.has_value() == is_premise && ++count == refusal_->number) return at;
  }
  return std::nullopt;
}

TermSpan Reading::values(StepId id) {
  const auto found = faulty_.find(id);
  return found == faulty_.end() ? checker_.check(id) : TermSpan(found->second);
}

}  // namespace typecert
