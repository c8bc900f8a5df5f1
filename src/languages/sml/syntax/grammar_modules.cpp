// Signatures, structures, functors and programs.
#include <algorithm>

#include "src/languages/sml/syntax/grammar.hpp"

namespace typecert::sml {
namespace {

using derived::phrase;

bool is_alphanumeric(std::string_view name) {
  const char first = name[0];
  return (first >= 'a' && first <= 'z') || (first >= 'A' && first <= 'Z') || first == '_';
}

/// Puts a structure inside an ascription that was read without it.
StrExp ascribe(StrExp inner, StrExp ascription) {
  ascription.span.begin = std::min(ascription.span.begin, inner.span.begin);
  ascription.span.end = std::max(ascription.span.end, inner.span.end);
  ascription.inner.push_back(std::move(inner));
  return ascription;
}

}  // namespace

bool Grammar::at_module_name() const { return at(Tok::Id) && is_alphanumeric(text(*here())); }

Name Grammar::module_name() {
  if (!at_module_name()) expected("an alphanumeric name");
  return take_name();
}

LongId Grammar::long_structure() {
  const std::string_view name = text(*here());
  const bool named = at(Tok::Id) || at(Tok::LongId);
  if (!named || !is_alphanumeric(name.substr(name.rfind('.') + 1))) expected("a structure");
  return take_long_id();
}

SigExp Grammar::signature() {
  const Nested nested;
  const Token* const first = here();
  SigExp sig;
  if (accept(Tok::Sig)) {
    run(into(sig, &Grammar::specifications) >> close(Tok::End, first));
  } else {
    if (!at_module_name()) expected("a signature");
    sig.kind = SigExp::Kind::Id;
    sig.id = take_long_id();
  }
  sig.span = since(first);
  const auto at_and_type = [&] {
    return sig.kind == SigExp::Kind::Where && at(Tok::And) && second().kind == Tok::Type;
  };
  for (Chain chain; at(Tok::Where) || at_and_type(); chain.lengthen()) {
    advance();
    sig = where_type(std::move(sig));
    sig.span = since(first);
  }
  return sig;
}

SigExp Grammar::where_type(SigExp inner) {
  auto sig = phrase<SigExp>(SigExp::Kind::Where, {});
  sig.inner.push_back(std::move(inner));
  run(need(Tok::Type) >> into(sig.parameters, &Grammar::type_variables) >>
      into(sig.id, &Grammar::long_type_constructor) >> need(Tok::Equals) >>
      into(sig.definition, &Grammar::type));
  return sig;
}

SigExp Grammar::specifications() {
  const Token* const first = here();
  SigExp sig;
  while (accept(Tok::Semicolon) || specification(sig.specs)) continue;
  sig.span = since(first);
  return sig;
}

bool Grammar::specification(std::vector<Spec>& specs) {
  const Token* const first = here();
  Spec spec;
  if (accept(Tok::Val)) {
    spec.values = separated(&Grammar::value_description, Tok::And);
  } else if (accept(Tok::Type)) {
    type_specification(spec);
  } else if (accept(Tok::Eqtype)) {
    spec.kind = Spec::Kind::Eqtype;
    spec.types = separated(&Grammar::type_head, Tok::And);
  } else if (accept(Tok::Datatype)) {
    spec.kind = at_replication() ? Spec::Kind::Replicate : Spec::Kind::Datatype;
    if (spec.kind == Spec::Kind::Datatype) {
      spec.types = separated(&Grammar::datatype_binding, Tok::And);
    } else {
      run(into(spec.name, &Grammar::type_constructor) >> need(Tok::Equals) >> need(Tok::Datatype) >>
          into(spec.ids, &Grammar::long_type_constructor));
    }
  } else if (accept(Tok::Exception)) {
    spec.kind = Spec::Kind::Exception;
    spec.values = separated(&Grammar::constructor_binding, Tok::And);
  } else if (accept(Tok::Structure)) {
    spec.kind = Spec::Kind::Structure;
    spec.structures = separated(&Grammar::structure_description, Tok::And);
  } else if (accept(Tok::Sharing)) {
    sharing_specification(spec);
  } else if (accept(Tok::Include)) {
    include_specification(specs);
    return true;
  } else {
    return false;
  }
  spec.span = since(first);
  specs.push_back(std::move(spec));
  return true;
}

// Either every type of the specification has a definition, or none has.
void Grammar::type_specification(Spec& spec) {
  TypeBind& first = spec.types.emplace_back(type_head());
  const bool defined = run(word(Tok::Equals) >> into(first.definition, &Grammar::type));
  spec.kind = defined ? Spec::Kind::Abbreviation : Spec::Kind::Type;
  run(*(word(Tok::And) >>
        into(spec.types, defined ? &Grammar::type_binding : &Grammar::type_head)));
}

void Grammar::sharing_specification(Spec& spec) {
  const bool types = accept(Tok::Type);
  spec.kind = types ? Spec::Kind::ShareTypes : Spec::Kind::ShareStructures;
  const auto id =
      into(spec.ids, types ? &Grammar::long_type_constructor : &Grammar::long_structure);
  run(id >> need(Tok::Equals) >> id % word(Tok::Equals));
}

void Grammar::include_specification(std::vector<Spec>& specs) {
  const auto include = [&](SigExp included) {
    Spec& spec = specs.emplace_back(phrase<Spec>(Spec::Kind::Include, included.span));
    spec.structures.push_back({{"", spec.span}, std::move(included)});
  };
  if (!at_module_name() || second().kind != Tok::Id) return include(signature());
  while (at_module_name()) {
    auto named = phrase<SigExp>(SigExp::Kind::Id, span(*here()));
    named.id = take_long_id();
    include(std::move(named));
  }
}

ConBind Grammar::value_description() {
  ConBind bind;
  run(into(bind.name, &Grammar::bound_value) >> need(Tok::Colon) >>
      into(bind.type, &Grammar::type));
  return bind;
}

SigBind Grammar::structure_description() {
  SigBind bind;
  run(into(bind.name, &Grammar::module_name) >> need(Tok::Colon) >>
      into(bind.signature, &Grammar::signature));
  return bind;
}

SigBind Grammar::signature_binding() {
  SigBind bind;
  run(into(bind.name, &Grammar::module_name) >> need(Tok::Equals) >>
      into(bind.signature, &Grammar::signature));
  return bind;
}

StrExp Grammar::structure() {
  const Nested nested;
  StrExp str = atomic_structure();
  for (Chain chain; auto outer = ascription(); chain.lengthen()) {
    str = ascribe(std::move(str), std::move(*outer));
  }
  return str;
}

std::optional<StrExp> Grammar::ascription() {
  if (!at(Tok::Colon) && !at(Tok::Seal)) return std::nullopt;
  StrExp str;
  str.kind = advance().kind == Tok::Seal ? StrExp::Kind::Opaque : StrExp::Kind::Transparent;
  str.signature = signature();
  str.span = str.signature.span;
  return str;
}

StrExp Grammar::atomic_structure() {
  const Token* const first = here();
  const Fixities::Mark scope = context_.fixities.mark();
  StrExp str;
  if (accept(Tok::Struct)) {
    run(into(str, &Grammar::structure_body) >> close(Tok::End, first));
  } else if (accept(Tok::Let)) {
    str.kind = StrExp::Kind::Let;
    run(into(str.decs, &Grammar::structure_declarations) >> close(Tok::In, first) >>
        into(str.inner, &Grammar::structure) >> close(Tok::End, first));
  } else if (at_module_name() && second().kind == Tok::LeftParen) {
    str.kind = StrExp::Kind::Apply;
    str.id = take_long_id();
    const Token* const parenthesis = &advance();
    const bool whole = at(Tok::Struct) || at(Tok::Let) || at(Tok::Id) || at(Tok::LongId);
    run(into(str.inner, whole ? &Grammar::structure : &Grammar::structure_body) >>
        close(Tok::RightParen, parenthesis));
  } else {
    str.kind = StrExp::Kind::Id;
    str.id = long_structure();
  }
  context_.fixities.forget(scope);
  str.span = since(first);
  return str;
}

StrExp Grammar::structure_body() {
  const Token* const first = here();
  StrExp str;
  str.decs = structure_declarations();
  str.span = since(first);
  return str;
}

// The end of a structure or functor binding, whose signature comes before the `=`.
StrExp Grammar::ascribed_body() {
  std::optional<StrExp> outer = ascription();
  expect(Tok::Equals);
  return outer ? ascribe(structure(), std::move(*outer)) : structure();
}

StrBind Grammar::structure_binding() { return {module_name(), ascribed_body()}; }

std::vector<StrDec> Grammar::structure_declarations() {
  const Nested nested;
  std::vector<StrDec> decs;
  for (;;) {
    if (accept(Tok::Semicolon) || fixity_directive()) continue;
    std::optional<StrDec> dec = structure_declaration();
    if (!dec) return decs;
    decs.push_back(std::move(*dec));
  }
}

std::optional<StrDec> Grammar::structure_declaration() {
  const Token* const first = here();
  StrDec dec;
  if (accept(Tok::Structure)) {
    dec.kind = StrDec::Kind::Structure;
    dec.structures = separated(&Grammar::structure_binding, Tok::And);
  } else if (accept(Tok::Local)) {
    dec.kind = StrDec::Kind::Local;
    local(dec, &Grammar::structure_declarations, first);
  } else if (std::optional<Dec> core = declaration()) {
    dec.core = std::move(*core);
  } else {
    return std::nullopt;
  }
  dec.span = since(first);
  return dec;
}

FunBind Grammar::functor_binding() {
  FunBind bind;
  run(into(bind.name, &Grammar::module_name) >> need(Tok::LeftParen));
  const Token* const parenthesis = here() - 1;
  const bool named = at(Tok::Id);
  if (named) run(into(bind.parameter, &Grammar::module_name) >> need(Tok::Colon));
  run(into(bind.signature, named ? &Grammar::signature : &Grammar::specifications) >>
      close(Tok::RightParen, parenthesis) >> into(bind.body, &Grammar::ascribed_body));
  if (!named) derived::open_parameter(bind);
  return bind;
}

std::optional<TopDec> Grammar::top_declaration() {
  const Token* const first = here();
  TopDec dec;
  if (accept(Tok::Signature)) {
    dec.kind = TopDec::Kind::Signature;
    dec.signatures = separated(&Grammar::signature_binding, Tok::And);
  } else if (accept(Tok::Functor)) {
    dec.kind = TopDec::Kind::Functor;
    dec.functors = separated(&Grammar::functor_binding, Tok::And);
  } else if (std::optional<StrDec> strdec = structure_declaration()) {
    dec.strdec = std::move(*strdec);
  } else {
    return std::nullopt;
  }
  dec.span = since(first);
  return dec;
}

TopDec Grammar::top_expression() {
  if (!at_atomic_expression() && !at_open_expression()) expected("a declaration or an expression");
  TopDec dec;
  dec.strdec.core = derived::value_of_it(expression());
  dec.span = dec.strdec.span = dec.strdec.core.span;
  if (!at(Tok::Semicolon) && !at(Tok::EndOfFile)) expected("';' after a top-level expression");
  return dec;
}

std::vector<TopDec> Grammar::program() {
  std::vector<TopDec> decs;
  for (const Token* unit = here();;) {
    if (at(Tok::Semicolon) || at(Tok::EndOfFile)) {
      if (!decs.empty()) decs.back().ends_unit = true;
      if (!accept(Tok::Semicolon)) return decs;
      unit = here();
    } else if (std::optional<TopDec> dec = top_declaration()) {
      decs.push_back(std::move(*dec));
    } else if (!fixity_directive()) {
      if (here() != unit) expected("a declaration or ';'");
      decs.push_back(top_expression());
    }
  }
}

std::vector<TopDec> parse(const Text& text, std::uint32_t source, ParseContext& context,
                          Dialect dialect) {
  if (text.content.find_first_not_of(" \t\n\f\v\r") == std::string::npos) {
    text.reject(0, text.content.empty() ? "the file is empty" : "the file holds only white space");
  }
  return Grammar(text, source, context, dialect).program();
}

}  // namespace typecert::sml
