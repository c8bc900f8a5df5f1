// Types the result of big-step evaluation, with the environments of its closures.
#pragma once

#include "src/producer/builder.hpp"

namespace typecert::miniml {

/// Derives `value_has_type(value, type)`, where `program` has that type and that value.
StepId type_value(Builder& builder, TermId program, TermId value, TermId type);

}  // namespace typecert::miniml
