#pragma once

#include "src/languages/language.hpp"

namespace typecert {

Language miniml_language();

}  // namespace typecert
