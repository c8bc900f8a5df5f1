// What a claimed environment binds, as Standard ML's specifications.
#pragma once

#include "src/languages/audit.hpp"
#include "src/languages/sml/audit/type_writer.hpp"

namespace typecert::sml {

/// Sets the `interface` and the `bindings`. What the program merely imports from the library is
/// left out.
void describe_interface(EnvironmentTerms& environments, TypeWriter& writer, TermId env,
                        Audited& audited);

}  // namespace typecert::sml
