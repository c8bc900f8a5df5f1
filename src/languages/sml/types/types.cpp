#include "src/languages/sml/types/types.hpp"

#include <algorithm>
#include <utility>

#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

using Form = Type::Form;

bool is_numeral(const std::string& label) { return label[0] >= '0' && label[0] <= '9'; }

/// Shared types can be exponentially large as trees. Small ones are not worth remembering.
struct Compared {
  std::size_t count = 0;
  std::set<std::pair<Type*, Type*>> pairs;
};

bool same_type(Type* a, Type* b, Compared& met) {
  const Nested nested;
  a = expanded(a);
  b = expanded(b);
  if (a == b) return true;
  if (a->form != b->form || a->is_unknown()) return false;
  if (a->form == Form::Free) return a->level == b->level && a->number == b->number;
  if (a->form == Form::Bound) return a->number == b->number && a->kind == b->kind;
  if (a->name != b->name || a->labels != b->labels) return false;
  if (a->parts.empty() || (++met.count > 64 && !met.pairs.emplace(a, b).second)) return true;
  return std::ranges::equal(a->parts, b->parts,
                            [&](Type* x, Type* y) { return same_type(x, y, met); });
}

bool admits(Type* type, bool parameters_do, std::uint64_t visit) {
  const Nested nested;
  type = expanded(type);
  if (std::exchange(type->visit, visit) == visit) return true;
  if (type->form == Form::Arrow) return false;
  if (type->form == Form::Con && type->name->equality != Equality::IfArguments) {
    return type->name->equality == Equality::Always;
  }
  if (type->form != Form::Con && type->form != Form::Record) {
    return type->kind.equality || (parameters_do && type->form == Form::Bound);
  }
  return std::ranges::all_of(type->parts,
                             [&](Type* part) { return admits(part, parameters_do, visit); });
}

std::string scalar_text(Scalar scalar, int int_width) {
  const std::string bits = std::to_string(scalar.width);
  const std::string wide = scalar.width == 32 ? "" : bits;
  switch (scalar.kind) {
    case Family::Int:
      if (scalar.width == 0) return "IntInf.int";
      return scalar.width == int_width ? "int" : "Int" + bits + ".int";
    case Family::Word: return scalar.width == int_width ? "word" : "Word" + bits + ".word";
    case Family::Real: return scalar.width == 64 ? "real" : "Real" + bits + ".real";
    case Family::Char: return scalar.width == 8 ? "char" : "WideChar" + wide + ".char";
    case Family::String: break;
  }
  return scalar.width == 8 ? "string" : "WideString" + wide + ".string";
}

/// Whether the types are the bound variables from 0, in order.
bool are_parameters(const std::vector<Type*>& types) {
  for (std::uint32_t i = 0; i < types.size(); ++i) {
    const Type* const type = expanded(types[i]);
    if (type->form != Form::Bound || type->number != i || type->kind.equality) return false;
  }
  return true;
}

}  // namespace

const TypeName* name_of(Type* function, std::size_t arity) {
  const Type* const type = expanded(function);
  const bool is_name =
      type->form == Form::Con && type->parts.size() == arity && are_parameters(type->parts);
  return is_name ? type->name : nullptr;
}

std::string letters(std::size_t number) {
  return static_cast<char>('a' + number % 26) + (number < 26 ? "" : std::to_string(number / 26));
}

bool label_before(const std::string& a, const std::string& b) {
  if (is_numeral(a) != is_numeral(b)) return is_numeral(a);
  return is_numeral(a) && a.size() != b.size() ? a.size() < b.size() : a < b;
}

Type* solved(Type* type) {
  Type* end = type;
  while (end->form == Form::Link && end->name == nullptr) end = end->link;
  while (type != end) type = std::exchange(type->link, end);
  return end;
}

Type* expanded(Type* type) {
  for (type = solved(type); type->form == Form::Link;) type = solved(type->link);
  return type;
}

bool same_type(Type* a, Type* b) {
  Compared met;
  return same_type(a, b, met);
}

bool admits_equality(Types& types, Type* type, bool parameters_do) {
  return admits(type, parameters_do, types.new_visit());
}

Types::Types(const Limits& limits, int int_width)
    : byte_limit_(limits.term_bytes), int_width_(int_width) {
  const auto add_basic = [&](const char* text, std::size_t arity, Equality equality) {
    const auto number = static_cast<std::uint32_t>(basics_.size());
    basics_.push_back(new_name({TypeName::Form::Basic, 0, number, arity, equality, text}));
  };
  add_basic("bool", 0, Equality::IfArguments);
  add_basic("list", 1, Equality::IfArguments);
  add_basic("ref", 1, Equality::Always);
  add_basic("exn", 0, Equality::Never);
  add_basic("vector", 1, Equality::IfArguments);
  add_basic("array", 1, Equality::Always);
  add_basic("Array2.array", 1, Equality::Always);
  standard_ = {scalar({Family::Int, int_width}), scalar({Family::Word, int_width}),
               scalar({Family::Real, 64}), scalar({Family::Char, 8}), scalar({Family::String, 8})};
  other_widths_ = 0;
}

const TypeName* Types::new_name(TypeName name) {
  TypeName& kept = names_.emplace_back(std::move(name));
  spend(sizeof(TypeName));
  kept.function = con(&kept, parameters(kept.arity));
  return &kept;
}

const TypeName* Types::spelling(std::string_view text) {
  if (const auto found = spellings_.find(text); found != spellings_.end()) return found->second;
  const TypeName& name =
      names_.emplace_back(TypeName{.form = TypeName::Form::Text, .text = std::string(text)});
  return spellings_[name.text] = &name;
}

Type* Types::scalar(Scalar scalar) {
  Type*& type = scalars_[{scalar.kind, scalar.width}];
  if (type != nullptr) return type;
  other_widths_ |= overload(scalar.kind);
  const bool real = scalar.kind == Family::Real;
  return type = new_name({.form = TypeName::Form::Scalar,
                          .index = static_cast<std::uint32_t>(scalar.width),
                          .equality = real ? Equality::Never : Equality::IfArguments,
                          .text = scalar_text(scalar, int_width_),
                          .family = scalar.kind})
                    ->function;
}

const Labels* Types::tuple_labels(std::size_t count) {
  const Labels*& known = tuple_labels_[count];
  if (known != nullptr) return known;
  Labels numerals;
  for (std::size_t i = 1; i <= count; ++i) numerals.push_back(std::to_string(i));
  return known = labels(std::move(numerals));
}

void Types::spend(std::size_t bytes) {
  bytes_ += 2 * bytes;
  if (bytes_ > byte_limit_) exceed("term-bytes", byte_limit_);
}

Type* Types::add(Type type) {
  spend(sizeof(Type) + sizeof(void*) * type.parts.size());
  return &types_.emplace_back(std::move(type));
}

Type* Types::compound(Type type) {
  type.settled = true;
  if (type.form == Form::Con) type.next = type.name->stamp + 1;
  const auto include = [&](Type* part) {
    part = solved(part);
    type.has_bound = type.has_bound || part->has_bound;
    type.settled = type.settled && part->settled;
    type.level = std::max(type.level, part->level);
    type.next = std::max(type.next, part->next);
  };
  std::ranges::for_each(type.parts, include);
  if (type.link != nullptr) include(type.link);
  return add(std::move(type));
}

Type* Types::unknown(Position position, Kind kind) {
  return recent_unknowns.emplace_back(add({.kind = kind,
                                           .level = position.level,
                                           .next = position.next,
                                           .number = static_cast<std::uint32_t>(types_.size())}));
}

Type* Types::flexible(Position position, Kind kind, std::uint32_t spine, const Labels* labels,
                      std::vector<Type*> fields) {
  return add({.form = Form::Flexible,
              .kind = kind,
              .level = position.level,
              .next = position.next,
              .number = spine,
              .labels = labels,
              .parts = std::move(fields)});
}

Type* Types::free(std::int32_t level, std::uint32_t number, Kind kind, const TypeName* text) {
  return add({.form = Form::Free,
              .kind = kind,
              .settled = true,
              .level = level,
              .number = number,
              .name = text});
}

Type* Types::bound(std::uint32_t number, Kind kind) {
  const Type variable{
      .form = Form::Bound, .kind = kind, .has_bound = true, .settled = true, .number = number};
  if (kind.overloads != 0) return add(variable);
  std::vector<Type*>& made = bound_.at(kind.equality ? 1 : 0);
  if (made.size() <= number) made.resize(number + 1);
  return made[number] != nullptr ? made[number] : made[number] = add(variable);
}

Type* Types::con(const TypeName* name, std::vector<Type*> arguments) {
  return compound({.form = Form::Con, .name = name, .parts = std::move(arguments)});
}

Type* Types::arrow(Type* domain, Type* range) {
  return compound({.form = Form::Arrow, .parts = {domain, range}});
}

Type* Types::record(const Labels* labels, std::vector<Type*> fields) {
  return compound({.form = Form::Record, .labels = labels, .parts = std::move(fields)});
}

Type* Types::abbreviation(std::string_view text, std::vector<Type*> arguments, Type* expansion) {
  return compound({.form = Form::Link,
                   .name = spelling(text),
                   .link = expansion,
                   .parts = std::move(arguments)});
}

std::vector<Type*> Types::parameters(std::size_t count) {
  std::vector<Type*> result(count);
  for (std::uint32_t i = 0; i < count; ++i) result[i] = bound(i);
  return result;
}

/// A compound type with `map` applied to its parts; itself if none changes.
template <class Map>
Type* Types::rebuild(Type* type, const Map& map) {
  std::vector<Type*> parts;  // It stays empty while no part has changed.
  for (std::size_t i = 0; i < type->parts.size(); ++i) {
    Type* const old = solved(type->parts[i]);
    Type* const image = map(old);
    if (image == old) continue;
    if (parts.empty()) parts = type->parts;
    parts[i] = image;
  }
  Type* const link = type->link == nullptr ? nullptr : map(solved(type->link));
  if (parts.empty()) {
    if (link == nullptr || link == solved(type->link)) return type;
    parts = type->parts;
  }
  return compound({.form = type->form,
                   .name = type->name,
                   .labels = type->labels,
                   .link = link,
                   .parts = std::move(parts)});
}

/// `replace(node, recurse)` gives a node's image, or null to have its parts rewritten.
template <class Replace>
Type* Types::rewrite(Type* type, std::uint64_t visit, const Replace& replace) {
  const Nested nested;
  type = solved(type);
  if (type->visit == visit) return type->image;
  const auto recurse = [&](Type* part) { return rewrite(part, visit, replace); };
  Type* image = replace(type, recurse);
  if (image == nullptr) image = rebuild(type, recurse);
  type->visit = visit;
  return type->image = image;
}

/// `argument(variable)` gives the type for a bound variable.
template <class Argument>
Type* Types::substitute(Type* scheme, Position position, const Argument& argument) {
  if (!solved(scheme)->has_bound) return scheme;
  return rewrite(scheme, new_visit(), [&](Type* type, const auto& recurse) -> Type* {
    if (!type->has_bound) return type;
    if (type->form == Form::Flexible) {
      std::vector<Type*> fields;
      for (Type* field : type->parts) fields.push_back(recurse(field));
      return flexible(position, type->kind, type->number, type->labels, std::move(fields));
    }
    return type->form == Form::Bound ? argument(*type) : nullptr;
  });
}

Type* Types::apply(Type* function, const std::vector<Type*>& arguments) {
  return substitute(function, {}, [&](const Type& variable) { return arguments[variable.number]; });
}

Type* Types::instantiate(Type* scheme, Instantiation& made, Position position) {
  const std::uint64_t now = new_visit();
  return substitute(scheme, position, [&](const Type& variable) {
    if (instances_.size() <= variable.number) instances_.resize(variable.number + 1);
    auto& [when, argument] = instances_[variable.number];
    if (std::exchange(when, now) != now)
      made.emplace_back(variable.number, argument = unknown(position, variable.kind));
    return argument;
  });
}

Type* Types::generalise(Type* type, std::int32_t level, std::uint32_t& count) {
  return rewrite(type, new_visit(), [&](Type* node, const auto& recurse) -> Type* {
    if ((node->settled || node->is_unknown()) && node->level < level) return node;
    if (node->form == Form::Flexible) {
      generalised_flexible = true;
      Type copy = *node;
      for (Type*& field : copy.parts) field = recurse(field);
      copy.has_bound = true;
      return add(std::move(copy));
    }
    if (node->form == Form::Unknown && node->kind.overloads != 0) {
      node->level = level - 1;  // The surrounding text resolves overloading, once.
      return node;
    }
    if (node->form == Form::Unknown) {
      *node = {.form = Form::Free,
               .kind = node->kind,
               .settled = true,
               .level = level,
               .number = count++};
    }
    return node->form == Form::Free ? bound(node->number, node->kind) : nullptr;
  });
}

Type* Types::Realiser::operator()(Type* type) {
  type = solved(type);
  if (type->settled && type->next <= low_) return type;
  if (type->visit == visit_) return type->image;
  Type* const image = realise(type);
  type->visit = visit_;
  return type->image = image;
}

Type* Types::Realiser::realise(Type* type) {
  const Nested nested;
  if (type->form == Form::Flexible && type->has_bound) {
    Type copy = *type;
    for (Type*& field : copy.parts) field = (*this)(field);
    return types_.add(std::move(copy));
  }
  if (type->is_unknown()) return unknowns.emplace_back(type);
  const bool may_move = type->form == Form::Con && type->name->stamp >= low_;
  Type* const function = may_move ? images_(type->name) : nullptr;
  if (function == nullptr) return types_.rebuild(type, [&](Type* part) { return (*this)(part); });
  if (are_parameters(type->parts)) return function;
  std::vector<Type*> arguments = type->parts;
  for (Type*& argument : arguments) argument = (*this)(argument);
  return types_.apply(function, arguments);
}

std::uint32_t Types::new_spine() {
  spines_.push_back({static_cast<std::uint32_t>(spines_.size()), nullptr});
  return spines_.back().parent;
}

std::uint32_t Types::spine_root(std::uint32_t spine) {
  while (spines_[spine].parent != spine)
    spine = spines_[spine].parent = spines_[spines_[spine].parent].parent;
  return spine;
}

void Types::join_spines(std::uint32_t a, std::uint32_t b) {
  if (spine_labels(a) == nullptr) spine_labels(a) = spine_labels(b);
  spines_[spine_root(b)].parent = spine_root(a);
}

}  // namespace typecert::sml
