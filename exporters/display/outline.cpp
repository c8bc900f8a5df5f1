#include "exporters/display/outline.hpp"

#include <algorithm>
#include <ranges>
#include <tuple>

namespace typecert {
namespace {

/// The labels in the order of their terms, and then of their places.
class LabelsByTerm {
 public:
  explicit LabelsByTerm(const std::vector<SpanLabel>& spans) {
    for (const SpanLabel& span : spans) labels_.push_back(&span);
    std::ranges::stable_sort(labels_, {}, key);
  }

  /// The term's first label from the start of `near` on, or else its first of all.
  [[nodiscard]] const SpanLabel* find(TermId term, const SpanLabel* near) const {
    const SpanLabel* found = near == nullptr ? nullptr : from({term, near->source, near->begin});
    return found != nullptr ? found : from({term, 0, 0});
  }

 private:
  using Key = std::tuple<TermId, std::uint32_t, std::uint32_t>;
  static Key key(const SpanLabel* span) { return {span->term, span->source, span->begin}; }

  [[nodiscard]] const SpanLabel* from(const Key& least) const {
    const auto found = std::ranges::lower_bound(labels_, least, {}, key);
    return found != labels_.end() && (*found)->term == std::get<0>(least) ? *found : nullptr;
  }

  std::vector<const SpanLabel*> labels_;
};

}  // namespace

std::vector<StepId> reading_order(const Certificate& certificate) {
  std::vector<StepId> order;
  std::vector<bool> met(certificate.steps.size());
  std::vector<StepId> waiting(certificate.claims.rbegin(), certificate.claims.rend());
  while (!waiting.empty()) {
    const StepId id = waiting.back();
    waiting.pop_back();
    if (met[index(id)]) continue;
    met[index(id)] = true;
    order.push_back(id);
    const auto premises = certificate.steps[id].premises;
    waiting.insert(waiting.end(), premises.rbegin(), premises.rend());
  }
  return order;
}

Table<StepId, const SpanLabel*> locate_steps(const Certificate& certificate) {
  Table<StepId, const SpanLabel*> located;
  located.resize(certificate.steps.size());
  if (certificate.spans.empty()) return located;
  for (const SpanLabel& span : certificate.spans) {
    if (located[span.step] == nullptr) located[span.step] = &span;
  }
  const LabelsByTerm labels(certificate.spans);
  Table<StepId, const SpanLabel*> below = located;
  for (auto number = static_cast<std::uint32_t>(located.size()); number-- > 0;) {
    const StepId id{number};
    const Step step = certificate.steps[id];
    const Judgment& judgment =
        certificate.calculus->judgments[certificate.calculus->rules[step.rule].conclusion.judgment];
    for (std::size_t at = 0; at < step.conclusion.size() && located[id] == nullptr; ++at) {
      // A result that happens to be spelt in the program does not come from there.
      if (!judgment.is_output[at]) located[id] = labels.find(step.conclusion[at], below[id]);
    }
    for (const StepId premise : step.premises) {
      if (below[premise] == nullptr) below[premise] = located[id] ? located[id] : below[id];
    }
  }
  return located;
}

const SpanLabel* label_around(const Certificate& certificate, StepId step) {
  const Table<StepId, const SpanLabel*> located = locate_steps(certificate);
  for (std::uint32_t user = index(step); user < located.size() && !located[step]; ++user) {
    if (std::ranges::count(certificate.steps[StepId{user}].premises, step) > 0) step = StepId{user};
  }
  return located[step];
}

}  // namespace typecert
