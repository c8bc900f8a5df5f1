// Text to syntax tree.
#pragma once

#include "checker/text/text.hpp"
#include "src/languages/imp/syntax.hpp"

namespace typecert::imp {

/// Rejects a syntax error or a repeated label. The text must outlive the program.
Program parse(const Text& text);

}  // namespace typecert::imp
