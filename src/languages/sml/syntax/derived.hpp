// The derived forms of the Definition's appendix A, as functions from their parts.
#pragma once

#include <unordered_set>

#include "src/languages/sml/syntax/ast.hpp"

namespace typecert::sml::derived {

/// A vector of the arguments. Unlike a braced list, it moves them.
template <class Item, class... More>
std::vector<Item> vector_of(Item first, More... more) {
  std::vector<Item> items;
  items.reserve(1 + sizeof...(more));
  items.push_back(std::move(first));
  (items.push_back(std::move(more)), ...);
  return items;
}

/// A phrase with no parts yet.
template <class Phrase>
Phrase phrase(typename Phrase::Kind kind, Span span) {
  Phrase made;
  made.kind = kind;
  made.span = span;
  return made;
}

inline Span join(Span first, Span last) { return {first.source, first.begin, last.end}; }

/// For expressions and patterns.
template <class Phrase>
Phrase identifier(LongId id) {
  auto made = phrase<Phrase>(Phrase::Kind::Id, id.span);
  made.id = std::move(id);
  return made;
}

/// For expressions and patterns.
template <class Phrase>
Phrase typed(Phrase inner, Ty type, Span span) {
  auto made = phrase<Phrase>(Phrase::Kind::Typed, span);
  made.parts.push_back(std::move(inner));
  made.type.push_back(std::move(type));
  return made;
}

/// For expressions, patterns and types.
template <class Phrase>
Phrase tuple(std::vector<Phrase> parts, Span span) {
  auto made = phrase<Phrase>(Phrase::Kind::Record, span);
  made.labels.reserve(parts.size());
  for (const Phrase& part : parts) {
    made.labels.push_back({std::to_string(made.labels.size() + 1), part.span});
  }
  made.parts = std::move(parts);
  return made;
}

Exp apply(Exp function, Exp argument, Span span);
Exp infixed(Exp left, LongId name, Exp right);
Pat infixed(Pat left, LongId name, Pat right);
Exp list(std::vector<Exp> elements, Span span);
Pat list(std::vector<Pat> elements, Span span);

Exp selector(Label label, Span span);
Exp andalso(Exp left, Exp right);
Exp orelse(Exp left, Exp right);
/// Of one expression or more.
Exp sequence(std::vector<Exp> steps);
Exp loop(Exp condition, Exp body, Span span);

/// A clause of a `fun` declaration. Its result type, if any, is on the body.
struct Clause {
  LongId name;
  std::vector<Pat> arguments;
  Exp body;
};

/// The recursive binding for clauses with one name and one number of arguments. A name that starts
/// in lower case and is not among `constructors` is known to be a variable.
Arm function(std::vector<Clause> clauses, const std::unordered_set<std::string>& constructors);

/// A value of that type from outside the language. A run stops at it or, if the type is written as
/// a function's, when it is applied.
Exp external(std::string name, Ty type, Span span);

/// `val it = exp`
Dec value_of_it(Exp exp);

/// Gives a functor whose parameter is a list of specifications a named parameter, which it opens.
void open_parameter(FunBind& functor);

}  // namespace typecert::sml::derived
