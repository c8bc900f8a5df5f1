// Lookups and checks that fail with a message for the user.
#include <algorithm>
#include <numeric>
#include <utility>

#include "src/languages/sml/infer/elaborator.hpp"
#include "src/languages/sml/library/library.hpp"

namespace typecert::sml {
namespace {

constexpr std::size_t max_warnings = 100;

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      diagonal = std::exchange(
          row[j], std::min({row[j] + 1, row[j - 1] + 1, diagonal + (c == b[j - 1] ? 0 : 1)}));
    }
  }
  return row.back();
}

template <class Entries>
std::string suggestion(const Entries& entries, Space space, const std::string& name) {
  std::pair<std::size_t, std::string> best = {std::min<std::size_t>(name.size() / 3, 2) + 1, ""};
  for (const Entry* entry : entries) {
    if (entry->space != space || entry->name[0] == '_' || entry->name[0] == '%' ||
        name.size() > 100)
      continue;
    best = std::min(best, {edit_distance(name, entry->name), entry->name});
  }
  return best.second.empty() ? "" : "; did you mean '" + best.second + "'?";
}

/// "int, word or real"
std::string overloads_of(const Types& types, std::uint8_t overloads) {
  std::string text;
  for (std::uint32_t i = 0; i <= index(Basic::String); ++i) {
    const auto basic = static_cast<Basic>(i);
    if ((overloads & overload(basic)) == 0) continue;
    overloads &= ~overload(basic);
    if (!text.empty()) text += overloads == 0 ? " or " : ", ";
    text += types.name(basic)->text;
  }
  return text;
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

void Elaborator::warn(Span span, const std::string& message) {
  std::vector<Note>& warnings = inferred_.warnings;
  if (!is_users(span) || warnings.size() > max_warnings) return;
  warnings.push_back(warnings.size() < max_warnings ? Note{message, place(span)}
                                                    : Note{"further warnings are left out", {}});
}

void Elaborator::expect(Type* expected, Type* found, Span span, const Wording& wording) {
  const std::optional<Clash> clash = unifier_.unify(expected, found);
  if (!clash) return;
  TypePrinter printer(types_, context_);
  const std::size_t width = std::max(wording.expected.size(), wording.found.size()) + 1;
  std::string message(wording.problem);
  for (const auto& [label, type] :
       {std::pair(wording.expected, expected), std::pair(wording.found, found)}) {
    message += "\n  " + std::string(label) + ":" + std::string(width - label.size(), ' ') +
               printer.print(type);
  }
  reject(span, message + explain(*clash, expected, found, printer));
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

/// Looks in the context, or else `within` an environment.
const Entry& Elaborator::lookup(Space space, const LongId& id, const Env* within) {
  const auto find = [&](Space where, const std::string& name, std::size_t depth) {
    const Entry* entry = within != nullptr ? within->find(where, name) : context_.find(where, name);
    if (entry != nullptr) return entry;
    const std::string hint = within != nullptr ? suggestion(*within, where, name)
                                               : suggestion(context_.visible(where), where, name);
    const std::string what = where == Space::Values ? "value or constructor" : noun(where);
    if (where == Space::TypeVariables)
      reject(id.span, "the type variable " + name + " is not in scope");
    if (depth == 0)
      reject(id.span, "there is no " + what + " '" + name + "'" +
                          (within != nullptr ? " in this signature" : "") + hint);
    reject(id.span,
           "the structure " + id.path[depth - 1] + " has no " + what + " '" + name + "'" + hint);
  };
  for (std::size_t i = 0; i < id.path.size(); ++i)
    within = find(Space::Structures, id.path[i], i)->env;
  return *find(space, id.name, id.path.size());
}

void Elaborator::require_distinct(const Env& env, std::string_view where) {
  if (env.size() < 2) return;
  Env earlier;
  for (const Entry* entry : env) {
    const Entry* const first = earlier.find(entry->space, entry->name);
    earlier.add(entry);
    if (first == nullptr) continue;
    Error error(Status::Rejected,
                "the " + noun(entry->space) + " '" + entry->name + "' occurs twice in " +
                    std::string(where),
                entry->span ? place(*entry->span) : Place{});
    if (first->span && first != entry)
      error.notes.push_back({"the first is here", place(*first->span)});
    throw Error(error);
  }
}

void Elaborator::require_bindable(const Name& name, bool as_constructor) const {
  constexpr std::array<std::string_view, 6> fixed = {"true", "false", "nil", "::", "ref", "="};
  if (std::ranges::find(fixed, name.text) != fixed.end())
    reject(name.span, "'" + name.text + "' cannot be bound again");
  if (as_constructor && name.text == "it")
    reject(name.span, "'it' cannot be a constructor or an exception");
}

}  // namespace typecert::sml
