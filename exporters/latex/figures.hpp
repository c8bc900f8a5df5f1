// A calculus as a paper would set it.
#pragma once

#include "exporters/display/reading.hpp"
#include "exporters/latex/macros.hpp"

namespace typecert {

/// Sections for the grammar, the rules of each judgment, and the functions.
std::string figures(const Typesetter& tex, const Macros& macros, const Reading& reading);

}  // namespace typecert
