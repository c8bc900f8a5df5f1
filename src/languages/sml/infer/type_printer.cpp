#include "src/languages/sml/infer/type_printer.hpp"

#include <algorithm>
#include <array>

#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

using Form = Type::Form;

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

TypePrinter::TypePrinter(Types& types, const Context& context) : types_(types), context_(context) {
  index_structures(context);
}

/// Breadth first, so that short paths come first. A structure with several names is listed once.
void TypePrinter::index_structures(const Context& context) {
  std::vector<const Entry*> top = context.visible(Space::Structures);
  const auto place = [](const Entry* entry) {
    return std::tuple(entry->span->source, entry->span->begin, entry->name);
  };
  std::ranges::sort(top, {}, place);
  std::deque<Candidate> pending;
  for (const Entry* entry : top) pending.push_back({entry->name, entry});
  std::set<const Env*> seen;
  for (; !pending.empty(); pending.pop_front()) {
    const Candidate& structure = pending.front();
    if (structure.path[0] == '_' || !seen.insert(structure.entry->env).second) continue;
    for (const Entry* entry : *structure.entry->env) {
      if (entry->space == Space::Values ||
          structure.entry->env->find(entry->space, entry->name) != entry)
        continue;
      const Candidate inner{structure.path + "." + entry->name, entry};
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
  // A function such as `type 'a t = 'a` has no head of its own, and can mean any type.
  for (const TypeName* head : std::array<const TypeName*, 2>{head_of(type), nullptr}) {
    for (const Candidate& candidate : in_structures_[{text, head}]) {
      if (means_it(candidate.entry)) return candidate.path;
    }
  }
  return {};
}

std::string TypePrinter::variable(Type* type) {
  if (type->name != nullptr) return type->name->text;
  const bool bound = type->form == Form::Bound;
  std::string& name = variables_[{bound ? nullptr : type, bound ? type->number : 0}];
  // A name that an explicit type variable has is not for another.
  for (std::size_t n = variables_.size() - 1; name.empty(); ++n) {
    const std::string letters =
        static_cast<char>('a' + n % 26) + (n < 26 ? "" : std::to_string(n / 26));
    const auto taken = [&](const std::string& candidate) {
      return context_.find(Space::TypeVariables, candidate) != nullptr ||
             std::ranges::any_of(variables_,
                                 [&](const auto& other) { return other.second == candidate; });
    };
    if (!taken("'" + letters) && !taken("''" + letters))
      name = (type->kind.equality ? "''" : "'") + letters;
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
  if (type->form == Form::Con) {
    // A name that cannot be written shows as it was declared, marked if that now means another.
    const std::string& text = type->name->text;
    const bool hidden = context_.find(Space::Types, text) != nullptr;
    return write_application(type, identifier_for(type).value_or(hidden ? "?." + text : text));
  }
  if (type->form == Form::Record || type->form == Form::Flexible) return write_record(type, level);
  if (type->form == Form::Arrow) {
    text_ += level > Level::Arrow ? "(" : "";
    write(type->parts[0], Level::Tuple);
    text_ += " -> ";
    write(type->parts[1], Level::Arrow);
    text_ += level > Level::Arrow ? ")" : "";
  } else if (type->kind.overloads != 0) {
    text_ += types_.name(type->kind.default_type())->text;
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
