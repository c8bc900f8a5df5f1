// What signatures and functors need to know of type names.
#pragma once

#include "src/languages/sml/infer/environment.hpp"

namespace typecert::sml {

/// The type name that a type entry stands for, or null if its function is not a mere name.
inline const TypeName* name_of(const Entry& entry) {
  const Type* const type = expanded(entry.type);
  if (type->form != Type::Form::Con || type->parts.size() != entry.arity) return nullptr;
  for (std::uint32_t i = 0; i < entry.arity; ++i) {
    const Type* const part = expanded(type->parts[i]);
    if (part->form != Type::Form::Bound || part->number != i) return nullptr;
  }
  return type->name;
}

/// Takes a block of stamps. Functors that apply functors can double their number at each line.
inline void advance(Position& position, std::int64_t count) {
  position.next += count;
  if (position.next > std::int64_t{1} << 60)
    throw Error(Status::Limit, "the program generates more than 2^60 type names");
}

}  // namespace typecert::sml
