// The list of files that a certificate depends on, in the syntax of Make, which Ninja also reads.
#pragma once

#include <string>
#include <vector>

namespace typecert {

/// Each of `others` also gets a rule of its own, so that Make goes on if the file is deleted. If
/// the target's path is absolute, all are.
std::string dependency_rules(const std::string& target, const std::vector<std::string>& entries,
                             const std::vector<std::string>& others);

}  // namespace typecert
