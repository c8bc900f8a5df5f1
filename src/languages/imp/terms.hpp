// Syntax tree to the terms of schemas/imp-1/syntax.rules.
#pragma once

#include "src/languages/imp/syntax.hpp"
#include "src/producer/builder.hpp"

namespace typecert::imp {

using NodeTerms = Table<NodeId, TermId>;

/// The term of each node.
NodeTerms make_terms(Builder& builder, const Program& program);

}  // namespace typecert::imp
