// From the syntax tree to the terms of schemas/sml-1/syntax.rules.
#pragma once

#include <unordered_set>

#include "src/languages/sml/syntax/ast.hpp"
#include "src/producer/builder.hpp"

namespace typecert::sml {

/// The `program` term. The integer constants in `large` become `LargeLit`. Sites are numbered from
/// 0, library first, in the order of the term's arguments, each phrase before its parts.
TermId to_term(Builder& builder, const Program& program,
               const std::unordered_set<const Constant*>& large);

}  // namespace typecert::sml
