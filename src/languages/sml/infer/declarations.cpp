// Declarations of the Core.
#include "src/languages/sml/infer/elaborator.hpp"
#include "src/languages/sml/infer/type_variables.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {

/// The bindings are left in the context, for the caller's scope to undo.
Env Elaborator::declarations(const std::vector<Dec>& decs) {
  Env all;
  for (const Dec& dec : decs) {
    const Env env = declaration(dec);
    context_.add(env);
    all.add(env);
  }
  return all;
}

Env Elaborator::declaration(const Dec& dec) {
  const Nested nested;
  switch (dec.kind) {
    case Dec::Kind::Val: return value_declaration(dec);
    case Dec::Kind::Type: script_.add("D_Type", dec.span); return abbreviations(dec.types);
    case Dec::Kind::Datatype: {
      const std::int64_t first = position_.next;
      NewDatatypes made = datatypes(dec.datatypes, dec.types);
      script_.add("D_Datatype", dec.span).witnesses = {made.equalities, first};
      return std::move(made.env);
    }
    case Dec::Kind::Replicate: return replication(dec.name, dec.ids[0], dec.span);
    case Dec::Kind::Abstype: return abstype(dec);
    case Dec::Kind::Exception:
      script_.add("D_Exception", dec.span);
      return exceptions(dec.exceptions);
    case Dec::Kind::Local: {
      script_.add("D_Local", dec.span);
      const Context::Scope scope(context_);
      declarations(dec.hidden);
      return declarations(dec.body);
    }
    case Dec::Kind::External:
    case Dec::Kind::Open: break;
  }
  script_.add("D_Open", dec.span);
  Env opened;
  for (const LongId& id : dec.ids) opened.add(*lookup(Space::Structures, id).env);
  return opened;
}

Env Elaborator::value_declaration(const Dec& dec) {
  script_.add("D_Val", dec.span);
  const Context::Scope scope(context_);
  ++position_.level;
  std::uint32_t variables = scope_type_variables(dec);
  Env bound;
  for (const Arm& binding : dec.plain) bound.add(value_binding(binding));
  bound.add(recursive_bindings(dec.recursive));
  require_distinct(bound, "this declaration");

  Env closed;
  for (const Entry* entry : bound) {
    Entry scheme = *entry;
    scheme.type = types_.generalise(entry->type, position_.level, variables);
    closed.add(store_.keep(std::move(scheme)));
  }
  --position_.level;
  return closed;
}

/// Returns how many type variables the declaration scopes.
std::uint32_t Elaborator::scope_type_variables(const Dec& dec) {
  std::uint32_t count = 0;
  const auto scope = [&](const Name& name) {
    Type* const variable = types_.free(position_.level, count++, {name.text.starts_with("''")},
                                       types_.name({.text = name.text}));
    context_.add(store_.keep({Space::TypeVariables, name.text, name.span, variable}));
  };
  for (const Name& name : dec.type_variables) {
    if (context_.find(Space::TypeVariables, name.text) != nullptr)
      reject(name.span, "the type variable " + name.text + " is already in scope");
    scope(name);
  }
  for (const Name& name : unguarded_type_variables(dec)) {
    if (context_.find(Space::TypeVariables, name.text) == nullptr) scope(name);
  }
  return count;
}

Env Elaborator::value_binding(const Arm& binding) {
  Type* const found = expression(binding.exp);
  // A constraint on the whole pattern is the likelier truth, so a clash is laid to the expression.
  if (binding.pat.kind == Pat::Kind::Typed) {
    expect(type(binding.pat.type[0]), found, binding.exp.span,
           {"this expression does not have the type that is written for it", "written"});
  }
  Env bound;
  pattern(binding.pat, found, bound);
  if (position_.level > 1) check_coverage({&binding.pat}, binding.pat.span, "this pattern");
  if (nonexpansive(binding.exp)) return bound;

  for (const Entry* entry : bound) {
    if (const std::optional<Clash> clash =
            unifier_.confine(entry->type, {position_.level - 1, position_.next})) {
      reject(binding.exp.span, "this expression is not a value, so '" + entry->name +
                                   "' cannot be polymorphic in " + show(clash->first) +
                                   " (the value restriction)\n  its type: " + show(entry->type));
    }
    if (position_.level == 1) ungeneralised_.push_back(entry);
  }
  return bound;
}

Env Elaborator::abstype(const Dec& dec) {
  Script::Line& line = script_.add("D_Abstype", dec.span);
  const std::int64_t first = position_.next;
  const NewDatatypes made = datatypes(dec.datatypes, dec.types);
  Env env;
  for (const Entry* entry : made.env) {
    if (entry->space != Space::Types) continue;
    Entry bare = *entry;
    bare.env = store_.empty();
    env.add(store_.keep(std::move(bare)));
  }
  const Context::Scope scope(context_);
  context_.add(made.env);
  env.add(declarations(dec.body));

  line.witnesses = {made.equalities, first, position_.next};
  Realisation abstraction;
  for (const TypeName* name : made.names) {
    const TypeName* const abstract =
        types_.name({position_.next++, name->arity, Equality::Never, name->text});
    abstraction.entries.emplace_back(name, types_.con(abstract, types_.parameters(name->arity)));
  }
  return store_.realise(env, types_, abstraction);
}

Env Elaborator::exceptions(const std::vector<ConBind>& binds) {
  Env env;
  for (const ConBind& bind : binds) {
    if (!bind.same_as) {
      env.add(constructor(bind, IdStatus::Exception, types_.basic(Basic::Exn), nullptr));
      continue;
    }
    require_bindable(bind.name, true);
    const Entry& original = lookup(Space::Values, *bind.same_as);
    if (original.status != IdStatus::Exception)
      reject(bind.same_as->span, "'" + spell(*bind.same_as) + "' is not an exception");
    env.add(store_.keep(
        {Space::Values, bind.name.text, bind.name.span, original.type, IdStatus::Exception}));
  }
  require_distinct(env, "this declaration");
  return env;
}

Env Elaborator::replication(const Name& name, const LongId& original, Span span) {
  script_.add("D_Replicate", span);
  Entry replica = lookup(Space::Types, original);
  replica.name = name.text;
  replica.span = name.span;
  Env env;
  env.add(*replica.env);
  env.add(store_.keep(std::move(replica)));
  return env;
}

}  // namespace typecert::sml
