// Selects, by names alone, the parts of the library that a program can reach.
#pragma once

#include <set>

#include "src/languages/sml/library/modules.hpp"

namespace typecert::sml::library {

struct Selected {
  std::set<std::string_view> imports;  ///< The library's units that the program imports.
  std::map<std::string_view, std::vector<TopDec>> units;
  std::vector<TopDec> epilogue;  ///< To follow the program.
};

/// Moves those declarations out of `modules`. A structure keeps only the members that are reached,
/// and is ascribed only their specifications. With `everything`, all that has a name is reached.
Selected select(Modules& modules, const std::vector<TopDec>& program, bool everything);

}  // namespace typecert::sml::library
