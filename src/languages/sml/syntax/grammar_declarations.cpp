// The Core's declarations.
#include <algorithm>
#include <utility>

#include "src/languages/sml/syntax/grammar.hpp"

namespace typecert::sml {
namespace {

/// The token after the parenthesis that closes this one, or the end of the file.
const Token& after_parentheses(const Token* token) {
  for (std::size_t depth = 0; token->kind != Tok::EndOfFile; ++token) {
    if (token->kind == Tok::LeftParen) ++depth;
    if (token->kind == Tok::RightParen && --depth == 0) return token[1];
  }
  return *token;
}

std::string arguments(std::size_t count) {
  return std::to_string(count) + (count == 1 ? " argument" : " arguments");
}

/// Whether a clause seems to apply a constructor without parentheses, as in `fun f SOME x`.
bool has_bare_constructor(const derived::Clause& clause) {
  return std::any_of(clause.arguments.begin(), clause.arguments.end() - 1, [](const Pat& pat) {
    return pat.kind == Pat::Kind::Id && pat.id.name[0] >= 'A' && pat.id.name[0] <= 'Z';
  });
}

}  // namespace

std::vector<Dec> Grammar::declarations() {
  const Nested nested;
  std::vector<Dec> decs;
  for (;;) {
    if (accept(Tok::Semicolon) || fixity_directive()) continue;
    std::optional<Dec> dec = declaration();
    if (!dec) return decs;
    decs.push_back(std::move(*dec));
  }
}

bool Grammar::fixity_directive() {
  std::optional<Fixity> declared;
  if (at(Tok::Infix) || at(Tok::Infixr)) {
    declared = Fixity{0, advance().kind == Tok::Infixr};
    if (at(Tok::Int)) {
      if (text(*here()).size() != 1) expected("a precedence from 0 to 9");
      declared->precedence = text(advance())[0] - '0';
    }
  } else if (!accept(Tok::Nonfix)) {
    return false;
  }
  const auto at_name = [&] { return at(Tok::Id) || at(Tok::Equals); };
  if (!at_name()) expected("an identifier");
  while (at_name()) context_.fixities.declare(take_name().text, declared);
  return true;
}

std::optional<Dec> Grammar::declaration() {
  const Token* const first = here();
  Dec dec;
  if (accept(Tok::Val)) {
    value_declaration(dec);
  } else if (accept(Tok::Fun)) {
    dec.type_variables = type_variables();
    dec.recursive = separated(&Grammar::function_binding, Tok::And);
  } else if (accept(Tok::Type)) {
    dec.kind = Dec::Kind::Type;
    dec.types = separated(&Grammar::type_binding, Tok::And);
  } else if (accept(Tok::Datatype)) {
    datatype_declaration(dec);
  } else if (accept(Tok::Abstype)) {
    abstype_declaration(dec, first);
  } else if (accept(Tok::Exception)) {
    dec.kind = Dec::Kind::Exception;
    dec.exceptions = separated(&Grammar::exception_binding, Tok::And);
  } else if (accept(Tok::Local)) {
    dec.kind = Dec::Kind::Local;
    local(dec, &Grammar::declarations, first);
  } else if (accept(Tok::Open)) {
    dec.kind = Dec::Kind::Open;
    dec.ids.push_back(long_structure());
    while (at_module_name() || at(Tok::LongId)) dec.ids.push_back(long_structure());
  } else if (at(Tok::Do)) {
    require(Extension::DoDeclarations, advance());
    dec.plain.push_back({derived::tuple<Pat>({}, span(*first)), expression()});
  } else if (accept(Tok::External)) {
    external_declaration(dec);
  } else {
    return std::nullopt;
  }
  dec.span = since(first);
  return dec;
}

void Grammar::value_declaration(Dec& dec) {
  dec.type_variables = type_variables();
  std::vector<Arm>* bindings = &dec.plain;
  const auto rec = word(Tok::Rec) >> act([&] { bindings = &dec.recursive; });
  const auto binding = act([&] {
    Arm& arm = bindings->emplace_back();
    binding_head([&] { run(into(arm.pat, &Grammar::pattern) >> need(Tok::Equals)); });
    arm.exp = expression();
  });
  run((*rec >> binding) % word(Tok::And));
}

bool Grammar::at_replication() const {
  return at(Tok::Id) && second().kind == Tok::Equals && here()[2].kind == Tok::Datatype;
}

void Grammar::datatype_declaration(Dec& dec) {
  if (at_replication()) {
    dec.kind = Dec::Kind::Replicate;
    run(into(dec.name, &Grammar::type_constructor) >> need(Tok::Equals) >> need(Tok::Datatype) >>
        into(dec.ids, &Grammar::long_type_constructor));
    return;
  }
  dec.kind = Dec::Kind::Datatype;
  dec.datatypes = separated(&Grammar::datatype_binding, Tok::And);
  if (accept(Tok::Withtype)) dec.types = separated(&Grammar::type_binding, Tok::And);
}

void Grammar::abstype_declaration(Dec& dec, const Token* abstype) {
  dec.kind = Dec::Kind::Abstype;
  dec.datatypes = separated(&Grammar::datatype_binding, Tok::And);
  if (accept(Tok::Withtype)) dec.types = separated(&Grammar::type_binding, Tok::And);
  run(close(Tok::With, abstype) >> into(dec.body, &Grammar::declarations) >>
      close(Tok::End, abstype));
}

Arm Grammar::function_binding() {
  optional_bar();
  std::vector<derived::Clause> clauses = separated(&Grammar::clause, Tok::Bar);
  const derived::Clause& first = clauses.front();
  for (const derived::Clause& later : clauses) {
    if (later.name.name != first.name.name) {
      fail(later.name.span, "this clause defines '" + later.name.name +
                                "', but the first clause defines '" + first.name.name + "'");
    }
    if (later.arguments.size() != first.arguments.size()) {
      const bool bare =
          has_bare_constructor(later.arguments.size() > first.arguments.size() ? later : first);
      fail(later.name.span,
           "this clause of '" + later.name.name + "' has " + arguments(later.arguments.size()) +
               ", but the first has " + arguments(first.arguments.size()) +
               (bare ? "\n  a constructor and its argument need parentheses around them" : ""));
    }
  }
  return derived::function(std::move(clauses), context_.constructors);
}

derived::Clause Grammar::clause() {
  derived::Clause made;
  std::optional<Ty> result;
  binding_head([&] {
    clause_arguments(made);
    run(-(word(Tok::Colon) >> into(result, &Grammar::type)) >> need(Tok::Equals));
  });
  Chain chain;
  for (std::size_t i = 1; i < made.arguments.size(); ++i) chain.lengthen();
  const LongId* const outer = std::exchange(defining_, &made.name);
  made.body = expression();
  defining_ = outer;
  if (result) {
    const Span body = made.body.span;
    made.body = derived::typed(std::move(made.body), std::move(*result), body);
  }
  return made;
}

void Grammar::clause_arguments(derived::Clause& clause) {
  if (context_.outline) return clause.arguments.push_back(pattern_outline());
  const bool parenthesised = at(Tok::LeftParen);
  const Token& after = parenthesised ? after_parentheses(here()) : second();
  const bool named = at(Tok::Op) || at(Tok::Id) || at(Tok::LongId);
  const Token& next = at(Tok::Op) && after.kind != Tok::EndOfFile ? here()[2] : after;
  if ((next.kind == Tok::Id && fixity(next)) || !(named || parenthesised)) {
    return infixed_clause_head(clause);
  }
  clause_head(clause);
  while (at_atomic_pattern()) clause.arguments.push_back(atomic_pattern());
  if (clause.arguments.empty()) expected("an argument pattern");
  if (!at(Tok::Id) && !at(Tok::As)) return;
  const std::string between(text(*here()));
  fail(span(*here()), "a pattern with '" + between +
                          "' needs parentheses to be an argument of a function, as in (x " +
                          between + " y)");
}

// What may come before curried arguments: `f`, `op f` or `(a f b)`.
void Grammar::clause_head(derived::Clause& clause) {
  const Token* const first = here();
  if (accept(Tok::LeftParen)) {
    infixed_clause_head(clause);
    expect_closing(Tok::RightParen, first);
    return;
  }
  if (!at_nonfix_identifier()) expected("the name of a function (an infix one needs 'op' here)");
  clause.name = value_identifier();
  if (!clause.name.path.empty()) fail(clause.name.span, "a function's name cannot be qualified");
}

void Grammar::infixed_clause_head(derived::Clause& clause) {
  if (!at_atomic_pattern()) expected("the name of a function");
  Pat left = atomic_pattern();
  if (!at(Tok::Id) || !fixity(*here())) {
    fail(left.span, "expected the name of a function, or two patterns around an infix name");
  }
  clause.name = take_long_id();
  Pat right = atomic_pattern();
  const Span both = derived::join(left.span, right.span);
  clause.arguments.push_back(
      derived::tuple(derived::vector_of(std::move(left), std::move(right)), both));
}

TypeBind Grammar::type_head() {
  TypeBind bind;
  run(into(bind.parameters, &Grammar::type_variables) >>
      into(bind.name, &Grammar::type_constructor));
  return bind;
}

TypeBind Grammar::type_binding() {
  TypeBind bind = type_head();
  run(need(Tok::Equals) >> into(bind.definition, &Grammar::type));
  return bind;
}

TypeBind Grammar::datatype_binding() {
  TypeBind bind = type_head();
  expect(Tok::Equals);
  optional_bar();
  bind.constructors = separated(&Grammar::constructor_binding, Tok::Bar);
  return bind;
}

ConBind Grammar::constructor_binding() {
  ConBind bind;
  run(into(bind.name, &Grammar::bound_value) >>
      -(word(Tok::Of) >> into(bind.type, &Grammar::type)));
  context_.constructors.insert(bind.name.text);
  return bind;
}

ConBind Grammar::exception_binding() {
  ConBind bind = constructor_binding();
  if (!bind.type && accept(Tok::Equals)) bind.same_as = value_identifier();
  return bind;
}

}  // namespace typecert::sml
