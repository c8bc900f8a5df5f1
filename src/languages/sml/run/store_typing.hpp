// Derives type preservation for one run, by the rules of schemas/sml-1/store-typing.rules.
#pragma once

#include "src/producer/builder.hpp"

namespace typecert::sml {

/// `typed` and `ran` are the program's `typed` and `program_runs` steps. Gives the `preserved`
/// step.
StepId prove_preservation(Builder& builder, StepId typed, StepId ran, const Limits& limits);

}  // namespace typecert::sml
