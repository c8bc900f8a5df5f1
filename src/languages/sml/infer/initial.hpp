// The initial basis, read off the rules so that it stands in one place.
#pragma once

#include "src/languages/sml/infer/environment.hpp"
#include "src/languages/sml/types/type_terms.hpp"

namespace typecert::sml {

Env initial_env(Builder& builder, TypeTerms& terms, Environments& store, int int_width);

}  // namespace typecert::sml
