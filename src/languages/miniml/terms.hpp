#pragma once

#include "checker/text/text.hpp"
#include "src/languages/common/program.hpp"
#include "src/languages/miniml/syntax.hpp"

namespace typecert::miniml {

/// The term of a program that was parsed from `text`.
Program to_terms(const Syntax& syntax, const Text& text, const Calculus& calculus, Terms& terms);

}  // namespace typecert::miniml
