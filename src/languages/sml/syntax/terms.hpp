// From the syntax tree to the terms of schemas/sml-2/syntax.rules.
#pragma once

#include <unordered_map>

#include "src/languages/sml/syntax/ast.hpp"
#include "src/producer/builder.hpp"

namespace typecert::sml {

/// The width of the type that overloading gave a constant. One that is absent has the width of the
/// dialect's `int`, `word`, `real`, `char` or `string`.
using Scalars = std::unordered_map<const Constant*, int>;

/// The `program` term.
///
/// Each `Source` and `Define` numbers its own sites from 0, in the order of the term's arguments,
/// each phrase before its parts. They are themselves numbered in that order: from 1 upwards in the
/// user's program, and from -1 downwards in the library.
TermId to_term(Builder& builder, const Program& program, const Scalars& scalars);

}  // namespace typecert::sml
