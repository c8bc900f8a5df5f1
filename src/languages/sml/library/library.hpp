// Reads a program, with the parts of the library that it uses.
#pragma once

#include <vector>

#include "checker/text/text.hpp"
#include "src/languages/sml/syntax/ast.hpp"

namespace typecert::sml {

enum class LibraryUse { Reachable, Whole };

/// Parses the user's files in order. An `.mlb` file in `sources` is first replaced by the files
/// that it lists. The library's files that were read are appended, so that spans index `sources`.
Program load_program(std::vector<Text>& sources, LibraryUse use = LibraryUse::Reachable,
                     const Limits& limits = {});

/// Whether `load_program` appended this source.
bool is_library_source(const Text& source);

}  // namespace typecert::sml
