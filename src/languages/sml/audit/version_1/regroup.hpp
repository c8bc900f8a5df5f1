// Version 1 read `type a = ... and b = ...` in a signature as one specification.
#pragma once

#include "src/languages/sml/syntax/ast.hpp"

namespace typecert::sml::version_1 {

/// Joins the abbreviations that the parser has put one after another.
void regroup(std::vector<TopDec>& decs);

}  // namespace typecert::sml::version_1
