// Reads a passage as phrases of a grammar, or says what is wrong with it.
#pragma once

#include <functional>

#include "src/authoring/chart.hpp"

namespace typecert::authoring {

/// The longest phrase at `at` that may end where it does. `at` moves past it.
Tree parse_phrase(const Grammar& grammar, const Passage& passage, Names names, const Type& type,
                  std::size_t& at, const std::function<bool(std::size_t)>& may_end);

/// The whole passage as one phrase.
Tree parse_whole(const Grammar& grammar, const Passage& passage, Names names, const Type& type);

/// The whole passage as premises or as equations. One ends at the end of a line or at two spaces,
/// if what follows can then be read.
std::vector<Tree> parse_statements(const Grammar& grammar, const Passage& passage,
                                   const Type& type);

}  // namespace typecert::authoring
