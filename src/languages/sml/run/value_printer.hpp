// Prints run-time values, of either version of the rules, in Standard ML's syntax.
#pragma once

#include "src/languages/sml/run/term_view.hpp"

namespace typecert::sml {

/// References are followed through `store`. A cycle shows as "...", and a long value is cut off
/// with "…".
std::string print_value(const TermView& view, TermId store, TermId value);

/// The name of a constructor or an exception.
std::string tag_name(const TermView& view, TermId tag);

}  // namespace typecert::sml
