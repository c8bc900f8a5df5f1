// Standard ML.
#pragma once

#include "src/languages/language.hpp"

namespace typecert {

Language sml_language();

}  // namespace typecert
