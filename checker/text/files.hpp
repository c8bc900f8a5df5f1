// Writes files so that a failure or a kill leaves the previous contents intact.
#pragma once

#include <filesystem>
#include <functional>
#include <ostream>

namespace typecert {

/// Writes under a temporary name, then renames. A link is written through, and a file keeps its
/// permissions. "-" is standard output. Failure is `Status::Unavailable`.
void write_file(const std::filesystem::path& path, const std::function<void(std::ostream&)>& write);

}  // namespace typecert
