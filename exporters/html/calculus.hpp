// The calculus's part of the page's data.
#pragma once

#include "exporters/display/reading.hpp"

namespace typecert {

/// The way to a variable's value: 0 for the conclusion or a premise's number from 1, then an
/// argument at each level. Empty if the variable stands nowhere in them.
using Path = std::vector<std::size_t>;
std::vector<Path> variable_paths(const Rule& rule);

std::string calculus_data(const Reading& reading);

}  // namespace typecert
