// Type inference for Standard ML.
#pragma once

#include <unordered_set>

#include "src/languages/language.hpp"
#include "src/languages/sml/syntax/ast.hpp"
#include "src/producer/runner.hpp"

namespace typecert::sml {

struct Inferred {
  /// With these, the runner derives `typed` for the program.
  std::vector<Choice> choices;
  /// The integer constants that overloading resolved to `IntInf.int`.
  std::unordered_set<const Constant*> large;
  /// The variables that the user's program leaves bound, those in structures by their long names.
  std::vector<Binding> bindings;
  std::vector<Note> warnings;
};

/// Throws the first type error.
Inferred infer(Builder& builder, const Program& program, const std::vector<Text>& sources,
               const Limits& limits);

}  // namespace typecert::sml
