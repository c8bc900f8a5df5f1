// Confirms a version 1 claim against the program as version 2 reads it.
#pragma once

#include "src/languages/audit.hpp"
#include "src/languages/sml/typing.hpp"

namespace typecert::sml::version_1 {

/// Whether the claim's `program` term is what version 1 made of these sources. `typed` says which
/// constants are `IntInf.int`, and which files a compiler reads.
bool is_program(const Certificate& certificate, TermId claimed, const Request& request,
                const Builder& builder, const Typed& typed);

/// Version 1 gave all files one scope, where ML Basis files give each its own. If that can matter,
/// this runs the program by version 2, and throws unless it ends as claimed.
void confirm_run(const Certificate& certificate, StepId claim, const Request& request,
                 Builder& builder, Typed& typed);

}  // namespace typecert::sml::version_1
