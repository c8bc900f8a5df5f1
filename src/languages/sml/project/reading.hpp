// One reading of the entry files, in one dialect.
#pragma once

#include "src/languages/sml/project/file_system.hpp"
#include "src/languages/sml/project/path_variables.hpp"
#include "src/languages/sml/project/project.hpp"

namespace typecert::sml {

/// Each entry sees what the earlier ones declare, unless it is a build file. The project has no
/// library yet.
Project read_project(const std::vector<Text>& entries, Dialect dialect,
                     const PathVariables& variables, const FileSystem& files);

/// Reads source files in one scope, as if they were the entries, but follows no `use`.
Project read_in_one_scope(const std::vector<Text>& sources, const Path& first_entry,
                          Dialect dialect, const PathVariables& variables, const FileSystem& files);

}  // namespace typecert::sml
