// Derives type preservation for one run, by the rules of schemas/sml-2/store-typing.rules.
#pragma once

#include "src/producer/builder.hpp"

namespace typecert::sml {

/// `elaborated` is the program's `program_elaborates` step, with its facts, and `ran` its
/// `program_runs` step. Gives the `preserved` step.
StepId prove_preservation(Builder& builder, StepId elaborated, StepId ran);

}  // namespace typecert::sml
