// Top-level declarations, and those of ML Basis files.
#include <algorithm>
#include <utility>

#include "src/languages/sml/infer/elaborator.hpp"
#include "src/languages/sml/infer/initial.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

bool is_core(const StrDec& dec) {
  const Nested nested;
  return dec.kind != StrDec::Kind::Structure && std::ranges::all_of(dec.hidden, is_core) &&
         std::ranges::all_of(dec.body, is_core);
}

Space space_of(TopDec::Space space) {
  if (space == TopDec::Space::Structures) return Space::Structures;
  return space == TopDec::Space::Signatures ? Space::Signatures : Space::Functors;
}

}  // namespace

/// The bindings are left in the context, for the caller's scope to undo.
Env Elaborator::top_declarations(const std::vector<TopDec>& decs) {
  Env all;
  for (const TopDec& dec : decs) {
    const Env env = top_declaration(dec);
    context_.add(env);
    all.add(env);
    resolve_after(dec, &dec == &decs.back());
  }
  return all;
}

/// The annotation `resolveScope` can put this off, though not beyond a functor.
void Elaborator::resolve_after(const TopDec& dec, bool last) {
  using Scope = Annotations::Scope;
  const bool strdec = dec.kind == TopDec::Kind::Strdec;
  if (!strdec && dec.kind != TopDec::Kind::Signature && dec.kind != TopDec::Kind::Functor) return;
  const Scope scope = annotations_.resolve_scope.value_or(Scope::Strdec);
  const bool ends_unit = (dec.ends_unit || last) && scope != Scope::Program;
  const bool ends_module = scope < Scope::Topdec && !(strdec && is_core(dec.strdec));
  if (ends_unit || ends_module || dec.kind == TopDec::Kind::Functor) resolve();
  if (ends_unit) freeze_unknowns();
}

Env Elaborator::top_declaration(const TopDec& dec) {
  const Nested nested;
  Env env;
  switch (dec.kind) {
    case TopDec::Kind::Strdec:
      script_.add("Topdec_Strdec");
      return structure_declaration(dec.strdec);
    case TopDec::Kind::Signature:
      script_.add("Topdec_Signature", dec.span);
      for (const SigBind& bind : dec.signatures) {
        env.add(store_.keep({.space = Space::Signatures,
                             .name = bind.name.text,
                             .span = bind.name.span,
                             .package = packed_signature(bind.signature)}));
      }
      break;
    case TopDec::Kind::Functor:
      script_.add("Topdec_Functor", dec.span);
      for (const FunBind& bind : dec.functors) env.add(functor(bind));
      script_.add("Funbind_None");
      break;
    case TopDec::Kind::Rename:
      script_.add("Topdec_Rename");
      for (const auto& [name, old] : dec.renamings) {
        Entry entry = lookup(space_of(dec.space), {{}, old.text, old.span});
        if (name.text != old.text) entry.span = name.span;
        entry.name = name.text;
        env.add(store_.keep(entry));
      }
      break;
    default: return basis_declaration(dec);
  }
  require_distinct(env, "this declaration");
  return env;
}

Env Elaborator::basis_declaration(const TopDec& dec) {
  Context::Scope scope(context_);
  Env env;
  switch (dec.kind) {
    case TopDec::Kind::Source: {
      script_.add("Topdec_Source");
      const Annotations outer = std::exchange(annotations_, dec.annotations);
      env = top_declarations(dec.body);
      annotations_ = outer;
      break;
    }
    case TopDec::Kind::Hide:
      script_.add("Topdec_Hide");
      top_declarations(dec.hidden);
      return top_declarations(dec.body);
    case TopDec::Kind::NameBasis:
      script_.add("Topdec_NameBasis");
      env.add(store_.keep({.space = Space::Bases,
                           .name = dec.name.text,
                           .span = dec.name.span,
                           .env = store_.keep(top_declarations(dec.body))}));
      break;
    case TopDec::Kind::OpenBasis:
      script_.add("Topdec_OpenBasis");
      env.open(lookup(Space::Bases, {{}, dec.name.text, dec.name.span}).env);
      break;
    case TopDec::Kind::Define: {
      script_.add("Topdec_Define");
      scope.isolate();
      const Env* const unit = store_.keep(top_declarations(dec.body));
      env.open(units_[dec.name.text] = unit);
      break;
    }
    case TopDec::Kind::Import:
      script_.add("Topdec_Import");
      env.open(units_.at(dec.name.text));
      break;
    default: script_.add("Topdec_Initial"); return initial_env(builder_, terms_, store_, dec.width);
  }
  return env;
}

}  // namespace typecert::sml
