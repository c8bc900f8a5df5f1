// Type expressions, abbreviations and datatypes.
#include <algorithm>
#include <numeric>

#include "src/languages/sml/infer/elaborator.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

/// Marks the bound variables that occur in the type.
void find_parameters(Type* type, std::uint64_t visit, std::vector<bool>& occurs) {
  const Nested nested;
  type = expanded(type);
  if (!type->has_bound || type->visit == visit) return;
  type->visit = visit;
  if (type->form == Type::Form::Bound) occurs.at(type->number) = true;
  for (Type* part : type->parts) find_parameters(part, visit, occurs);
}

}  // namespace

Type* Elaborator::type(const Ty& ty) {
  const Nested nested;
  if (ty.kind == Ty::Kind::Var) return lookup(Space::TypeVariables, {{}, ty.id.name, ty.span}).type;
  if (ty.kind == Ty::Kind::Scalar) return types_.scalar(ty.scalar);
  std::vector<Type*> parts;
  parts.reserve(ty.parts.size());
  for (const Ty& part : ty.parts) parts.push_back(type(part));
  if (ty.kind == Ty::Kind::Arrow) return types_.arrow(parts[0], parts[1]);
  if (ty.kind == Ty::Kind::Record) return record_type(ty.labels, std::move(parts));
  const Entry& entry = lookup(Space::Types, ty.id);
  if (entry.arity != parts.size()) {
    reject(ty.span, "the type '" + spell(ty.id) + "' takes " + std::to_string(entry.arity) +
                        (entry.arity == 1 ? " argument" : " arguments") + ", not " +
                        std::to_string(parts.size()));
  }
  return types_.apply(entry.type, parts);
}

/// The labels and fields are in source order.
Type* Elaborator::record_type(const std::vector<Label>& labels, std::vector<Type*> fields) {
  const Labels* const numerals = types_.tuple_labels(labels.size());
  if (std::ranges::equal(labels, *numerals, {}, &Label::text))
    return types_.record(numerals, std::move(fields));
  std::vector<std::size_t> order(labels.size());
  std::iota(order.begin(), order.end(), 0);
  const auto before = [&](std::size_t a, std::size_t b) {
    return label_before(labels[a].text, labels[b].text);
  };
  if (!std::ranges::is_sorted(order, before)) {
    std::ranges::stable_sort(order, before);
    const std::vector<Type*> unsorted = fields;
    for (std::size_t i = 0; i < order.size(); ++i) fields[i] = unsorted[order[i]];
  }
  Labels sorted;
  sorted.reserve(order.size());
  for (const std::size_t i : order) {
    if (!sorted.empty() && sorted.back() == labels[i].text)
      reject(labels[i].span, "the label '" + labels[i].text + "' occurs twice");
    sorted.push_back(labels[i].text);
  }
  return types_.record(types_.labels(std::move(sorted)), std::move(fields));
}

/// Puts the names in the context as bound variables, and returns those.
std::vector<Type*> Elaborator::bind_parameters(const std::vector<Name>& parameters) {
  Env env;
  std::vector<Type*> variables;
  for (const Name& name : parameters) {
    variables.push_back(types_.bound(variables.size(), {name.text.starts_with("''")}));
    env.add(store_.keep({Space::TypeVariables, name.text, name.span, variables.back()}));
  }
  require_distinct(env, "these parameters");
  context_.add(env);
  return variables;
}

Type* Elaborator::type_function(const std::vector<Name>& parameters, const Ty& body) {
  const Context::Scope scope(context_);
  bind_parameters(parameters);
  return types_.apply(type(body), types_.parameters(parameters.size()));
}

Env Elaborator::abbreviations(const std::vector<TypeBind>& binds) {
  Env env;
  for (const TypeBind& bind : binds) {
    Type* function = type_function(bind.parameters, bind.definition.value());
    // Unification would not see an argument that the expansion drops, so such a name is not kept.
    std::vector<bool> occurs(bind.parameters.size());
    find_parameters(function, types_.new_visit(), occurs);
    if (is_users(bind.name.span) && std::count(occurs.begin(), occurs.end(), false) == 0) {
      function = types_.abbreviation(bind.name.text, types_.parameters(occurs.size()), function);
    }
    env.add(store_.keep({.space = Space::Types,
                         .name = bind.name.text,
                         .span = bind.name.span,
                         .type = function,
                         .arity = occurs.size(),
                         .env = store_.empty()}));
  }
  require_distinct(env, "this declaration");
  return env;
}

const Entry* Elaborator::constructor(const ConBind& bind, IdStatus status, Type* result,
                                     const std::vector<ConstructorInfo>* siblings) {
  require_bindable(bind.name, true);
  return store_.keep({.name = bind.name.text,
                      .span = bind.name.span,
                      .type = bind.type ? types_.arrow(type(*bind.type), result) : result,
                      .status = status,
                      .siblings = siblings});
}

const Entry* Elaborator::type_entry(const Name& name, const TypeName* type_name,
                                    const Env* constructors) {
  return store_.keep({.space = Space::Types,
                      .name = name.text,
                      .span = name.span,
                      .type = type_name->function,
                      .arity = type_name->arity,
                      .env = constructors});
}

/// Maximises equality: it assumes that all admit it, and withdraws that from those that cannot.
Elaborator::NewDatatypes Elaborator::datatypes(const std::vector<TypeBind>& binds,
                                               const std::vector<TypeBind>& withtype) {
  std::vector<Equality> equalities(binds.size(), Equality::IfArguments);
  while (true) {
    NewDatatypes made = datatypes_with(binds, withtype, equalities);
    if (made.equalities == equalities) {
      require_distinct(made.env, "this declaration");
      ++position_.next;
      return made;
    }
    equalities = made.equalities;
  }
}

/// The result's `equalities` are those of the assumed ones that the constructors bear out.
Elaborator::NewDatatypes Elaborator::datatypes_with(const std::vector<TypeBind>& binds,
                                                    const std::vector<TypeBind>& withtype,
                                                    const std::vector<Equality>& equalities) {
  NewDatatypes made{{}, {}, equalities, position_.next};
  const Context::Scope scope(context_);
  for (const TypeBind& bind : binds) {
    made.names.push_back(types_.new_name({.stamp = made.stamp,
                                          .index = static_cast<std::uint32_t>(made.names.size()),
                                          .arity = bind.parameters.size(),
                                          .equality = equalities[made.names.size()],
                                          .text = bind.name.text}));
    context_.add(type_entry(bind.name, made.names.back(), store_.empty()));
  }
  const Env abbreviated = abbreviations(withtype);
  context_.add(abbreviated);

  for (std::size_t i = 0; i < binds.size(); ++i) {
    const Context::Scope parameters(context_);
    Type* const result = types_.con(made.names[i], bind_parameters(binds[i].parameters));
    std::vector<ConstructorInfo> infos;
    for (const ConBind& bind : binds[i].constructors)
      infos.push_back({bind.name.text, bind.type.has_value()});
    const auto* const siblings = store_.keep(std::move(infos));
    Env constructors;
    for (const ConBind& bind : binds[i].constructors) {
      const Entry* const entry = constructor(bind, IdStatus::Constructor, result, siblings);
      if (bind.type && !admits_equality(types_, entry->type->parts[0], true))
        made.equalities[i] = Equality::Never;
      constructors.add(entry);
    }
    made.env.add(constructors);
    made.env.add(type_entry(binds[i].name, made.names[i], store_.keep(std::move(constructors))));
  }
  made.env.add(abbreviated);
  return made;
}

}  // namespace typecert::sml
