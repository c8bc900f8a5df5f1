// Gives a structure the members that its signature specifies and its text leaves out.
#pragma once

#include "src/languages/sml/syntax/ast.hpp"

namespace typecert::sml::library {

/// A specification that is no `include` or `sharing`.
struct Specification {
  const Spec* spec;
  const Ty* definition = nullptr;  ///< What a `where type` says of the type that it specifies.
};

/// Types, exceptions and structures are declared as they are specified, in the same order, so the
/// text must give its own in that order too. Values come last. They have no code: a run that
/// reaches one reports it as a member of `name`.
void complete(std::vector<StrDec>& members, const std::vector<Specification>& specifications,
              const std::string& name);

}  // namespace typecert::sml::library
