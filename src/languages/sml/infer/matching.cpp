// Signature matching: it finds the realisation, and then checks enrichment.
#include <algorithm>

#include "src/languages/sml/infer/elaborator.hpp"
#include "src/languages/sml/infer/type_names.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {

/// The flexible names of `wanted` have the stamps from `low` below `high`.
const Realisation* Elaborator::match_signature(const Env& actual, const Env& wanted,
                                               std::int64_t low, std::int64_t high, Span span) {
  match_span_ = span;
  match_low_ = low;
  match_high_ = high;
  Realisation found;
  std::set<const TypeName*> met;
  instantiate_signature(actual, wanted, "", found, met);
  enrich(actual, store_.realise(wanted, types_, found), "");
  return script_.keep(std::move(found));
}

void Elaborator::mismatch(const std::string& message, const Entry* actual, const Entry& wanted) {
  Error error(Status::Rejected, "the structure does not match its signature: " + message,
              place(match_span_));
  if (wanted.span) error.notes.push_back({"the specification is here", place(*wanted.span)});
  if (actual != nullptr && actual->span)
    error.notes.push_back({"the declaration is here", place(*actual->span)});
  throw Error(error);
}

const Entry& Elaborator::counterpart(const Env& actual, const Entry& wanted,
                                     const std::string& path) {
  const Entry* const entry = actual.find(wanted.space, wanted.name);
  if (entry == nullptr)
    mismatch("it has no " + noun(wanted.space) + " '" + path + wanted.name + "'", nullptr, wanted);
  if (entry->arity != wanted.arity) {
    mismatch("the type '" + path + wanted.name + "' takes " + std::to_string(entry->arity) +
                 " argument(s), but is specified with " + std::to_string(wanted.arity),
             entry, wanted);
  }
  return *entry;
}

void Elaborator::instantiate_signature(const Env& actual, const Env& wanted,
                                       const std::string& path, Realisation& found,
                                       std::set<const TypeName*>& met) {
  const Nested nested;
  for (const Entry* spec : wanted) {
    if (spec->space == Space::Values) continue;
    const Entry& entry = counterpart(actual, *spec, path);
    if (spec->space == Space::Structures) {
      instantiate_signature(*entry.env, *spec->env, path + spec->name + ".", found, met);
      continue;
    }
    const TypeName* const name = name_of(*spec);
    if (name == nullptr || name->stamp < match_low_ || name->stamp >= match_high_ ||
        !met.insert(name).second)
      continue;
    if (name->equality != Equality::Never && !admits_equality(types_, entry.type, true)) {
      mismatch("the type '" + path + spec->name + "' must admit equality, but it does not", &entry,
               *spec);
    }
    found.entries.emplace_back(name, entry.type);
  }
}

void Elaborator::enrich(const Env& actual, const Env& wanted, const std::string& path) {
  const Nested nested;
  for (const Entry* spec : wanted) {
    const Entry& entry = counterpart(actual, *spec, path);
    if (spec->space == Space::Values) enrich_value(entry, *spec, path);
    if (spec->space == Space::Types) enrich_type(entry, *spec, path);
    if (spec->space == Space::Structures) enrich(*entry.env, *spec->env, path + spec->name + ".");
  }
}

void Elaborator::enrich_value(const Entry& actual, const Entry& wanted, const std::string& path) {
  const std::string subject = "'" + path + wanted.name + "'";
  if (wanted.status != IdStatus::Variable && wanted.status != actual.status) {
    mismatch(subject + " is not " +
                 (wanted.status == IdStatus::Exception ? "an exception" : "a constructor"),
             &actual, wanted);
  }
  // The specification's variables become constants of a deeper level, which no unknown of the
  // structure can take. Generalising over that level turns them back.
  const Position inside{position_.level + 1, position_.next};
  std::vector<Type*> constants;
  Type* const specified = types_.instantiate(wanted.type, constants, inside);
  for (std::uint32_t i = 0; i < constants.size(); ++i) {
    if (constants[i] != nullptr) *constants[i] = *types_.free(inside.level, i, constants[i]->kind);
  }
  std::vector<Type*> arguments;
  Type* const declared = types_.instantiate(actual.type, arguments, inside);
  if (const std::optional<Clash> clash = unifier_.unify(specified, declared)) {
    TypePrinter printer(types_, context_);
    std::string message =
        subject + " does not have the specified type\n  specified: " + printer.print(specified);
    message += "\n  declared:  " + printer.print(declared);
    const bool weak = clash->cause == Clash::Cause::VariableEscapes;
    mismatch(message + (weak ? "\n  the value restriction keeps it from being polymorphic"
                             : explain(*clash, specified, declared, printer)),
             &actual, wanted);
  }
  auto count = static_cast<std::uint32_t>(constants.size());
  for (Type*& argument : arguments) {
    if (argument != nullptr) argument = types_.generalise(argument, inside.level, count);
  }
  script_.add("Generalises").witnesses.emplace_back(std::move(arguments));
}

void Elaborator::enrich_type(const Entry& actual, const Entry& wanted, const std::string& path) {
  const std::string subject = "the type '" + path + wanted.name + "'";
  const auto differ = [&](const std::string& what, const Entry& declared, const Entry& specified) {
    TypePrinter printer(types_, context_);
    const std::string message =
        what + " is not as specified\n  specified: " + printer.print(expanded(specified.type));
    mismatch(message + "\n  declared:  " + printer.print(expanded(declared.type)), &declared,
             specified);
  };
  if (!same_type(actual.type, wanted.type)) differ(subject, actual, wanted);
  if (wanted.env->size() == 0) return;
  for (const Entry* constructor : *wanted.env) {
    const Entry* const twin = actual.env->find(Space::Values, constructor->name);
    if (twin == nullptr)
      mismatch(subject + " has no constructor '" + constructor->name + "'", &actual, *constructor);
    if (!same_type(twin->type, constructor->type))
      differ("the constructor '" + path + twin->name + "'", *twin, *constructor);
  }
  for (const Entry* constructor : *actual.env) {
    if (wanted.env->find(Space::Values, constructor->name) != nullptr) continue;
    mismatch(subject + " has the constructor '" + constructor->name + "', which is not specified",
             constructor, wanted);
  }
}

}  // namespace typecert::sml
