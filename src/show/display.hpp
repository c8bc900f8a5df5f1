// The lines that `typecert show` prints.
#pragma once

#include "checker/kernel/kernel.hpp"
#include "exporters/display/abridge.hpp"
#include "exporters/display/places.hpp"
#include "src/show/walk.hpp"

namespace typecert {

struct DisplayOptions {
  std::uint64_t width = 100;  ///< Of a judgment, in characters.
  bool conditions = false;    ///< Whether rows are followed by their side conditions.
  bool plain = false;         ///< Whether constructors stand in place of notation.
};

class Display {
 public:
  Display(const Checked& checked, const DisplayOptions& options);

  std::string row(const TreeRow& row);
  /// The step's source line, its rule, and the values of the rule's variables.
  std::string explanation(StepId id);

  std::string conclusion(StepId id);
  std::vector<std::string> conditions(StepId id);
  /// Where the phrase stands that the step is labelled with.
  [[nodiscard]] std::optional<Place> place(StepId id) const;
  [[nodiscard]] const Rule& rule(StepId id) const {
    return certificate_.calculus->rules[certificate_.steps[id].rule];
  }

 private:
  [[nodiscard]] std::string figure(const Rule& rule) const;
  [[nodiscard]] std::string excerpt(const SpanLabel& span) const;

  DisplayOptions options_;
  Certificate certificate_;  ///< A copy: finding the values of variables makes new terms.
  StepChecker checker_;
  Phrasebook book_;
  Abridger abridger_;
  Places places_;
  Table<StepId, const SpanLabel*> labels_;
};

}  // namespace typecert
