// The rule files that are compiled into the program.
#pragma once

#include "checker/kernel/calculus.hpp"

namespace typecert {

/// "NAME-VERSION/main.rules".
std::string built_in_path(const std::string& name, std::uint64_t version);

/// Empty if there is no such file.
std::string built_in_text(const std::string& path);

/// Whether these are the very rules that are built in under their name and version.
bool is_built_in(const Calculus& calculus);

/// 0 if no version is built in.
std::uint64_t newest_built_in_version(const std::string& name);

}  // namespace typecert
