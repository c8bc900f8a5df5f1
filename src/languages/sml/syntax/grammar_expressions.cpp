// Expressions, from the loosest to the tightest.
#include "src/languages/sml/syntax/grammar.hpp"

namespace typecert::sml {

using derived::phrase;

bool Grammar::at_atomic_expression() const {
  return at(Tok::LeftParen) || at(Tok::LeftBracket) || at(Tok::LeftBrace) || at(Tok::Let) ||
         at(Tok::Hash) || at_constant() || at_nonfix_identifier() ||
         (at(Tok::Equals) && !fixity(*here())) || at_foreign_expression();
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
  handler.arms = match();
  handler.span = since(first);
  return handler;
}

Exp Grammar::open_expression() {
  const Token* const first = &advance();
  Exp exp;
  const auto part = into(exp.parts, &Grammar::expression);
  const auto arms = into(exp.arms, &Grammar::match);
  const auto then = [&](Tok reserved) {
    return act([this, reserved, first] { close_expression(reserved, first); });
  };
  switch (first->kind) {
    case Tok::If:
      exp.kind = Exp::Kind::If;
      exp.parts.reserve(3);
      run(part >> then(Tok::Then) >> part >> then(Tok::Else) >> part);
      break;
    case Tok::Case:
      exp.kind = Exp::Kind::Case;
      run(part >> then(Tok::Of) >> arms);
      break;
    case Tok::Fn:
      exp.kind = Exp::Kind::Fn;
      run(arms);
      break;
    case Tok::Raise:
      exp.kind = Exp::Kind::Raise;
      run(part);
      break;
    default:
      run(part >> then(Tok::Do) >> part);
      return derived::loop(std::move(exp.parts[0]), std::move(exp.parts[1]), since(first));
  }
  exp.span = since(first);
  return exp;
}

void Grammar::close_expression(Tok reserved, const Token* opener) {
  if (at(Tok::And)) {
    fail(span(*here()), "expected '" + std::string(spelling(reserved)) + "', found 'and'" +
                            std::string(andalso_hint));
  }
  expect_closing(reserved, opener);
}

std::vector<Arm> Grammar::match() {
  optional_bar();
  return separated(&Grammar::rule, Tok::Bar);
}

Arm Grammar::rule() {
  const Token* const first = here();
  Arm arm;
  arm.pat = pattern();
  if (!at(Tok::DoubleArrow) && defining_ != nullptr && first[-1].kind == Tok::Bar &&
      (text(*first) == defining_->name || arm.pat.id.name == defining_->name)) {
    fail(since(first), "this clause of '" + defining_->name +
                           "' is read as one more rule of the 'case', 'fn' or 'handle' before it; "
                           "put that expression in parentheses");
  }
  run(need(Tok::DoubleArrow) >> into(arm.exp, &Grammar::expression));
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
  refuse_extended_number(*first, true);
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
  if (at_vector()) return vector_of(&Grammar::expression, Extension::VectorExpressions);
  if (at_foreign_expression()) return foreign_expression();
  if (accept(Tok::Hash)) {
    Label field = label();
    return derived::selector(std::move(field), since(first));
  }
  if (at_constant()) {
    auto exp = phrase<Exp>(Exp::Kind::Const, span(*first));
    exp.constant = take_constant();
    refuse_extended_number(*first, false);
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
  close_expression(Tok::RightParen, parenthesis);
  exp.span = since(parenthesis);
  return exp;
}

Exp Grammar::sequence(Exp first) {
  if (!at(Tok::Semicolon)) return first;
  std::vector<Exp> steps = derived::vector_of(std::move(first));
  for (Chain chain; accept(Tok::Semicolon); chain.lengthen()) {
    if (at(Tok::RightParen) || at(Tok::End)) {
      require(Extension::OptionalSemicolon, here()[-1]);
      break;
    }
    steps.push_back(expression());
  }
  return derived::sequence(std::move(steps));
}

Exp Grammar::record_expression(const Token* brace) {
  auto record = phrase<Exp>(Exp::Kind::Record, {});
  if (!at(Tok::RightBrace)) run(act([&] { expression_row(record); }) % word(Tok::Comma));
  expect_closing(Tok::RightBrace, brace);
  record.span = since(brace);
  return record;
}

void Grammar::expression_row(Exp& record) {
  const Token* const first = here();
  const Label& field = record.labels.emplace_back(label());
  if (first->kind != Tok::Id || !(at(Tok::Comma) || at(Tok::RightBrace) || at(Tok::Colon))) {
    run(need(Tok::Equals) >> into(record.parts, &Grammar::expression));
    return;
  }
  if (at(Tok::Colon) && !context_.extensions.has(Extension::RecordPuns)) expect(Tok::Equals);
  require(Extension::RecordPuns, *first);
  Exp variable = derived::identifier<Exp>({{}, field.text, field.span});
  if (accept(Tok::Colon)) {
    Ty ty = type();
    variable = derived::typed(std::move(variable), std::move(ty), since(first));
  }
  record.parts.push_back(std::move(variable));
}

Exp Grammar::let_expression(const Token* let) {
  const Fixities::Mark scope = context_.fixities.mark();
  auto exp = phrase<Exp>(Exp::Kind::Let, {});
  run(into(exp.decs, &Grammar::declarations) >> close(Tok::In, let) >>
      act([&] { exp.parts.push_back(sequence(expression())); }));
  close_expression(Tok::End, let);
  context_.fixities.forget(scope);
  exp.span = since(let);
  return exp;
}

}  // namespace typecert::sml
