// Abadi and Cardelli's imperative object calculus, impς.
#pragma once

#include "src/languages/language.hpp"

namespace typecert {

Language imp_language();

}  // namespace typecert
