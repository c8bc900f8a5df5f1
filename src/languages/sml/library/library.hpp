// The library as the rest of the front end sees it: its units, its names, and what a program needs.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checker/text/text.hpp"
#include "src/languages/sml/syntax/ast.hpp"
#include "src/languages/sml/syntax/fixities.hpp"

namespace typecert::sml {

/// `AsFirstEdition` is `Reachable`, with the three types that edition 1 took to be others.
enum class LibraryUse { Reachable, Whole, AsFirstEdition };
enum class NameKind { Value, Type, Structure, Signature, Functor };

const Fixities& standard_fixities();

/// The units that a source file sees when no ML Basis file says otherwise.
std::vector<std::string> default_units(Dialect dialect);

/// The unit that a file of `$(SML_LIB)/basis`, such as "mlton.mlb", stands for.
std::optional<std::string> unit_of_basis_file(std::string_view name);

/// Sets `program.library` to the units that `program.user` imports, with the declarations that it
/// reaches. The files that are read join `sources`, so that spans index it. A program that can call
/// `OS.Process.atExit` gains a last declaration, which performs the actions that are left.
void add_library(Program& program, std::vector<Text>& sources,
                 LibraryUse use = LibraryUse::Reachable);

/// Whether `add_library` appended this source.
bool is_library_source(const Text& source);

/// Every name of a kind that the dialect's library has in the structure at `path`, or at top level.
std::vector<std::string> library_names(Dialect dialect, NameKind kind,
                                       const std::vector<std::string>& path = {});

/// If an unbound name, such as "PolyML.Compiler.debug", is one that compilers have and this library
/// lacks, the message that says so.
std::optional<std::string> lacking_from_library(Dialect dialect, NameKind kind,
                                                std::string_view long_name);

}  // namespace typecert::sml
