#include "src/languages/sml/types/types.hpp"

#include <algorithm>
#include <utility>

#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

using Form = Type::Form;

bool is_numeral(const std::string& label) { return label[0] >= '0' && label[0] <= '9'; }

bool same_type(Type* a, Type* b, std::set<std::pair<Type*, Type*>>& met) {
  const Nested nested;
  a = expanded(a);
  b = expanded(b);
  if (a == b) return true;
  if (a->form != b->form || a->is_unknown()) return false;
  if (a->form == Form::Free) return a->level == b->level && a->number == b->number;
  if (a->form == Form::Bound) return a->number == b->number && a->kind.equality == b->kind.equality;
  if (a->name != b->name || a->labels != b->labels) return false;
  if (a->parts.empty() || !met.emplace(a, b).second) return true;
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

}  // namespace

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
  std::set<std::pair<Type*, Type*>> met;
  return same_type(a, b, met);
}

bool admits_equality(Types& types, Type* type, bool parameters_do) {
  return admits(type, parameters_do, types.new_visit());
}

Types::Types(const Limits& limits) : byte_limit_(limits.term_bytes) {
  using enum Equality;
  const std::array<TypeName, 13> built_in = {{{0, 0, IfArguments, "int"},
                                              {1, 0, IfArguments, "IntInf.int"},
                                              {2, 0, IfArguments, "word"},
                                              {3, 0, IfArguments, "Word8.word"},
                                              {4, 0, Never, "real"},
                                              {5, 0, IfArguments, "char"},
                                              {6, 0, IfArguments, "string"},
                                              {7, 0, Never, "exn"},
                                              {8, 0, IfArguments, "bool"},
                                              {9, 1, IfArguments, "list"},
                                              {10, 1, Always, "ref"},
                                              {11, 1, Always, "array"},
                                              {12, 1, IfArguments, "vector"}}};
  for (const TypeName& each : built_in) {
    basic_names_.push_back(name(each));
    basics_.push_back(con(basic_names_.back(), parameters(each.arity)));
  }
}

Type* Types::add(Type type) {
  // A type costs its node here, and again as a term and in the certificate.
  bytes_ += 2 * (sizeof(Type) + sizeof(void*) * type.parts.size());
  if (bytes_ > byte_limit_) exceed("term-bytes", byte_limit_);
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
  return add(
      {.form = Form::Bound, .kind = kind, .has_bound = true, .settled = true, .number = number});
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

Type* Types::abbreviation(const std::string& text, std::vector<Type*> arguments, Type* expansion) {
  return compound({.form = Form::Link,
                   .name = name({.text = text}),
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
  Type copy{.form = type->form, .name = type->name, .labels = type->labels, .parts = type->parts};
  bool changed = false;
  const auto update = [&](Type*& part) {
    Type* const old = solved(part);
    part = map(old);
    changed = changed || part != old;
  };
  std::ranges::for_each(copy.parts, update);
  if (type->link != nullptr) update(copy.link = type->link);
  return changed ? compound(std::move(copy)) : type;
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

Type* Types::instantiate(Type* scheme, std::vector<Type*>& arguments, Position position) {
  if (!solved(scheme)->has_bound) return scheme;
  return rewrite(scheme, new_visit(), [&](Type* type, const auto& recurse) -> Type* {
    if (!type->has_bound) return type;
    if (type->form == Form::Flexible) {
      std::vector<Type*> fields;
      for (Type* field : type->parts) fields.push_back(recurse(field));
      return flexible(position, type->kind, type->number, type->labels, std::move(fields));
    }
    if (type->form != Form::Bound) return nullptr;
    if (arguments.size() <= type->number) arguments.resize(type->number + 1);
    Type*& argument = arguments[type->number];
    return argument != nullptr ? argument : argument = unknown(position, type->kind);
  });
}

Type* Types::generalise(Type* type, std::int32_t level, std::uint32_t& count, bool overloaded_too) {
  return rewrite(type, new_visit(), [&](Type* node, const auto& recurse) -> Type* {
    if ((node->settled || node->is_unknown()) && node->level < level) return node;
    if (node->form == Form::Flexible) {
      generalised_flexible = true;
      Type copy = *node;
      for (Type*& field : copy.parts) field = recurse(field);
      copy.has_bound = true;
      return add(std::move(copy));
    }
    if (node->form == Form::Unknown && node->kind.overloads != 0 && !overloaded_too) {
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

Types::Realiser::Realiser(Types& types, const Realisation& realisation)
    : types_(types),
      realisation_(realisation),
      functions_(realisation.entries.begin(), realisation.entries.end()) {}

Type* Types::Realiser::operator()(Type* type) {
  const Nested nested;
  type = solved(type);
  if (type->is_unknown() || (type->settled && type->next <= first_free_stamp)) return type;
  if (const auto found = done_.find(type); found != done_.end()) return found->second;
  Type* image = types_.rebuild(type, [&](Type* part) { return (*this)(part); });
  if (image->form == Form::Con) {
    if (Type* realised = realise_name(image->name, image->parts)) image = realised;
  }
  return done_[type] = image;
}

/// Null if the name stays as it is.
Type* Types::Realiser::realise_name(const TypeName* name, std::vector<Type*> arguments) {
  if (name->stamp >= realisation_.low && name->stamp < realisation_.high) {
    TypeName moved = *name;
    moved.stamp += realisation_.by;
    return types_.con(types_.name(moved), std::move(arguments));
  }
  const auto found = functions_.find(name);
  if (found == functions_.end()) return nullptr;
  Type* const image = types_.apply(found->second, arguments);
  // With arguments, the function might drop some, and unification would not see those.
  return realisation_.abbreviates && arguments.empty() ? types_.abbreviation(name->text, {}, image)
                                                       : image;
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
