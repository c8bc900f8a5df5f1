// The annotations of ML Basis files, as MLton's guide lists them.
#pragma once

#include "src/languages/sml/syntax/dialect.hpp"

namespace typecert::sml {

/// What the annotations around a source file add up to.
struct Settings {
  Extensions extensions;
  Annotations annotations = {};
};

/// Applies one, such as "allowOrPats true". False if it is unknown, or its argument is.
bool annotate(Settings& settings, std::string_view annotation);

}  // namespace typecert::sml
