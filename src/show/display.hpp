// The lines that `typecert show` prints.
#pragma once

#include "exporters/display/abridge.hpp"
#include "exporters/display/places.hpp"
#include "exporters/display/reading.hpp"
#include "src/show/walk.hpp"

namespace typecert {

struct DisplayOptions {
  std::uint64_t width = 100;  ///< Of a judgment, in characters.
  bool conditions = false;    ///< Whether rows are followed by their side conditions.
};

class Display {
 public:
  Display(Reading& reading, const DisplayOptions& options);

  std::string row(const TreeRow& row);
  /// The step's source line, its rule, and the values of the rule's variables.
  std::string explanation(StepId id);
  /// The step's rule, with a mark at the line that fails if the step is refused.
  [[nodiscard]] std::string figure(StepId id) const;
  [[nodiscard]] Place excerpt(const SpanLabel& span) const;

  std::string conclusion(StepId id);
  std::vector<std::string> conditions(StepId id);
  /// Where the phrase stands that the step is labelled with.
  [[nodiscard]] std::optional<Place> place(StepId id) const;

 private:
  /// The conclusion, less the arguments that the display file calls quiet.
  std::string brief_conclusion(StepId id);
  /// The step's place, if there are several sources and the last that was named is another.
  std::string change_of_file(StepId id);

  Reading& reading_;
  const Certificate& certificate_;
  const Phrasebook& book_;
  DisplayOptions options_;
  Abridger abridger_;
  Places places_;
  Table<StepId, const SpanLabel*> labels_;
  std::optional<std::uint32_t> last_source_;
};

}  // namespace typecert
