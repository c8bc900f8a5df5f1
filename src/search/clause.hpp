// A rule in the form that the search uses.
#pragma once

#include "checker/kernel/calculus.hpp"

namespace typecert::search {

/// Each computed part of the conclusion or a premise is replaced by a new variable, and a side
/// condition equates the two. Conjunctions are split, and `a == b` becomes `a = b`. So judgments
/// can be unified at once, and both sides of a condition once they have values.
Rule clause_of(Rule rule);

}  // namespace typecert::search
