// From the syntax tree to the terms of schemas/sml-1/syntax.rules.
#pragma once

#include <functional>

#include "src/languages/sml/syntax/ast.hpp"
#include "src/producer/builder.hpp"

namespace typecert::sml::version_1 {

/// Whether the integer constant at this place is an `IntInf.int`. It is asked of each in turn.
using IsLarge = std::function<bool(Span)>;

/// The `program` term. Sites are numbered from 0, library first, in the order of the term's
/// arguments, each phrase before its parts.
TermId to_term(Builder& builder, const Program& program, const IsLarge& is_large);

}  // namespace typecert::sml::version_1
