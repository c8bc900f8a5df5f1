// The names that a phrase binds, and those that it takes from its context.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "src/languages/sml/syntax/ast.hpp"

namespace typecert::sml::library {

/// A pattern's identifiers are mentioned as constructors, since any of them is one if its context
/// says so.
enum class Space { Value, Constructor, Type, Structure, Signature, Functor };
constexpr std::size_t spaces = static_cast<std::size_t>(Space::Functor) + 1;

/// A constructor is a value too.
constexpr bool serves_as(Space bound, Space wanted) {
  return bound == wanted || (bound == Space::Constructor && wanted == Space::Value);
}

struct Mention {
  Space space;
  std::span<const std::string> path;
  std::string_view name;
};

struct BoundName {
  Space space;
  std::string_view name;
};

/// It points into the phrase. `open`, `include`, replication and the ML Basis forms are taken to
/// bind only the names that they spell, so `free` may hold too much, but never too little.
struct Mentions {
  std::vector<Mention> free;
  std::vector<std::string_view> names;  ///< Every name in the phrase, once, whatever its role.
  std::vector<std::string_view> constructors;  ///< Those declared or specified, in whatever scope.
  std::vector<std::string_view> imports;       ///< The units.
};

Mentions mentions(const std::vector<TopDec>& decs);
Mentions mentions(const StrDec& dec);
Mentions mentions(const Spec& spec);
Mentions mentions(const SigExp& signature);

/// For the library's own phrases, which have no `local`, `abstype`, `open` or `include` here, and
/// whose `val`s bind plain names.
std::vector<BoundName> bound_by(const TopDec& dec);
std::vector<BoundName> bound_by(const StrDec& dec);
std::vector<BoundName> bound_by(const Spec& spec);

}  // namespace typecert::sml::library
