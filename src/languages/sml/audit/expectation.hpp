// Holds a program to a signature: `audit --expect`.
#pragma once

#include "src/languages/sml/audit/environments.hpp"
#include "src/languages/sml/project/project.hpp"

namespace typecert::sml {

/// Throws unless what the project provides would match the signature
/// as a structure. `expected` holds specifications, a signature expression, or signature
/// declarations of which the last counts. In it, the library's names hide the program's, so that a
/// program cannot change what `int` means.
void confirm_expectation(Project project, const std::vector<Member>& provided, const TermView& view,
                         const Text& expected, const Limits& limits);

}  // namespace typecert::sml
