// Selects, by names alone, the parts of edition 1 that a program can reach. Released certificates
// hold the result, so it must stay the same to the last declaration.
#pragma once

#include "src/languages/sml/audit/version_1/files.hpp"

namespace typecert::sml::version_1 {

/// Moves those declarations out of `files`. A structure keeps only the members that are reached,
/// and is ascribed only their specifications.
std::vector<TopDec> select_library(LibraryFiles& files, const std::vector<TopDec>& program);

}  // namespace typecert::sml::version_1
