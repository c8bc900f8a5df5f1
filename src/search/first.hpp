// Tells whether the runner's derivation is surely the first in rule order.
#pragma once

#include "src/producer/builder.hpp"

namespace typecert::search {

/// The runner passes over rules that it cannot run, and tries only one answer to each premise. So
/// this holds only if, at each step, the inputs alone rule out every earlier rule.
bool is_surely_first(Builder& builder, StepId root);

}  // namespace typecert::search
