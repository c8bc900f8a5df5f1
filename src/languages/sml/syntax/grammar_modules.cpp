// Signatures, structures, functors and programs.
#include <algorithm>
#include <iterator>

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
  if (!at(Tok::Where)) return sig;
  auto refined = phrase<SigExp>(SigExp::Kind::Where, {});
  refined.inner.push_back(std::move(sig));
  do {
    advance();
    refined.refinements.push_back(refinement());
  } while (at(Tok::Where) || at_further_refinement(refined.refinements.back()));
  refined.span = since(first);
  return refined;
}

// `and S = T` could also be the next binding. It refines only where the Definition has no reading.
bool Grammar::at_further_refinement(const Refinement& last) const {
  if (!at(Tok::And)) return false;
  if (second().kind == Tok::Type || second().kind == Tok::LongId) return true;
  return last.structure && second().kind == Tok::Id && here()[2].kind == Tok::Equals &&
         (here()[3].kind == Tok::Id || here()[3].kind == Tok::LongId);
}

Refinement Grammar::refinement() {
  const Token* const first = here();
  Refinement made;
  const bool named = at(Tok::Id) || at(Tok::LongId);
  if (named && second().kind == Tok::Equals) {
    require(Extension::WhereStructure, *first);
    run(into(made.id, &Grammar::long_structure) >> need(Tok::Equals) >>
        into(made.structure, &Grammar::long_structure));
  } else {
    run(need(Tok::Type) >> into(made.parameters, &Grammar::type_variables) >>
        into(made.id, &Grammar::long_type_constructor) >> need(Tok::Equals) >>
        into(made.definition, &Grammar::type));
  }
  made.span = since(first);
  return made;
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
  } else if (at(Tok::Type)) {
    type_specification(specs);
    return true;
  } else if (accept(Tok::Eqtype)) {
    spec.kind = Spec::Kind::Eqtype;
    spec.types = separated(&Grammar::type_head, Tok::And);
  } else if (accept(Tok::Datatype)) {
    spec.kind = at_replication() ? Spec::Kind::Replicate : Spec::Kind::Datatype;
    if (spec.kind == Spec::Kind::Datatype) {
      spec.types = separated(&Grammar::datatype_binding, Tok::And);
      if (at(Tok::Withtype)) {
        require(Extension::SignatureWithtype, advance());
        spec.withtypes = separated(&Grammar::type_binding, Tok::And);
      }
    } else {
      run(into(spec.name, &Grammar::type_constructor) >> need(Tok::Equals) >> need(Tok::Datatype) >>
          into(spec.ids, &Grammar::long_type_constructor));
    }
  } else if (accept(Tok::Exception)) {
    spec.kind = Spec::Kind::Exception;
    spec.values = separated(&Grammar::constructor_binding, Tok::And);
  } else if (accept(Tok::Structure)) {
    structure_specification(spec);
  } else if (at(Tok::Sharing)) {
    sharing_specification(specs);
    return true;
  } else if (accept(Tok::Include)) {
    include_specification(specs);
    return true;
  } else {
    refuse_higher_order_module();
    return false;
  }
  spec.span = since(first);
  specs.push_back(std::move(spec));
  return true;
}

// Either every type of the specification has a definition, or none has. Those with definitions are
// specified one after another (appendix A), so each sees the ones before it.
void Grammar::type_specification(std::vector<Spec>& specs) {
  const Token* const first = &advance();
  auto spec = phrase<Spec>(Spec::Kind::Type, {});
  spec.types.push_back(type_head());
  const bool defined = run(word(Tok::Equals) >> into(spec.types[0].definition, &Grammar::type));
  if (defined) spec.kind = Spec::Kind::Abbreviation;
  if (!defined) run(*(word(Tok::And) >> into(spec.types, &Grammar::type_head)));
  spec.span = since(first);
  specs.push_back(std::move(spec));
  while (at(Tok::And)) {
    const Token* const conjunction = &advance();
    Spec& next = specs.emplace_back(phrase<Spec>(Spec::Kind::Abbreviation, {}));
    next.types.push_back(type_binding());
    next.span = since(conjunction);
    next.after_and = true;
  }
}

void Grammar::sharing_specification(std::vector<Spec>& specs) {
  do {
    const Token* const first = &advance();
    if (first->kind == Tok::And) require(Extension::SharingAnd, *first);
    const bool types = accept(Tok::Type);
    Spec& spec = specs.emplace_back();
    spec.kind = types ? Spec::Kind::ShareTypes : Spec::Kind::ShareStructures;
    const auto id =
        into(spec.ids, types ? &Grammar::long_type_constructor : &Grammar::long_structure);
    run(id >> need(Tok::Equals) >> id % word(Tok::Equals));
    spec.span = since(first);
  } while (at(Tok::And));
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
    if (!dec) break;
    decs.push_back(std::move(*dec));
  }
  refuse_higher_order_module();
  return decs;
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
  } else if (accept(Tok::Local)) {
    dec = top_local(first);
  } else if (std::optional<StrDec> strdec = structure_declaration()) {
    dec.strdec = std::move(*strdec);
  } else {
    return std::nullopt;
  }
  dec.span = since(first);
  return dec;
}

TopDec Grammar::top_expression() {
  refuse_higher_order_module();
  if (!at_atomic_expression() && !at_open_expression()) expected("a declaration or an expression");
  TopDec dec;
  dec.strdec.core = derived::value_of_it(expression());
  dec.span = dec.strdec.span = dec.strdec.core.span;
  if (!at(Tok::Semicolon) && !at(Tok::EndOfFile)) expected("';' after a top-level expression");
  return dec;
}

std::vector<TopDec> Grammar::program(const UnitHook& hook) {
  std::vector<TopDec> decs, unit;
  for (const Token* first = here();;) {
    if (at(Tok::Semicolon) || at(Tok::EndOfFile)) {
      if (!unit.empty()) unit.back().ends_unit = true;
      if (hook) hook(unit);
      if (decs.empty()) decs.swap(unit);
      std::ranges::move(unit, std::back_inserter(decs));
      unit.clear();
      if (!accept(Tok::Semicolon)) return decs;
      first = here();
    } else if (std::optional<TopDec> dec = top_declaration()) {
      unit.push_back(std::move(*dec));
    } else if (!fixity_directive()) {
      if (here() != first) expected("a declaration or ';'");
      unit.push_back(top_expression());
    }
  }
}

std::vector<TopDec> parse(const Text& text, std::uint32_t source, ParseContext& context,
                          Author author, const UnitHook& hook) {
  return Grammar(text, source, context, author).program(hook);
}

}  // namespace typecert::sml
