// Whether a match is exhaustive, and which of its rules are redundant, by the method of Luc
// Maranget's "Warnings for pattern matching" (2007).
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "src/languages/sml/syntax/ast.hpp"

namespace typecert::sml {

struct ConstructorInfo {
  std::string name;
  bool takes_argument = false;
};

/// What the identifier of an `Id` or `Con` pattern is. Null: a variable. Empty: an exception.
/// Otherwise all the constructors of its datatype. The vectors must outlive the analysis.
using ConstructorsOf = std::function<const std::vector<ConstructorInfo>*(const Pat&)>;

struct Coverage {
  std::optional<std::string> missing;  ///< A pattern for values that no rule matches.
  std::vector<std::size_t> redundant;  ///< The rules that no value reaches, counted from 0.
};

/// The patterns must be well typed, all at one type. The work is bounded in proportion to their
/// size; past the bound, less is reported. With `curried`, the patterns are tuples that stand for
/// the arguments of a `fun`, and `missing` is written as those arguments.
Coverage analyse_match(const std::vector<const Pat*>& patterns,
                       const ConstructorsOf& constructors_of, bool curried = false);

}  // namespace typecert::sml
