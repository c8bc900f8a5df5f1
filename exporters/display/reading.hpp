// A certificate made ready for any display: checked, worded and shaped.
#pragma once

#include "checker/text/diagnosis.hpp"
#include "exporters/display/phrase.hpp"
#include "exporters/display/shape.hpp"
#include "exporters/display/sugar.hpp"

namespace typecert {

struct ReadingOptions {
  bool plain = false;             ///< Constructors stand in place of notation.
  bool full = false;              ///< No step is spliced or folded.
  std::size_t longest_quote = 0;  ///< In characters. With 0, the sources are not quoted.
  bool rules_only = false;        ///< The certificate is empty, and only carries the calculus.
};

class Reading {
 public:
  /// It checks the certificate. A refusal that concerns no step is thrown; any other is kept, and
  /// steps are then trimmed or padded to a shape that can be shown.
  Reading(Certificate certificate, Wording wording, const std::optional<Text>& display_file,
          const ReadingOptions& options);
  Reading(const Reading&) = delete;
  Reading& operator=(const Reading&) = delete;

  [[nodiscard]] const Certificate& certificate() const { return certificate_; }
  /// Under its author's names.
  [[nodiscard]] const Calculus& calculus() const {
    return wording_.renamed ? *wording_.renamed : *certificate_.calculus;
  }
  [[nodiscard]] const Rule& rule(StepId id) const {
    return calculus().rules[certificate_.steps[id].rule];
  }
  [[nodiscard]] const ReadingOptions& options() const { return options_; }
  [[nodiscard]] const Wording& wording() const { return wording_; }
  [[nodiscard]] const Guide& guide() const { return guide_; }
  [[nodiscard]] const Phrasebook& book() const { return book_; }
  [[nodiscard]] const Shape& shape() const { return shape_; }
  Sugar& sugar() { return sugar_; }

  /// Why the kernel refuses the certificate, if it does.
  [[nodiscard]] const std::optional<Diagnosis>& refusal() const { return refusal_; }
  [[nodiscard]] std::optional<StepId> refused_step() const {
    return refusal_ ? refusal_->fault.step : std::nullopt;
  }
  /// Which line of the refused step's figure fails: one above the bar, or else the conclusion.
  [[nodiscard]] std::optional<std::size_t> failing_line() const;
  /// Whether the step is not known to follow from its premises.
  [[nodiscard]] bool is_faulty(StepId id) const { return faulty_.contains(id); }

  /// The values of the rule's variables, which last until the next call. An unknown one is "?".
  TermSpan values(StepId id);

 private:
  std::optional<Diagnosis> examine();
  void find_faulty_steps(StepId first);
  void mend_steps();

  ReadingOptions options_;
  Certificate certificate_;
  Wording wording_;
  StepChecker checker_;
  std::unordered_map<StepId, std::vector<TermId>> faulty_;  ///< With their variables' values.
  std::optional<Diagnosis> refusal_;
  Guide guide_;
  Sugar sugar_;
  Phrasebook book_;
  Shape shape_;
};

}  // namespace typecert
