// Expressions, from the loosest to the tightest.
#include "src/languages/sml/syntax/grammar.hpp"

namespace typecert::sml {

using derived::phrase;

bool Grammar::at_atomic_expression() const {
  return at(Tok::LeftParen) || at(Tok::LeftBracket) || at(Tok::LeftBrace) || at(Tok::Let) ||
         at(Tok::Hash) || at_constant() || at_nonfix_identifier() ||
         (at(Tok::Equals) && !fixity(*here()));
}

// An open expression starts with a reserved word and extends as far to the right as it can.
bool Grammar::at_open_expression() const {
  return at(Tok::If) || at(Tok::Case) || at(Tok::Fn) || at(Tok::Raise) || at(Tok::While);
}

Exp Grammar::expression() {
  const Nested nested;
  const Token* const first = here();
  Exp exp = disjunction();
  if (!accept(Tok::Handle)) return exp;
  auto handler = phrase<Exp>(Exp::Kind::Handle, {});
  handler.parts.push_back(std::move(exp));
  handler.arms = separated(&Grammar::rule, Tok::Bar);
  handler.span = since(first);
  return handler;
}

Exp Grammar::open_expression() {
  const Token* const first = &advance();
  Exp exp;
  const auto part = into(exp.parts, &Grammar::expression);
  const auto match = into(exp.arms, &Grammar::rule) % word(Tok::Bar);
  switch (first->kind) {
    case Tok::If:
      exp.kind = Exp::Kind::If;
      exp.parts.reserve(3);
      run(part >> close(Tok::Then, first) >> part >> close(Tok::Else, first) >> part);
      break;
    case Tok::Case:
      exp.kind = Exp::Kind::Case;
      run(part >> close(Tok::Of, first) >> match);
      break;
    case Tok::Fn:
      exp.kind = Exp::Kind::Fn;
      run(match);
      break;
    case Tok::Raise:
      exp.kind = Exp::Kind::Raise;
      run(part);
      break;
    default:
      run(part >> close(Tok::Do, first) >> part);
      return derived::loop(std::move(exp.parts[0]), std::move(exp.parts[1]), since(first));
  }
  exp.span = since(first);
  return exp;
}

Arm Grammar::rule() {
  Arm arm;
  run(into(arm.pat, &Grammar::pattern) >> need(Tok::DoubleArrow) >>
      into(arm.exp, &Grammar::expression));
  return arm;
}

// `orelse` and `andalso` are associative. Grouped to the right, they stop in one step.
Exp Grammar::disjunction() {
  Exp left = conjunction();
  if (!accept(Tok::Orelse)) return left;
  const Nested nested;
  return derived::orelse(std::move(left), disjunction());
}

Exp Grammar::conjunction() {
  if (at_open_expression()) return open_expression();
  Exp left = typed_expression();
  if (!accept(Tok::Andalso)) return left;
  const Nested nested;
  return derived::andalso(std::move(left), conjunction());
}

Exp Grammar::typed_expression() {
  const Token* const first = here();
  Exp exp = infixed(&Grammar::application);
  for (Chain chain; accept(Tok::Colon); chain.lengthen()) {
    Ty ty = type();
    exp = derived::typed(std::move(exp), std::move(ty), since(first));
  }
  return exp;
}

Exp Grammar::application() {
  const Token* const first = here();
  Exp exp = atomic_expression();
  for (Chain chain; at_atomic_expression() || at_open_expression(); chain.lengthen()) {
    Exp argument = atomic_expression();
    exp = derived::apply(std::move(exp), std::move(argument), since(first));
  }
  return exp;
}

Exp Grammar::atomic_expression() {
  const Token* const first = here();
  if (accept(Tok::LeftParen)) return parenthesised_expression(first);
  if (accept(Tok::LeftBracket)) return list_of(&Grammar::expression, first);
  if (accept(Tok::LeftBrace)) return record_expression(first);
  if (accept(Tok::Let)) return let_expression(first);
  if (accept(Tok::Hash)) {
    Label field = label();
    return derived::selector(std::move(field), since(first));
  }
  if (at_constant()) {
    auto exp = phrase<Exp>(Exp::Kind::Const, span(*first));
    exp.constant = take_constant();
    return exp;
  }
  if (at_atomic_expression()) return derived::identifier<Exp>(value_identifier());
  if (at_open_expression()) {
    fail(span(*first), "an expression that starts with '" + std::string(text(*first)) +
                           "' needs parentheses to be an argument or an operand");
  }
  if (text(*first) == "-") expected("an expression (negation is written '~')");
  expected(fixity(*first) ? "an expression (an infix identifier needs 'op' here)"
                          : "an expression");
}

Exp Grammar::parenthesised_expression(const Token* parenthesis) {
  if (accept(Tok::RightParen)) return derived::tuple<Exp>({}, since(parenthesis));
  Exp exp = expression();
  if (at(Tok::Comma)) {
    std::vector<Exp> parts;
    parts.reserve(2);
    parts.push_back(std::move(exp));
    run(*(word(Tok::Comma) >> into(parts, &Grammar::expression)));
    exp = derived::tuple(std::move(parts), {});
  } else {
    exp = sequence(std::move(exp));
  }
  expect_closing(Tok::RightParen, parenthesis);
  exp.span = since(parenthesis);
  return exp;
}

Exp Grammar::sequence(Exp first) {
  if (!at(Tok::Semicolon)) return first;
  std::vector<Exp> steps = derived::vector_of(std::move(first));
  for (Chain chain; accept(Tok::Semicolon); chain.lengthen()) steps.push_back(expression());
  return derived::sequence(std::move(steps));
}

Exp Grammar::record_expression(const Token* brace) {
  auto record = phrase<Exp>(Exp::Kind::Record, {});
  const auto field = into(record.labels, &Grammar::label) >> need(Tok::Equals) >>
                     into(record.parts, &Grammar::expression);
  if (!at(Tok::RightBrace)) run(field % word(Tok::Comma));
  expect_closing(Tok::RightBrace, brace);
  record.span = since(brace);
  return record;
}

Exp Grammar::let_expression(const Token* let) {
  const Fixities::Mark scope = context_.fixities.mark();
  auto exp = phrase<Exp>(Exp::Kind::Let, {});
  run(into(exp.decs, &Grammar::declarations) >> close(Tok::In, let) >>
      act([&] { exp.parts.push_back(sequence(expression())); }) >> close(Tok::End, let));
  context_.fixities.forget(scope);
  exp.span = since(let);
  return exp;
}

}  // namespace typecert::sml
