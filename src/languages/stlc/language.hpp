#pragma once

#include "src/languages/language.hpp"

namespace typecert {

Language stlc_language();

}  // namespace typecert
