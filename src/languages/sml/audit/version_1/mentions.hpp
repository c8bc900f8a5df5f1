// The names that a phrase binds, and those that it takes from its context.
#pragma once

#include <string_view>
#include <vector>

#include "src/languages/sml/syntax/ast.hpp"

namespace typecert::sml::version_1 {

/// A `Constructor` is a value too. A pattern's identifiers are mentioned as constructors, since any
/// of them is one if its context says so.
enum class Space { Value, Constructor, Type, Structure, Signature };

struct Mention {
  Space space;
  const LongId* id;
};

struct BoundName {
  Space space;
  std::string_view name;
};

/// It points into the phrase. `open`, `include` and replication are taken to bind only the names
/// that they spell, so `free` may hold too much, but never too little.
struct Mentions {
  std::vector<Mention> free;
  std::vector<BoundName> bound;
  std::vector<std::string_view> names;  ///< Every name in the phrase, once, whatever its role.
};

Mentions mentions(const std::vector<TopDec>& decs);
Mentions mentions(const TopDec& dec);
Mentions mentions(const StrDec& dec);
Mentions mentions(const Spec& spec);

}  // namespace typecert::sml::version_1
