// Structures and functors.
#include <algorithm>

#include "src/languages/sml/infer/elaborator.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {

const Env* Elaborator::structure(const StrExp& str) {
  const Nested nested;
  const Context::Scope scope(context_);
  switch (str.kind) {
    case StrExp::Kind::Struct:
      script_.add("S_Struct", str.span);
      return store_.keep(structure_declarations(str.decs));
    case StrExp::Kind::Id:
      script_.add("S_Id", str.span);
      return lookup(Space::Structures, str.id).env;
    case StrExp::Kind::Apply: return functor_application(str);
    case StrExp::Kind::Let:
      script_.add("S_Let", str.span);
      structure_declarations(str.decs);
      return structure(str.inner[0]);
    default: return ascription(str);
  }
}

const Env* Elaborator::ascription(const StrExp& str) {
  const bool opaque = str.kind == StrExp::Kind::Opaque;
  Script::Line& line = script_.add(opaque ? "S_Opaque" : "S_Transparent", str.span);
  const Env* const actual = structure(str.inner[0]);
  const Package& wanted = *packed_signature(str.signature);
  std::vector<Type*> found = match_signature(actual, wanted, str.signature.span);
  line.witnesses.emplace_back(Arguments{found});
  if (opaque) {
    line.witnesses.emplace_back(position_.next);
    return store_.unpack(wanted, position_.next++);
  }
  // The signature's names stay visible as abbreviations, for printing. One with arguments cannot,
  // since its function might drop some, and unification would not see those.
  for (std::size_t i = 0; i < found.size() && !in_library_; ++i) {
    const TypeName* const name = wanted.slots[i].function->name;
    const bool named_so = found[i]->name != nullptr && found[i]->name->text == name->text;
    if (wanted.slots[i].role == Slot::Role::Flexible && name->arity == 0 && !named_so)
      found[i] = types_.abbreviation(name->text, {}, found[i]);
  }
  return store_.instance(wanted.env, std::move(found));
}

const Env* Elaborator::functor_application(const StrExp& str) {
  Script::Line& line = script_.add("S_Apply", str.span);
  const Env* const actual = structure(str.inner[0]);
  const Entry& functor = lookup(Space::Functors, str.id);
  const std::vector<Type*> found = match_signature(actual, *functor.package, str.span);
  line.witnesses = {Arguments{found}, position_.next};
  return store_.unpack(*functor.result, position_.next++, found);
}

const Entry* Elaborator::structure_entry(const Name& name, const Env* env) {
  return store_.keep(
      {.space = Space::Structures, .name = name.text, .span = name.span, .env = env});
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
    script_.add("Strdec_Core");
    return declaration(dec.core);
  }
  if (dec.kind == StrDec::Kind::Local) {
    script_.add("Strdec_Local", dec.span);
    const Context::Scope scope(context_);
    structure_declarations(dec.hidden);
    return structure_declarations(dec.body);
  }
  script_.add("Strdec_Structure", dec.span);
  Env env;
  for (const StrBind& bind : dec.structures)
    env.add(structure_entry(bind.name, structure(bind.structure)));
  require_distinct(env, "this declaration");
  return env;
}

const Entry* Elaborator::functor(const FunBind& bind) {
  Script::Line& line = script_.add("Funbind_More");
  const std::size_t earlier_unknowns = types_.recent_unknowns.size();
  const Package* const parameter = packed_signature(bind.signature);
  const std::int64_t stamp = position_.next++;
  const Context::Scope scope(context_);
  context_.add(structure_entry(bind.parameter, store_.unpack(*parameter, stamp)));
  const Package* const result = store_.pack(structure(bind.body), stamp, stamp);
  line.witnesses = {stamp, result};
  // What the body leaves undetermined is the same in every application, so it cannot depend on one.
  for (std::size_t i = earlier_unknowns; i < types_.recent_unknowns.size(); ++i) {
    Type* const type = types_.recent_unknowns[i];
    if (type->form == Type::Form::Unknown) type->next = std::min(type->next, stamp);
  }
  return store_.keep({.space = Space::Functors,
                      .name = bind.name.text,
                      .span = bind.name.span,
                      .package = parameter,
                      .result = result});
}

}  // namespace typecert::sml
