// Identifiers and type expressions.
#include <charconv>

#include "src/languages/sml/syntax/grammar.hpp"

namespace typecert::sml {
namespace {

using derived::phrase;

/// What a name such as `_word8` stands for in the library.
std::optional<Scalar> scalar_named(std::string_view name) {
  constexpr std::array<std::string_view, 5> kinds = {"_int", "_word", "_real", "_char", "_string"};
  for (std::size_t i = 0; i < kinds.size(); ++i) {
    if (!name.starts_with(kinds[i])) continue;
    Scalar scalar{static_cast<Constant::Kind>(i)};
    const auto read = std::from_chars(name.begin() + kinds[i].size(), name.end(), scalar.width);
    if (read.ec == std::errc{} && read.ptr == name.end()) return scalar;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Fixity> Grammar::fixity(const Token& token) const {
  if (token.kind != Tok::Id && token.kind != Tok::Equals) return std::nullopt;
  if (context_.outline) return token.kind == Tok::Equals ? std::optional(Fixity{}) : std::nullopt;
  return context_.fixities.find(text(token));
}

bool Grammar::at_constant() const {
  return here()->kind >= Tok::Int && here()->kind <= Tok::String;
}

bool Grammar::at_nonfix_identifier() const {
  return at(Tok::Op) || at(Tok::LongId) || (at(Tok::Id) && !fixity(*here()));
}

bool Grammar::at_type_constructor() const {
  return at(Tok::LongId) || (at(Tok::Id) && text(*here()) != "*");
}

LongId Grammar::value_identifier() {
  const Token* const first = here();
  accept(Tok::Op);
  if (!at(Tok::Id) && !at(Tok::LongId) && !at(Tok::Equals)) expected("an identifier");
  LongId id = take_long_id();
  id.span = since(first);
  return id;
}

// Where only a name can stand, compilers do not insist on `op` before an infix one.
Name Grammar::bound_value() {
  accept(Tok::Op);
  if (!at(Tok::Id) && !at(Tok::Equals)) expected("a name");
  return take_name();
}

Name Grammar::type_constructor() {
  if (at(Tok::LongId) || !at_type_constructor()) expected("the name of a type");
  return take_name();
}

LongId Grammar::long_type_constructor() {
  if (!at_type_constructor()) expected("the name of a type");
  return take_long_id();
}

Name Grammar::type_variable() {
  if (!at(Tok::TyVar)) expected("a type variable");
  return take_name();
}

std::vector<Name> Grammar::type_variables() {
  if (at(Tok::TyVar)) return {take_name()};
  std::vector<Name> names;
  if (at(Tok::LeftParen) && second().kind == Tok::TyVar) {
    const Token* const parenthesis = &advance();
    run(into(names, &Grammar::type_variable) % word(Tok::Comma) >>
        close(Tok::RightParen, parenthesis));
  }
  return names;
}

Label Grammar::label() {
  const bool numeral = at(Tok::Int) && text(*here())[0] != '0' && text(*here())[0] != '~';
  if (!numeral && !at(Tok::Id)) expected("a label (a name, or a numeral from 1)");
  return take_name();
}

Ty Grammar::type() {
  const Nested nested;
  Ty domain = tuple_type();
  if (!accept(Tok::Arrow)) return domain;
  Ty range = type();
  auto arrow = phrase<Ty>(Ty::Kind::Arrow, derived::join(domain.span, range.span));
  arrow.parts = derived::vector_of(std::move(domain), std::move(range));
  return arrow;
}

Ty Grammar::tuple_type() {
  const Token* const first = here();
  const auto at_star = [&] { return at(Tok::Id) && text(*here()) == "*"; };
  Ty factor = applied_type();
  if (!at_star()) return factor;
  std::vector<Ty> factors = derived::vector_of(std::move(factor));
  while (at_star()) {
    advance();
    factors.push_back(applied_type());
  }
  return derived::tuple(std::move(factors), since(first));
}

Ty Grammar::applied_type() {
  const Token* const first = here();
  Ty ty = atomic_type();
  for (Chain chain; at_type_constructor(); chain.lengthen()) {
    ty = constructed_type(derived::vector_of(std::move(ty)), first);
  }
  return ty;
}

Ty Grammar::constructed_type(std::vector<Ty> arguments, const Token* first) {
  LongId id = long_type_constructor();
  auto ty = phrase<Ty>(Ty::Kind::Con, since(first));
  ty.id = std::move(id);
  ty.parts = std::move(arguments);
  return ty;
}

Ty Grammar::atomic_type() {
  const Token* const first = here();
  const auto scalar = author_ == Author::Library ? scalar_named(text(*first)) : std::nullopt;
  if (!scalar && at_type_constructor()) return constructed_type({}, first);
  Ty ty;
  if (scalar) {
    advance();
    ty.kind = Ty::Kind::Scalar;
    ty.scalar = *scalar;
  } else if (at(Tok::TyVar)) {
    ty.id = take_long_id();
  } else if (accept(Tok::LeftBrace)) {
    ty.kind = Ty::Kind::Record;
    const auto field =
        into(ty.labels, &Grammar::label) >> need(Tok::Colon) >> into(ty.parts, &Grammar::type);
    if (!at(Tok::RightBrace)) run(field % word(Tok::Comma));
    expect_closing(Tok::RightBrace, first);
  } else if (accept(Tok::LeftParen)) {
    std::vector<Ty> parts = separated(&Grammar::type, Tok::Comma);
    expect_closing(Tok::RightParen, first);
    ty = parts.size() == 1 ? std::move(parts[0]) : constructed_type(std::move(parts), first);
  } else {
    expected("a type");
  }
  ty.span = since(first);
  return ty;
}

}  // namespace typecert::sml
