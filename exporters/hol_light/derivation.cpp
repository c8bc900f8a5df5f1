#include <unordered_map>

#include "exporters/hol_light/data.hpp"

namespace typecert::hol_light {
namespace {

template <class Ids, class Number>
std::string numbers(const Ids& ids, const Number& number) {
  std::string text;
  for (const auto id : ids) text += (text.empty() ? "" : " ") + std::to_string(number(id));
  return text;
}

class Writer {
 public:
  explicit Writer(const Certificate& certificate)
      : certificate_(certificate), calculus_(*certificate.calculus), terms_(certificate.terms) {}

  DerivationData write() && {
    for (std::uint32_t n = 0; n < certificate_.steps.size(); ++n) {
      add_step(certificate_.steps[StepId{n}]);
    }
    for (const StepId id : certificate_.claims) add_claim(id);
    return std::move(data_);
  }

 private:
  [[nodiscard]] std::string term_numbers(TermSpan terms) const {
    return numbers(terms, [&](TermId term) { return numbers_.at(term); });
  }

  /// (constructor term...), or a literal
  [[nodiscard]] std::string record(TermId term) const {
    const ConstructorId head = terms_.head(term);
    if (head == ConstructorId::Integer || head == ConstructorId::String) {
      return literal(terms_, term);
    }
    const TermSpan parts = terms_.arguments(term);
    return "(" + word(calculus_.constructors[head].name) + (parts.empty() ? "" : " ") +
           term_numbers(parts) + ")";
  }

  /// Writes the terms and their parts, parts first, unless they are already written.
  void add_terms(TermSpan roots) {
    std::vector<TermId> pending(roots.begin(), roots.end());
    while (!pending.empty()) {
      const TermId term = pending.back();
      const std::size_t height = pending.size();
      for (const TermId part : terms_.arguments(term)) {
        if (!numbers_.contains(part)) pending.push_back(part);
      }
      if (pending.size() > height) continue;
      pending.pop_back();
      const auto number = static_cast<std::uint32_t>(numbers_.size());
      if (numbers_.try_emplace(term, number).second) data_.records.push_back(record(term));
    }
  }

  /// (rule (premise...) (conclusion's term...) (witness...))
  void add_step(const Step& step) {
    add_terms(step.conclusion);
    add_terms(step.witnesses);
    data_.records.push_back(
        "(" + word(calculus_.rules[step.rule].name) + " (" + numbers(step.premises, index<StepId>) +
        ") (" + term_numbers(step.conclusion) + ") (" + term_numbers(step.witnesses) + "))");
  }

  void add_claim(StepId id) {
    const Step step = certificate_.steps[id];
    Claim claim = {calculus_.rules[step.rule].conclusion.judgment, {}, id};
    for (const TermId term : step.conclusion) claim.arguments.push_back(numbers_.at(term));
    data_.claims.push_back(std::move(claim));
  }

  const Certificate& certificate_;
  const Calculus& calculus_;
  const Terms& terms_;
  std::unordered_map<TermId, std::uint32_t> numbers_;
  DerivationData data_;
};

}  // namespace

DerivationData derivation_data(const Certificate& certificate) {
  return Writer(certificate).write();
}

}  // namespace typecert::hol_light
