// Selects, by names alone, the parts of the library that a program can reach.
#pragma once

#include "src/languages/sml/library/files.hpp"

namespace typecert::sml {

/// Moves those declarations out of `files`. A structure keeps only the members that are reached,
/// and is ascribed only their specifications.
std::vector<TopDec> select_library(LibraryFiles& files, const std::vector<TopDec>& program);

}  // namespace typecert::sml
