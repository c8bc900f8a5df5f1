// Type inference for Standard ML.
#pragma once

#include "src/languages/language.hpp"
#include "src/languages/sml/syntax/terms.hpp"
#include "src/producer/runner.hpp"

namespace typecert::sml {

struct Inferred {
  /// With these, the runner derives `typed` for the program. The first is for the rule `Typed`, and
  /// its witness is `NoFacts`.
  std::vector<Choice> choices;
  Scalars scalars;
  /// The variables that the user's program leaves bound, those in structures by their long names.
  std::vector<Binding> bindings;
  std::vector<Note> warnings;
};

/// Throws the first type error.
Inferred infer(Builder& builder, const Program& program, const std::vector<Text>& sources,
               const Limits& limits);

}  // namespace typecert::sml
