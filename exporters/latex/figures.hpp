// A calculus as a paper would set it.
#pragma once

#include "exporters/latex/typesetter.hpp"

namespace typecert {

/// Sections for the grammar, the rules of each judgment, and the functions.
std::string figures(const Typesetter& tex, const Calculus& calculus);

}  // namespace typecert
