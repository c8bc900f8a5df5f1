// Signature expressions and specifications. A signature's flexible names are those made inside it.
#include <algorithm>
#include <utility>

#include "src/languages/sml/infer/elaborator.hpp"
#include "src/languages/sml/infer/type_names.hpp"
#include "src/languages/sml/infer/type_variables.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

/// A datatype of the environment that is not a type name, or null.
const Entry* ill_formed(const Env& env) {
  const Nested nested;
  for (const Entry* entry : env) {
    if (entry->space == Space::Types && entry->env->size() > 0 && name_of(*entry) == nullptr)
      return entry;
    if (const Entry* inner = entry->space == Space::Structures ? ill_formed(*entry->env) : nullptr)
      return inner;
  }
  return nullptr;
}

LongId qualify(LongId structure, const std::string& name) {
  structure.path.push_back(std::exchange(structure.name, name));
  return structure;
}

using Equations = std::deque<std::pair<LongId, LongId>>;

/// Mirrors `common_types` in the rules, since the order of sharing decides which name survives.
void common_types(const Env& one, const Env& other, const LongId& a, const LongId& b,
                  Equations& equations) {
  const Nested nested;
  for (auto at = one.end(); at != one.begin();) {
    const Entry& entry = **--at;
    const Entry* const twin = other.find(entry.space, entry.name);
    if (twin == nullptr) continue;
    if (entry.space == Space::Types)
      equations.emplace_front(qualify(a, entry.name), qualify(b, entry.name));
    if (entry.space == Space::Structures)
      common_types(*entry.env, *twin->env, qualify(a, entry.name), qualify(b, entry.name),
                   equations);
  }
}

}  // namespace

Env Elaborator::signature(const SigExp& sig) {
  const Nested nested;
  if (sig.kind == SigExp::Kind::Where) return where_type(sig);
  if (sig.kind == SigExp::Kind::Sig) {
    script_.add("Sig_Specs", sig.span);
    return specifications(sig.specs);
  }
  script_.add("Sig_Id", sig.span);
  const Entry& entry = lookup(Space::Signatures, sig.id);
  const Realisation renaming{
      .low = entry.low, .high = entry.high, .by = position_.next - entry.low};
  advance(position_, entry.high - entry.low);
  return store_.realise(*entry.env, types_, renaming);
}

Env Elaborator::where_type(const SigExp& whole) {
  const Refinement& sig = whole.refinements[0];
  script_.add("Sig_Where", sig.span);
  const std::int64_t low = position_.next;
  const Env before = signature(whole.inner[0]);
  Type* const function = type_function(sig.parameters, sig.definition);
  const TypeName* const name = flexible_name(before, sig.id, low);
  const std::string subject = "the type '" + spell(sig.id) + "'";
  if (name->arity != sig.parameters.size())
    reject(sig.id.span, subject + " takes " + std::to_string(name->arity) + " argument(s)");
  if (name->equality != Equality::Never && !admits_equality(types_, function, true)) {
    reject(sig.definition.span,
           subject + " must admit equality, but " + show(function) + " does not");
  }
  Env env = store_.realise(before, types_, {.entries = {{name, function}}});
  if (const Entry* datatype = ill_formed(env)) {
    reject(sig.definition.span,
           "'" + datatype->name +
               "' is specified as a datatype, so it can only be given another type's name");
  }
  return env;
}

const TypeName* Elaborator::flexible_name(const Env& env, const LongId& id, std::int64_t low) {
  const Entry& entry = lookup(Space::Types, id, &env);
  const TypeName* const name = name_of(entry);
  if (name != nullptr && name->stamp >= low) return name;
  reject(id.span, "the type '" + spell(id) + "' is not flexible here: it is already " +
                      show(expanded(entry.type)));
}

void Elaborator::share_types(Env& env, const LongId& a, const LongId& b, std::int64_t low) {
  const TypeName* kept = flexible_name(env, a, low);
  const TypeName* dropped = flexible_name(env, b, low);
  if (kept->arity != dropped->arity)
    reject(b.span, "'" + spell(a) + "' and '" + spell(b) + "' take different numbers of arguments");
  if (kept == dropped) return;
  if (kept->equality == Equality::Never && dropped->equality != Equality::Never)
    std::swap(kept, dropped);
  env = store_.realise(env, types_,
                       {.entries = {{dropped, types_.con(kept, types_.parameters(kept->arity))}}});
}

void Elaborator::share_structures(Env& env, const std::vector<LongId>& ids, std::int64_t low) {
  Equations equations;
  for (std::size_t i = ids.size(); i-- > 0;) {
    const Env& one = *lookup(Space::Structures, ids[i], &env).env;
    for (std::size_t j = ids.size(); j-- > i + 1;) {
      common_types(one, *lookup(Space::Structures, ids[j], &env).env, ids[i], ids[j], equations);
    }
  }
  for (const auto& [a, b] : equations) share_types(env, a, b, low);
}

Env Elaborator::specifications(const std::vector<Spec>& specs) {
  const std::int64_t low = position_.next;
  Context::Scope scope(context_);
  Env all;
  for (const Spec& spec : specs) {
    if (spec.kind != Spec::Kind::ShareTypes && spec.kind != Spec::Kind::ShareStructures) {
      const Env env = specification(spec);
      context_.add(env);
      all.add(env);
      continue;
    }
    if (spec.kind == Spec::Kind::ShareStructures) share_structures(all, spec.ids, low);
    for (std::size_t i = 1; spec.kind == Spec::Kind::ShareTypes && i < spec.ids.size(); ++i)
      share_types(all, spec.ids[0], spec.ids[i], low);
    scope.reset();
    context_.add(all);
  }
  require_distinct(all, "this signature");
  return all;
}

Env Elaborator::specification(const Spec& spec) {
  Env env;
  switch (spec.kind) {
    case Spec::Kind::Val:
      script_.add("Spec_Val", spec.span);
      return value_specifications(spec.values);
    case Spec::Kind::Abbreviation:
      script_.add("Spec_Abbreviation", spec.span);
      return abbreviations(spec.types);
    case Spec::Kind::Exception:
      script_.add("Spec_Exception", spec.span);
      return exceptions(spec.values);
    case Spec::Kind::Include:
      script_.add("Spec_Include", spec.span);
      return signature(spec.structures[0].signature);
    case Spec::Kind::Replicate:
      script_.add("Spec_Replicate", spec.span);
      return replication(spec.name, spec.ids[0], spec.span);
    case Spec::Kind::Datatype: {
      NewDatatypes made = datatypes(spec.types, {});
      script_.add("Spec_Datatype", spec.span).witnesses = {made.equalities};
      return std::move(made.env);
    }
    case Spec::Kind::Structure:
      script_.add("Spec_Structure", spec.span);
      for (const SigBind& bind : spec.structures) {
        env.add(store_.keep({.space = Space::Structures,
                             .name = bind.name.text,
                             .span = bind.name.span,
                             .env = store_.keep(signature(bind.signature))}));
      }
      return env;
    default: break;
  }
  const bool equality = spec.kind == Spec::Kind::Eqtype;
  script_.add(equality ? "Spec_Eqtype" : "Spec_Type", spec.span);
  for (const TypeBind& bind : spec.types) {
    const Context::Scope scope(context_);
    const TypeName name{position_.next++, bind_parameters(bind.parameters).size(),
                        equality ? Equality::IfArguments : Equality::Never, bind.name.text};
    env.add(type_entry(bind.name, types_.name(name), store_.empty()));
  }
  return env;
}

Env Elaborator::value_specifications(const std::vector<ConBind>& values) {
  Env env;
  for (const ConBind& value : values) {
    require_bindable(value.name, false);
    const Context::Scope scope(context_);
    bind_parameters(type_variables(value.type.value()));
    env.add(
        store_.keep({Space::Values, value.name.text, value.name.span, type(value.type.value())}));
  }
  return env;
}

}  // namespace typecert::sml
