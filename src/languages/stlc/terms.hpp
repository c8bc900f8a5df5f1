#pragma once

#include "checker/text/text.hpp"
#include "src/languages/common/program.hpp"
#include "src/languages/stlc/syntax.hpp"

namespace typecert::stlc {

/// The term of a program that was parsed from `text`.
Program to_terms(const Syntax& syntax, const Text& text, const Calculus& calculus, Terms& terms);

}  // namespace typecert::stlc
