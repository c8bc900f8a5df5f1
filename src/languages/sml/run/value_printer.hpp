// Prints run-time values in Standard ML's syntax.
#pragma once

#include "src/producer/builder.hpp"

namespace typecert::sml {

/// References are followed through the store of `state`. A cycle shows as "...", and a long value
/// is cut off with "…".
std::string print_value(Builder& builder, TermId state, TermId value);

}  // namespace typecert::sml
