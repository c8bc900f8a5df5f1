#pragma once

#include "checker/text/text.hpp"
#include "src/languages/stlc/syntax.hpp"

namespace typecert::stlc {

/// Throws a rejection at the first syntax error.
Syntax parse(const Text& text);

}  // namespace typecert::stlc
