// Whether a claimed environment says no more than the inferred one.
#pragma once

#include "src/languages/sml/audit/environments.hpp"

namespace typecert::sml {

/// The long name of a binding at which `claimed` is no instance of `inferred`, if there is one.
///
/// The type names of the two must correspond one to one, whatever their stamps. A value may have a
/// less general type, and a type that inference left undetermined may be any one type.
///
/// Each edition of the library is cut down to other members, which `open` brings into view. So
/// unless the two have the `same_edition`, only the names that both bind are compared.
std::optional<std::string> first_difference(EnvironmentTerms& environments, TermId claimed,
                                            TermId inferred, bool same_edition);

}  // namespace typecert::sml
