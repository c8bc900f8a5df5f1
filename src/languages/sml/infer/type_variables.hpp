// The explicit type variables of a phrase, in the order of schemas/sml-2/restrictions.rules.
#pragma once

#include "src/languages/sml/syntax/ast.hpp"

namespace typecert::sml {

std::vector<Name> type_variables(const Ty& ty);

/// Those that a value declaration lists, then those that occur outside any inner one.
std::vector<Name> unguarded_type_variables(const Dec& value_declaration);

}  // namespace typecert::sml
