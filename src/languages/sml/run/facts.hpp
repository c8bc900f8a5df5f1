// The facts of schemas/sml-2/facts.rules, which tie a store typing to the program's derivation.
#pragma once

#include "src/producer/builder.hpp"

namespace typecert::sml {

/// The `facts` term that the steps up to `typed` demand. They were derived with `NoFacts`.
TermId collect_facts(Builder& builder, StepId typed);

}  // namespace typecert::sml
