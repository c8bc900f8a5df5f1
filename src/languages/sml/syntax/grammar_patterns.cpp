// Patterns.
#include "src/languages/sml/syntax/grammar.hpp"

namespace typecert::sml {

using derived::phrase;

bool Grammar::at_atomic_pattern() const {
  return at(Tok::Underscore) || at(Tok::LeftParen) || at(Tok::LeftBracket) || at(Tok::LeftBrace) ||
         at_constant() || at_nonfix_identifier() || at_vector();
}

Pat Grammar::pattern() {
  Pat left = single_pattern();
  if (!at(Tok::Bar)) return left;
  require(Extension::OrPatterns, advance());
  const Nested nested;
  Pat right = pattern();
  auto either = phrase<Pat>(Pat::Kind::Or, derived::join(left.span, right.span));
  either.parts = derived::vector_of(std::move(left), std::move(right));
  return either;
}

Pat Grammar::single_pattern() {
  const Nested nested;
  const Token* const first = here();
  Pat pat = infixed(&Grammar::applied_pattern);
  for (Chain chain; accept(Tok::Colon); chain.lengthen()) {
    Ty ty = type();
    pat = derived::typed(std::move(pat), std::move(ty), since(first));
  }
  return at(Tok::As) ? layered_pattern(std::move(pat)) : std::move(pat);
}

Pat Grammar::layered_pattern(Pat left) {
  if (context_.outline) {
    const Span as = span(advance());
    return derived::tuple(derived::vector_of(std::move(left), single_pattern()), as);
  }
  Pat& variable = left.kind == Pat::Kind::Typed ? left.parts[0] : left;
  const bool bare = left.span.begin == variable.id.span.begin;
  if (variable.kind != Pat::Kind::Id || !variable.id.path.empty() || !bare) {
    fail(left.span, "expected a variable before 'as', with or without a type");
  }
  expect(Tok::As);
  variable.kind = Pat::Kind::Layered;
  variable.parts.push_back(single_pattern());
  left.span.end = variable.span.end = variable.parts[0].span.end;
  return left;
}

Pat Grammar::pattern_outline() {
  const Token* const first = here();
  std::vector<Pat> parts = derived::vector_of(atomic_pattern());
  while (at_atomic_pattern()) parts.push_back(atomic_pattern());
  return derived::tuple(std::move(parts), since(first));
}

Pat Grammar::applied_pattern() {
  if (context_.outline) return pattern_outline();
  const bool named = at_nonfix_identifier();
  Pat pat = atomic_pattern();
  if (named && at(Tok::As)) return layered_pattern(std::move(pat));
  if (named && at_atomic_pattern()) {
    pat.kind = Pat::Kind::Con;
    pat.parts.push_back(atomic_pattern());
    pat.span.end = pat.parts[0].span.end;
  }
  return pat;
}

Pat Grammar::atomic_pattern() {
  const Token* const first = here();
  if (at_nonfix_identifier()) return derived::identifier<Pat>(value_identifier());
  if (accept(Tok::Underscore)) return phrase<Pat>(Pat::Kind::Wild, since(first));
  if (accept(Tok::LeftBracket)) return list_of(&Grammar::pattern, first);
  if (at_vector()) return vector_of(&Grammar::pattern, Extension::VectorPatterns);
  if (accept(Tok::LeftBrace)) return record_pattern(first);
  if (accept(Tok::LeftParen)) {
    std::vector<Pat> parts;
    if (!at(Tok::RightParen)) parts = separated(&Grammar::pattern, Tok::Comma);
    expect_closing(Tok::RightParen, first);
    if (parts.size() != 1) return derived::tuple(std::move(parts), since(first));
    parts[0].span = since(first);
    return std::move(parts[0]);
  }
  if (at(Tok::Real)) fail(span(*first), "a real constant cannot be a pattern");
  if (at(Tok::Id)) expected("a pattern (an infix identifier needs 'op' here)");
  if (!at_constant()) expected("a pattern");
  auto pat = phrase<Pat>(Pat::Kind::Const, span(*first));
  pat.constant = take_constant();
  return pat;
}

Pat Grammar::record_pattern(const Token* brace) {
  auto record = phrase<Pat>(Pat::Kind::Record, {});
  if (!at(Tok::RightBrace)) run(act([&] { pattern_row(record); }) % word(Tok::Comma));
  expect_closing(Tok::RightBrace, brace);
  record.span = since(brace);
  return record;
}

void Grammar::pattern_row(Pat& record) {
  if (accept(Tok::Dots)) {
    record.kind = Pat::Kind::Flexible;
    if (!at(Tok::RightBrace)) expected("'}' after '...'");
    return;
  }
  if (!at(Tok::Id) || second().kind == Tok::Equals) {
    run(into(record.labels, &Grammar::label) >> need(Tok::Equals) >>
        into(record.parts, &Grammar::pattern));
    return;
  }
  // The label is also the variable.
  const Token* const first = here();
  Pat field = derived::identifier<Pat>(take_long_id());
  record.labels.push_back({field.id.name, field.span});
  if (accept(Tok::Colon)) {
    Ty ty = type();
    field = derived::typed(std::move(field), std::move(ty), since(first));
  }
  record.parts.push_back(at(Tok::As) ? layered_pattern(std::move(field)) : std::move(field));
}

}  // namespace typecert::sml
