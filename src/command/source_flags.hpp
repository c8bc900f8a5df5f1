// The flags that say how to read a program, which `certify` and `audit` share.
#pragma once

#include "checker/command/command.hpp"
#include "src/languages/language.hpp"

namespace typecert {

/// `--dialect`, `--path-var` and `--path-map`.
std::vector<Option> source_flags(SourceOptions& options);

/// Refuses those that the language does not take.
void check_source_options(const Language& language, const SourceOptions& options);

}  // namespace typecert
