// A program as version 1 read it: its files in one scope, after edition 1 of the library.
#pragma once

#include "src/producer/builder.hpp"

namespace typecert::sml::version_1 {

/// The `program` term of these source files. `large` says of each integer constant in them, in
/// order, whether it is an `IntInf.int`.
TermId program_term(Builder& builder, std::vector<Text> sources, const std::vector<bool>& large);

}  // namespace typecert::sml::version_1
