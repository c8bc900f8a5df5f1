#include "src/languages/sml/infer/type_printer.hpp"

#include <algorithm>
#include <array>

#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

using Form = Type::Form;

/// Structures can share components, so there can be too many paths to look at them all.
constexpr std::size_t max_indexed_members = 200'000;

bool is_tuple(const Type& record) {
  const Labels& labels = *record.labels;
  return record.form == Form::Record && labels.size() > 1 &&
         labels.back() == std::to_string(labels.size());
}

const TypeName* head_of(Type* type) {
  type = expanded(type);
  return type->form == Form::Con ? type->name : nullptr;
}

}  // namespace

/// Breadth first, so that short paths come first. A structure with several names is listed once.
void TypePrinter::index_structures() {
  indexed_ = true;
  std::vector<const Entry*> top = context_.visible(Space::Structures);
  const auto place = [](const Entry* entry) {
    return std::tuple(entry->span->source, entry->span->begin, entry->name);
  };
  std::ranges::sort(top, {}, place);
  std::deque<Candidate> pending;
  for (const Entry* entry : top) pending.push_back({std::string(entry->name), entry});
  std::unordered_set<const Env*> seen;
  for (std::size_t count = 0; !pending.empty() && count < max_indexed_members;
       pending.pop_front()) {
    const Candidate& structure = pending.front();
    const Env& env = *structure.entry->env;
    if (structure.path[0] == '_' || !seen.insert(&env).second) continue;
    for (const Entry* member : store_.type_members(env)) {
      ++count;
      const Entry* const entry = store_.find(env, member->key);
      const Candidate inner{structure.path + "." + std::string(entry->name), entry};
      entry->space == Space::Types
          ? in_structures_[{entry->name, head_of(entry->type)}].push_back(inner)
          : pending.push_back(inner);
    }
  }
}

std::string TypePrinter::print(Type* type, std::size_t width) {
  text_.clear();
  width_ = width;
  write(type, Level::Arrow);
  return text_.size() > width ? text_.substr(0, width) + "…" : text_;
}

/// For a type name or an abbreviation, with its arguments.
std::optional<std::string> TypePrinter::identifier_for(Type* type) {
  const auto means_it = [&](const Entry* entry) {
    return entry != nullptr && entry->arity == type->parts.size() &&
           same_type(types_.apply(entry->type, type->parts), type);
  };
  const std::string& text = type->name->text;
  if (means_it(context_.find(Space::Types, text))) return text;
  if (!indexed_) index_structures();
  // A function such as `type 'a t = 'a` has no head of its own, and can mean any type.
  for (const TypeName* head : std::array<const TypeName*, 2>{head_of(type), nullptr}) {
    for (const Candidate& candidate : in_structures_[{text, head}]) {
      if (means_it(candidate.entry)) return candidate.path;
    }
  }
  return {};
}

/// A name that cannot be written shows as it was declared, marked if that now means another.
const std::string& TypePrinter::name_for(const TypeName* name) {
  std::string& known = names_[name];
  if (!known.empty()) return known;
  const bool hidden = context_.find(Space::Types, name->text) != nullptr;
  // The program has only the parts of the library that it names, which need not include `int`.
  if (!hidden && name->form != TypeName::Form::Declared) return known = name->text;
  return known = identifier_for(name->function).value_or(hidden ? "?." + name->text : name->text);
}

std::string TypePrinter::variable(Type* type) {
  if (type->name != nullptr) return type->name->text;
  const bool bound = type->form == Form::Bound;
  std::string& name = variables_[{bound ? nullptr : type, bound ? type->number : 0}];
  // A name that an explicit type variable has is not for another.
  while (name.empty()) {
    const std::string spelling = letters(next_letter_++);
    const auto taken = [&](const std::string& candidate) {
      return context_.find(Space::TypeVariables, candidate) != nullptr;
    };
    if (!taken("'" + spelling) && !taken("''" + spelling))
      name = (type->kind.equality ? "''" : "'") + spelling;
  }
  return name;
}

void TypePrinter::write(Type* type, Level level) {
  const Nested nested;
  if (text_.size() > width_) return;
  type = solved(type);
  if (type->form == Form::Link) {
    const std::optional<std::string> name = identifier_for(type);
    return name ? write_application(type, *name) : write(type->link, level);
  }
  if (type->form == Form::Con) return write_application(type, name_for(type->name));
  if (type->form == Form::Record || type->form == Form::Flexible) return write_record(type, level);
  if (type->form == Form::Arrow) {
    text_ += level > Level::Arrow ? "(" : "";
    write(type->parts[0], Level::Tuple);
    text_ += " -> ";
    write(type->parts[1], Level::Arrow);
    text_ += level > Level::Arrow ? ")" : "";
  } else if (type->kind.overloads != 0) {
    text_ += types_.standard(type->kind.default_family())->name->text;
  } else {
    text_ += variable(type);
  }
}

void TypePrinter::write_record(Type* type, Level level) {
  if (type->form == Form::Record && type->parts.empty()) {
    text_ += "unit";
    return;
  }
  const bool tuple = is_tuple(*type);
  const bool wrapped = tuple && level > Level::Tuple;
  text_ += !tuple ? "{" : wrapped ? "(" : "";
  for (std::size_t i = 0; i < type->parts.size() && text_.size() <= width_; ++i) {
    if (i > 0) text_ += tuple ? " * " : ", ";
    if (!tuple) text_ += (*type->labels)[i] + ": ";
    write(type->parts[i], tuple ? Level::Argument : Level::Arrow);
  }
  if (type->form == Form::Flexible) text_ += type->parts.empty() ? "..." : ", ...";
  text_ += !tuple ? "}" : wrapped ? ")" : "";
}

void TypePrinter::write_application(Type* type, const std::string& name) {
  const bool several = type->parts.size() > 1;
  for (std::size_t i = 0; i < type->parts.size(); ++i) {
    if (several) text_ += i == 0 ? "(" : ", ";
    write(type->parts[i], several ? Level::Arrow : Level::Argument);
  }
  text_ += (several ? ") " : type->parts.empty() ? "" : " ") + name;
}

}  // namespace typecert::sml
