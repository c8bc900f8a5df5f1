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
      NewDatatypes made = datatypes(dec.datatypes, dec.types);
      script_.add("D_Datatype", dec.span).witnesses = {made.equalities, made.stamp};
      return std::move(made.env);
    }
    case Dec::Kind::Replicate:
      script_.add("D_Replicate", dec.span);
      return replication(dec.name, dec.ids[0]);
    case Dec::Kind::External: {
      script_.add("D_External", dec.span);
      Env env;
      env.add(value_specification(dec.name, dec.type[0]));
      return env;
    }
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
    case Dec::Kind::Open: break;
  }
  script_.add("D_Open", dec.span);
  Env opened;
  for (const LongId& id : dec.ids) opened.open(lookup(Space::Structures, id).env);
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
  for (const auto [entry, opened] : bound.items())
    closed.add(
        store_.with_type(*entry, types_.generalise(entry->type, position_.level, variables)));
  --position_.level;
  return closed;
}

/// Returns how many type variables the declaration scopes.
std::uint32_t Elaborator::scope_type_variables(const Dec& dec) {
  std::uint32_t count = 0;
  const auto scope = [&](const Name& name) {
    Type* const variable = types_.free(position_.level, count++, {name.text.starts_with("''")},
                                       types_.spelling(name.text));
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
  open_bindings_.push_back(&binding);
  Type* const found = expression(binding.exp);
  open_bindings_.pop_back();
  // A constraint on the whole pattern is the likelier truth, so a clash is laid to the expression.
  if (binding.pat.kind == Pat::Kind::Typed) {
    expect(type(binding.pat.type[0]), found, binding.exp.span,
           {"this expression does not have the type that is written for it", "written"});
  }
  Env bound;
  pattern(binding.pat, found, bound);
  if (position_.level > 1) {
    check_coverage({&binding.pat}, binding.pat.span, "this pattern",
                   annotations_.nonexhaustive_bind, Annotations::Report::Ignore);
  }
  if (nonexpansive(binding.exp)) return bound;

  for (const auto [entry, opened] : bound.items()) {
    if (const std::optional<Clash> clash =
            unifier_.confine(entry->type, {position_.level - 1, position_.next})) {
      reject(binding.exp.span, "this expression is not a value, so '" + std::string(entry->name) +
                                   "' cannot be polymorphic in " + show(clash->first) +
                                   " (the value restriction)\n  its type: " + show(entry->type));
    }
    if (position_.level == 1) ungeneralised_.push_back(entry);
  }
  return bound;
}

Env Elaborator::abstype(const Dec& dec) {
  Script::Line& line = script_.add("D_Abstype", dec.span);
  const NewDatatypes made = datatypes(dec.datatypes, dec.types);
  Env env;
  for (const auto [entry, opened] : made.env.items()) {
    if (entry->space != Space::Types) continue;
    Entry bare = *entry;
    bare.env = store_.empty();
    env.add(store_.keep(bare));
  }
  const Context::Scope scope(context_);
  context_.add(made.env);
  env.add(declarations(dec.body));

  const std::int64_t hidden = position_.next++;
  line.witnesses = {made.equalities, made.stamp, hidden};
  std::vector<Type*> abstract;
  for (const TypeName* name : made.names) {
    abstract.push_back(
        types_
            .new_name(
                {.stamp = hidden, .index = name->index, .arity = name->arity, .text = name->text})
            ->function);
  }
  const auto hide = [&](const TypeName* name) {
    return name->stamp == made.stamp ? abstract[name->index] : nullptr;
  };
  Env result;
  result.add(*store_.realise(store_.keep(std::move(env)), {types_, made.stamp, hide}));
  return result;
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

Env Elaborator::replication(const Name& name, const LongId& original) {
  Entry replica = lookup(Space::Types, original);
  replica.name = name.text;
  replica.span = name.span;
  Env env;
  env.add(*replica.env);
  env.add(store_.keep(replica));
  return env;
}

}  // namespace typecert::sml
