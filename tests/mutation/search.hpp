// Finds a step that fails one line of a rule and no other.
#pragma once

#include "tests/mutation/mutator.hpp"

namespace typecert::mutation {

/// The kernel refuses the result at the dropped line, and the weakened rule, if it loads, takes it.
std::optional<Forgery> find_forgery(const Weakening& weakening, const Corpus& corpus, Bench& bench,
                                    Mutator& mutator);

}  // namespace typecert::mutation
