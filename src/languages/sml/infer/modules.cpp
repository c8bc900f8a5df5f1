// Structures, functors and top-level declarations.
#include <algorithm>

#include "src/languages/sml/infer/elaborator.hpp"
#include "src/languages/sml/infer/type_names.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {

Env Elaborator::structure(const StrExp& str) {
  const Nested nested;
  const Context::Scope scope(context_);
  switch (str.kind) {
    case StrExp::Kind::Struct:
      script_.add("S_Struct", str.span);
      return structure_declarations(str.decs);
    case StrExp::Kind::Id:
      script_.add("S_Id", str.span);
      return *lookup(Space::Structures, str.id).env;
    case StrExp::Kind::Apply: return functor_application(str);
    case StrExp::Kind::Let:
      script_.add("S_Let", str.span);
      structure_declarations(str.decs);
      return structure(str.inner[0]);
    default: return ascription(str);
  }
}

Env Elaborator::ascription(const StrExp& str) {
  const bool opaque = str.kind == StrExp::Kind::Opaque;
  Script::Line& line = script_.add(opaque ? "S_Opaque" : "S_Transparent", str.span);
  const Env actual = structure(str.inner[0]);
  const std::int64_t low = position_.next;
  Env wanted = signature(str.signature);
  // The structure's own types are in scope while it is matched, so that a message can name them.
  const Context::Scope scope(context_);
  context_.add(actual);
  const Realisation* const found =
      match_signature(actual, wanted, low, position_.next, str.signature.span);
  line.witnesses = {found};
  if (opaque) return wanted;
  return store_.realise(wanted, types_,
                        {.entries = found->entries, .abbreviates = is_users(str.span)});
}

Env Elaborator::functor_application(const StrExp& str) {
  Script::Line& line = script_.add("S_Apply", str.span);
  const Env actual = structure(str.inner[0]);
  const Entry& functor = lookup(Space::Functors, str.id);
  const Context::Scope scope(context_);
  context_.add(actual);
  const Realisation* const found =
      match_signature(actual, *functor.env, functor.low, functor.middle, str.span);
  line.witnesses = {found};
  const Realisation instance{found->entries, functor.middle, functor.high,
                             position_.next - functor.middle};
  advance(position_, functor.high - functor.middle);
  return store_.realise(*functor.result, types_, instance);
}

/// The bindings are left in the context, for the caller's scope to undo.
Env Elaborator::structure_declarations(const std::vector<StrDec>& decs) {
  Env all;
  for (const StrDec& dec : decs) {
    const Env env = structure_declaration(dec);
    context_.add(env);
    all.add(env);
  }
  return all;
}

Env Elaborator::structure_declaration(const StrDec& dec) {
  const Nested nested;
  if (dec.kind == StrDec::Kind::Core) {
    Script::Line& line = script_.add("Strdec_Core");
    Env env = declaration(dec.core);
    line.witnesses = {position_.next};
    return env;
  }
  if (dec.kind == StrDec::Kind::Local) {
    script_.add("Strdec_Local", dec.span);
    const Context::Scope scope(context_);
    structure_declarations(dec.hidden);
    return structure_declarations(dec.body);
  }
  script_.add("Strdec_Structure", dec.span);
  Env env;
  for (const StrBind& bind : dec.structures) {
    env.add(store_.keep({.space = Space::Structures,
                         .name = bind.name.text,
                         .span = bind.name.span,
                         .env = store_.keep(structure(bind.structure))}));
  }
  require_distinct(env, "this declaration");
  return env;
}

const Entry* Elaborator::functor(const FunBind& bind) {
  const std::size_t earlier_unknowns = types_.recent_unknowns.size();
  Entry entry{.space = Space::Functors,
              .name = bind.name.text,
              .span = bind.name.span,
              .low = position_.next};
  entry.env = store_.keep(signature(bind.signature));
  entry.middle = position_.next;
  const Context::Scope scope(context_);
  context_.add(store_.keep({.space = Space::Structures,
                            .name = bind.parameter.text,
                            .span = bind.parameter.span,
                            .env = entry.env}));
  entry.result = store_.keep(structure(bind.body));
  entry.high = position_.next;
  // What the body leaves undetermined is the same in every application, so it cannot depend on one.
  for (std::size_t i = earlier_unknowns; i < types_.recent_unknowns.size(); ++i) {
    Type* const type = types_.recent_unknowns[i];
    if (type->form == Type::Form::Unknown) type->next = std::min(type->next, entry.low);
  }
  return store_.keep(std::move(entry));
}

Env Elaborator::top_declaration(const TopDec& dec) {
  if (dec.kind == TopDec::Kind::Strdec) return structure_declaration(dec.strdec);
  Env env;
  for (const SigBind& bind : dec.signatures) {
    Entry entry{.space = Space::Signatures,
                .name = bind.name.text,
                .span = bind.name.span,
                .low = position_.next};
    entry.env = store_.keep(signature(bind.signature));
    entry.high = position_.next;
    env.add(store_.keep(std::move(entry)));
  }
  for (const FunBind& bind : dec.functors) env.add(functor(bind));
  require_distinct(env, "this declaration");
  return env;
}

}  // namespace typecert::sml
