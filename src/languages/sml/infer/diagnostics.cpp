// Checks that fail with a message for the user.
#include <algorithm>
#include <utility>

#include "src/languages/sml/infer/elaborator.hpp"
#include "src/languages/sml/library/library.hpp"

namespace typecert::sml {
namespace {

constexpr std::size_t max_warnings = 100;

/// "int, word or real"
std::string overloads_of(const Types& types, std::uint8_t overloads) {
  std::string text;
  while (overloads != 0) {
    const Family family = Kind{false, overloads}.default_family();
    overloads &= ~overload(family);
    if (!text.empty()) text += overloads == 0 ? " or " : ", ";
    text += types.standard(family)->name->text;
  }
  return text;
}

bool is_undetermined(Type* type) {
  return type != nullptr && expanded(type)->form == Type::Form::Con &&
         expanded(type)->name->form == TypeName::Form::Undetermined;
}

}  // namespace

std::string spell(const LongId& id) {
  std::string text;
  for (const std::string& structure : id.path) text += structure + ".";
  return text + id.name;
}

Place Elaborator::place(Span span) const {
  return sources_.at(span.source).place(span.begin, span.end);
}

bool Elaborator::is_users(Span span) const { return !is_library_source(sources_.at(span.source)); }

void Elaborator::reject(Span span, const std::string& message) const {
  throw Error(Status::Rejected, message, place(span));
}

void Elaborator::warn(Span span, const std::function<std::string()>& message) {
  std::vector<Note>& warnings = inferred_.warnings;
  if (!is_users(span) || warnings.size() > max_warnings) return;
  warnings.push_back(warnings.size() < max_warnings ? Note{message(), place(span)}
                                                    : Note{"further warnings are left out", {}});
}

void Elaborator::report(Annotations::Report how, Span span,
                        const std::function<std::string()>& message) {
  if (how == Annotations::Report::Error) reject(span, message());
  if (how == Annotations::Report::Warn) warn(span, message);
}

void Elaborator::expect(Type* expected, Type* found, Span span, const Wording& wording) {
  if (const std::optional<Clash> clash = unifier_.unify(expected, found))
    reject_clash(*clash, expected, found, span, wording);
}

void Elaborator::reject_clash(const Clash& clash, Type* expected, Type* found, Span span,
                              const Wording& wording) {
  TypePrinter printer(types_, store_, context_);
  const std::size_t width = std::max(wording.expected.size(), wording.found.size()) + 1;
  std::string message(wording.problem);
  for (const auto& [label, type] :
       {std::pair(wording.expected, expected), std::pair(wording.found, found)}) {
    message += "\n  " + std::string(label) + ":" + std::string(width - label.size(), ' ') +
               printer.print(type);
  }
  message += explain(clash, expected, found, printer);
  reject(span, wording.hint.empty() ? message : message + "\n  " + std::string(wording.hint));
}

/// A further line for a message that has shown the two types, if there is more to say.
std::string Elaborator::explain(const Clash& clash, Type* expected, Type* found,
                                TypePrinter& printer) {
  const auto culprit = [&](Type* type, std::uint8_t overloads) -> std::string {
    if (type == nullptr) return "";
    return overloads != 0 ? overloads_of(types_, overloads) : printer.print(type);
  };
  const std::string first = culprit(clash.first, clash.first_overloads);
  const std::string second = culprit(clash.second, clash.second_overloads);
  const auto is_explicit = [](Type* type) {
    return expanded(type)->form == Type::Form::Free && expanded(type)->name != nullptr;
  };
  if (is_undetermined(clash.first) || is_undetermined(clash.second)) {
    return "\n  " + (is_undetermined(clash.first) ? first : second) +
           " is a type that the value restriction left undetermined at the end of an earlier "
           "declaration; give that declaration a type constraint";
  }
  switch (clash.cause) {
    case Clash::Cause::Circular:
      return "\n  " + first + " would have to contain itself, as " + second;
    case Clash::Cause::NoEquality: return "\n  " + first + " does not admit equality";
    case Clash::Cause::MissingField: return "\n  " + first + " has no field " + clash.label;
    case Clash::Cause::NameEscapes:
      return "\n  the type " + clash.first->name->text +
             " would be used outside its scope, or before its declaration";
    case Clash::Cause::VariableEscapes:
      return "\n  the type variable " + first + " would be used outside its scope";
    case Clash::Cause::NotOverloaded: return "\n  " + second + " clashes with " + first;
    case Clash::Cause::Different: break;
  }
  const std::string clashing = "\n  " + first + " clashes with " + second;
  if (first == second) return clashing + ": they are different types with the same name";
  if (is_explicit(clash.first) || is_explicit(clash.second))
    return clashing + ": an explicit type variable stands for any type";
  return clash.first == solved(expected) && clash.second == solved(found) ? "" : clashing;
}

void Elaborator::require_distinct(const Env& env, std::string_view where) {
  const auto [first, second] = store_.duplicate(env);
  if (first == nullptr) return;
  Error error(Status::Rejected,
              "the " + noun(second->space) + " '" + std::string(second->name) +
                  "' occurs twice in " + std::string(where),
              second->span ? place(*second->span) : Place{});
  if (first->span && first != second)
    error.notes.push_back({"the first is here", place(*first->span)});
  throw Error(error);
}

void Elaborator::require_bindable(const Name& name, bool as_constructor) const {
  constexpr std::array<std::string_view, 6> fixed = {"true", "false", "nil", "::", "ref", "="};
  if (std::ranges::find(fixed, name.text) != fixed.end())
    reject(name.span, "'" + name.text + "' cannot be bound again");
  if (as_constructor && name.text == "it")
    reject(name.span, "'it' cannot be a constructor or an exception");
}

}  // namespace typecert::sml
