#pragma once

#include "checker/text/text.hpp"
#include "src/languages/miniml/syntax.hpp"

namespace typecert::miniml {

/// Throws a rejection at the first syntax error.
Syntax parse(const Text& text);

}  // namespace typecert::miniml
