// Signature matching: it finds the realisation, and then checks enrichment.
#include <algorithm>

#include "src/languages/sml/infer/elaborator.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

std::string quoted(const std::string& path, const Entry& entry) {
  return "'" + path + std::string(entry.name) + "'";
}

bool have_one_template(const Env& a, const Env& b) {
  return a.pattern() != nullptr && a.pattern() == b.pattern();
}

/// The parameter that the function is, if nothing has been found for it yet; otherwise null.
const TypeName* open_parameter(Type* function, const std::vector<Type*>& found) {
  const TypeName* const name = name_of(function, expanded(function)->parts.size());
  const bool open =
      name != nullptr && name->form == TypeName::Form::Parameter && found[name->index] == nullptr;
  return open ? name : nullptr;
}

}  // namespace

/// Gives the arguments at which the structure matches the template.
std::vector<Type*> Elaborator::match_signature(const Env* actual, const Package& wanted,
                                               Span span) {
  // The structure's own types are in scope while it is matched, so that a message can name them.
  const Context::Scope scope(context_);
  context_.open(actual);
  match_span_ = span;
  std::vector<Type*> found;
  found.reserve(wanted.slots.size());
  for (const Slot& slot : wanted.slots)
    found.push_back(slot.role == Slot::Role::Fixed ? slot.function : nullptr);
  instantiate_signature(*actual, *wanted.env, "", found);
  enrich(*actual, *store_.instance(wanted.env, found), "");
  return found;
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
  const Entry* const entry = store_.find(actual, wanted.key);
  if (entry == nullptr)
    mismatch("it has no " + noun(wanted.space) + " " + quoted(path, wanted), nullptr, wanted);
  if (entry->arity != wanted.arity) {
    mismatch("the type " + quoted(path, wanted) + " takes " + std::to_string(entry->arity) +
                 " argument(s), but is specified with " + std::to_string(wanted.arity),
             entry, wanted);
  }
  return *entry;
}

/// Whether the arguments alone settle all that an instance has to find, without a look inside it.
bool Elaborator::take_arguments(const Env& actual, const Env& wanted, std::vector<Type*>& found) {
  if (wanted.pattern() == nullptr) return false;
  for (std::size_t i = 0; i < wanted.arguments().size(); ++i) {
    const TypeName* const name = open_parameter(wanted.arguments()[i], found);
    if (name == nullptr) continue;
    if (!have_one_template(actual, wanted)) return false;
    Type* const function = actual.arguments()[i];
    if (name->equality != Equality::Never && !admits_equality(types_, function, true)) return false;
    found[name->index] = function;
  }
  return true;
}

void Elaborator::instantiate_signature(const Env& actual, const Env& wanted,
                                       const std::string& path, std::vector<Type*>& found) {
  const Nested nested;
  if (take_arguments(actual, wanted, found)) return;
  for (const Entry* member : store_.type_members(wanted)) {
    const Entry& spec = *store_.find(wanted, member->key);
    if (spec.space == Space::Structures) {
      instantiate_signature(*counterpart(actual, spec, path).env, *spec.env,
                            path + std::string(spec.name) + ".", found);
      continue;
    }
    const TypeName* const name = open_parameter(spec.type, found);
    if (name == nullptr || name->arity != spec.arity) continue;
    const Entry& entry = counterpart(actual, spec, path);
    if (name->equality != Equality::Never && !admits_equality(types_, entry.type, true)) {
      mismatch("the type " + quoted(path, spec) + " must admit equality, but it does not", &entry,
               spec);
    }
    found[name->index] = entry.type;
  }
}

void Elaborator::enrich(const Env& actual, const Env& wanted, const std::string& path) {
  const Nested nested;
  if (&actual == &wanted || (have_one_template(actual, wanted) &&
                             std::ranges::equal(actual.arguments(), wanted.arguments(), same_type)))
    return;
  if (!enriched_.emplace(&actual, &wanted).second) return;
  for (const Entry* member : store_.members(wanted)) {
    const Entry& spec = *store_.find(wanted, member->key);
    const Entry& entry = counterpart(actual, spec, path);
    if (spec.space == Space::Values) enrich_value(entry, spec, path);
    if (spec.space == Space::Types) enrich_type(entry, spec, path);
    if (spec.space == Space::Structures)
      enrich(*entry.env, *spec.env, path + std::string(spec.name) + ".");
  }
}

void Elaborator::enrich_value(const Entry& actual, const Entry& wanted, const std::string& path) {
  if (wanted.status != IdStatus::Variable && wanted.status != actual.status) {
    mismatch(quoted(path, wanted) + " is not " +
                 (wanted.status == IdStatus::Exception ? "an exception" : "a constructor"),
             &actual, wanted);
  }
  if (same_type(actual.type, wanted.type)) return;
  // The specification's variables become constants of a deeper level, which no unknown of the
  // structure can take.
  const Position inside{position_.level + 1, position_.next};
  Instantiation constants;
  Type* const specified = types_.instantiate(wanted.type, constants, inside);
  for (const auto& [number, unknown] : constants)
    *unknown = *types_.free(inside.level, number, unknown->kind);
  Instantiation arguments;
  Type* const declared = types_.instantiate(actual.type, arguments, inside);
  if (const std::optional<Clash> clash = unifier_.unify(specified, declared)) {
    TypePrinter printer(types_, store_, context_);
    std::string message =
        quoted(path, wanted) +
        " does not have the specified type\n  specified: " + printer.print(specified);
    message += "\n  declared:  " + printer.print(declared);
    const bool weak = clash->cause == Clash::Cause::VariableEscapes;
    mismatch(message + (weak ? "\n  the value restriction keeps it from being polymorphic"
                             : explain(*clash, specified, declared, printer)),
             &actual, wanted);
  }
}

void Elaborator::enrich_type(const Entry& actual, const Entry& wanted, const std::string& path) {
  const auto subject = [&] { return "the type " + quoted(path, wanted); };
  const auto differ = [&](const std::string& what, const Entry& declared, const Entry& specified) {
    TypePrinter printer(types_, store_, context_);
    const std::string message =
        what + " is not as specified\n  specified: " + printer.print(expanded(specified.type));
    mismatch(message + "\n  declared:  " + printer.print(expanded(declared.type)), &declared,
             specified);
  };
  if (!same_type(actual.type, wanted.type)) differ(subject(), actual, wanted);
  if (wanted.env == actual.env || wanted.env->items().empty()) return;
  for (const auto [constructor, opened] : wanted.env->items()) {
    const Entry* const twin = store_.find(*actual.env, constructor->key);
    if (twin == nullptr)
      mismatch(subject() + " has no constructor " + quoted("", *constructor), &actual,
               *constructor);
    if (!same_type(twin->type, constructor->type))
      differ("the constructor " + quoted(path, *twin), *twin, *constructor);
  }
  for (const auto [constructor, opened] : actual.env->items()) {
    if (store_.find(*wanted.env, constructor->key) != nullptr) continue;
    mismatch(
        subject() + " has the constructor " + quoted("", *constructor) + ", which is not specified",
        constructor, wanted);
  }
}

}  // namespace typecert::sml
