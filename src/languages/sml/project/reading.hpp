// One reading of the entry files, in one dialect.
#pragma once

#include "src/languages/sml/project/reader.hpp"

namespace typecert::sml {

/// The declarations, in the scope of what the dialect's source files see by default.
basdec::Decs with_default_library(basdec::Decs decs, Dialect dialect);

/// Each entry sees what the earlier ones declare, unless it is a build file. The project has no
/// library yet.
Project read_project(const std::vector<Text>& entries, Dialect dialect,
                     const PathVariables& variables, const FileSystem& files);

/// Reads source files in one scope, as if they were the entries, but follows no `use`.
Project read_in_one_scope(const std::vector<Text>& sources, const Path& first_entry,
                          Dialect dialect, const PathVariables& variables, const FileSystem& files);

}  // namespace typecert::sml
