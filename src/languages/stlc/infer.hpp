#pragma once

#include "src/languages/common/program.hpp"
#include "src/producer/builder.hpp"

namespace typecert::stlc {

/// Derives `has_type(Empty, program, type)`, or throws a rejection at the first type error.
StepId infer(Builder& builder, const Program& program, const Text& text);

}  // namespace typecert::stlc
