// Runs a typed program, and types its result and its final store.
#pragma once

#include "src/languages/language.hpp"
#include "src/producer/runner.hpp"

namespace typecert::sml {

/// Rule applications. At about 70 bytes each, a run that does not end stays within a few GB.
inline constexpr std::uint64_t default_fuel = 50'000'000;

struct Run {
  std::optional<std::string> value;  ///< Of the last variable bound, or the uncaught exception.
  std::optional<Effects> effects;
  std::optional<Error> stopped;
};

/// `typed` is the step that `choices` derive. This claims the typing. If the run ends, it also
/// claims `preserved`, and gives each of `bindings` its value.
Run run(Builder& builder, StepId typed, const std::vector<Choice>& choices, const Request& request,
        std::vector<Binding>& bindings);

}  // namespace typecert::sml
