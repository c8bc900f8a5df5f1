#include "src/languages/sml/types/unifier.hpp"

#include <algorithm>
#include <utility>

#include "src/support/stack.hpp"

namespace typecert::sml {

using Form = Type::Form;
using Cause = Clash::Cause;

std::optional<Clash> Unifier::unify(Type* expected, Type* found) {
  return finish(equate(expected, found));
}

std::optional<Clash> Unifier::confine(Type* type, Position position) {
  return finish(limit(type, {.level = position.level, .next = position.next}, types_.new_visit()));
}

std::optional<Clash> Unifier::finish(bool succeeded) {
  for (; !succeeded && !trail_.empty(); trail_.pop_back()) {
    trail_.back().type->form = trail_.back().form;
    trail_.back().type->kind = trail_.back().kind;
  }
  trail_.clear();
  equated_.clear();
  compounds_ = 0;
  return succeeded ? std::nullopt : std::optional(clash_);
}

bool Unifier::fail(Clash clash) {
  clash_ = std::move(clash);
  // Links and kinds are about to be undone, and the culprit is what an unknown had come to be.
  const auto note = [](Type*& type, std::uint8_t& overloads) {
    if (type == nullptr) return;
    type = solved(type);
    if (type->form == Form::Unknown) overloads = type->kind.overloads;
  };
  note(clash_.first, clash_.first_overloads);
  note(clash_.second, clash_.second_overloads);
  return false;
}

void Unifier::link(Type* unknown, Type* solution) {
  save(unknown);
  unknown->form = Form::Link;
  unknown->link = solution;
}

bool Unifier::equate(Type* expected, Type* found) {
  const Nested nested;
  Type* const a = expanded(expected);
  Type* const b = expanded(found);
  if (a == b) return true;
  if (a->form == Form::Unknown && b->form == Form::Unknown) return merge_unknowns(a, b);
  if (a->form == Form::Unknown) return solve(a, solved(found));
  if (b->form == Form::Unknown) return solve(b, solved(expected));
  if (a->form == Form::Flexible && b->form == Form::Flexible) return merge_flexibles(a, b);
  if (a->form == Form::Flexible && b->form == Form::Record) return complete(a, solved(found));
  if (b->form == Form::Flexible && a->form == Form::Record) return complete(b, solved(expected));
  const bool variables = a->form == Form::Free || a->form == Form::Bound;
  if (a->form != b->form ||
      (variables ? !same_type(a, b) : a->name != b->name || a->labels != b->labels)) {
    return fail({Cause::Different, expected, found});
  }
  // Shared types can be exponentially large as trees. Small ones are not worth remembering.
  if (++compounds_ > 64 && !equated_.emplace(a, b).second) return true;
  for (std::size_t i = 0; i < a->parts.size(); ++i) {
    if (!equate(a->parts[i], b->parts[i])) return false;
  }
  return true;
}

bool Unifier::merge_unknowns(Type* a, Type* b) {
  if (a->number > b->number) std::swap(a, b);
  Kind kind{a->kind.equality || b->kind.equality, std::max(a->kind.overloads, b->kind.overloads)};
  if (a->kind.overloads != 0 && b->kind.overloads != 0) {
    kind.overloads = a->kind.overloads & b->kind.overloads;
    if (kind.overloads == 0) return fail({Cause::NotOverloaded, a, b});
  }
  if (kind.equality && kind.overloads == overload(Family::Real))
    return fail({Cause::NoEquality, types_.standard(Family::Real)});
  if (kind.equality) kind.overloads &= ~overload(Family::Real);
  save(a);
  a->kind = kind;
  a->level = std::min(a->level, b->level);
  a->next = std::min(a->next, b->next);
  link(b, a);
  return true;
}

bool Unifier::solve(Type* unknown, Type* solution) {
  if (unknown->kind.overloads != 0) {
    const Type* const type = expanded(solution);
    const bool scalar = type->form == Form::Con && type->name->form == TypeName::Form::Scalar;
    if (!scalar || (unknown->kind.overloads & overload(type->name->family)) == 0) {
      const bool by_equality =
          scalar && unknown->kind.equality && type->name->equality == Equality::Never;
      return fail(by_equality ? Clash{Cause::NoEquality, solution}
                              : Clash{Cause::NotOverloaded, unknown, solution});
    }
  }
  if (!limit(solution, *unknown, types_.new_visit())) {
    if (clash_.cause == Cause::Circular) clash_.second = solution;
    return false;
  }
  if (unknown->kind.equality && !require_equality(solution, types_.new_visit())) return false;
  link(unknown, solution);
  return true;
}

bool Unifier::complete(Type* flexible, Type* solution) {
  const Type* const record = expanded(solution);
  std::vector<Type*> counterparts;
  for (const std::string& label : *flexible->labels) {
    const auto at = std::ranges::lower_bound(*record->labels, label, label_before);
    if (at == record->labels->end() || *at != label)
      return fail({Cause::MissingField, solution, nullptr, label});
    counterparts.push_back(record->parts[at - record->labels->begin()]);
  }
  if (!solve(flexible, solution)) return false;
  const Labels*& learnt = types_.spine_labels(flexible->number);
  if (learnt == nullptr && record->form == Form::Record) learnt = record->labels;
  for (std::size_t i = 0; i < counterparts.size(); ++i) {
    if (!equate(flexible->parts[i], counterparts[i])) return false;
  }
  return true;
}

/// Both become a new flexible record with the fields of either.
bool Unifier::merge_flexibles(Type* a, Type* b) {
  for (const auto& [one, other] : {std::pair(a, b), std::pair(b, a)}) {
    if (limit(other, *one, types_.new_visit())) continue;
    if (clash_.cause == Cause::Circular) clash_.second = other;
    return false;
  }
  Labels labels;
  std::ranges::set_union(*a->labels, *b->labels, std::back_inserter(labels), label_before);
  const Position position{std::min(a->level, b->level), std::min(a->next, b->next)};
  std::vector<Type*> fields(labels.size());
  for (Type*& field : fields) field = types_.unknown(position);
  types_.join_spines(a->number, b->number);
  Type* const both =
      types_.flexible(position, {}, a->number, types_.labels(std::move(labels)), std::move(fields));
  return complete(a, both) && complete(b, both);
}

/// The occurs check for `bounds`, if it is an unknown. It also hands that unknown's level and stamp
/// down to those inside the type, and notes which parts have become settled.
bool Unifier::limit(Type* type, const Type& bounds, std::uint64_t visit) {
  const Nested nested;
  type = solved(type);
  if (type == &bounds) return fail({Cause::Circular, type});
  if (type->settled && type->level <= bounds.level && type->next <= bounds.next) return true;
  if (std::exchange(type->visit, visit) == visit) return true;
  if (type->form == Form::Free) return fail({Cause::VariableEscapes, type});
  if (type->form == Form::Con && type->name->stamp >= bounds.next)
    return fail({Cause::NameEscapes, type});

  bool settled = !type->is_unknown();
  Position reach{0, type->form == Form::Con ? type->name->stamp + 1 : 0};
  const auto include = [&](Type* part) {
    if (!limit(part, bounds, visit)) return false;
    part = solved(part);
    settled = settled && part->settled;
    reach = {std::max(reach.level, part->level), std::max(reach.next, part->next)};
    return true;
  };
  if (!std::ranges::all_of(type->parts, include) ||
      (type->form == Form::Link && !include(type->link)))
    return false;
  if (type->is_unknown())
    reach = {std::min(type->level, bounds.level), std::min(type->next, bounds.next)};
  type->settled = settled;
  type->level = reach.level;
  type->next = reach.next;
  return true;
}

bool Unifier::require_equality(Type* type, std::uint64_t visit) {
  const Nested nested;
  Type* const shown = type;
  type = expanded(type);
  if (std::exchange(type->visit, visit) == visit) return true;
  if (type->is_unknown()) {
    if (type->kind.overloads == overload(Family::Real)) return fail({Cause::NoEquality, shown});
    save(type);
    type->kind = {true, static_cast<std::uint8_t>(type->kind.overloads & ~overload(Family::Real))};
  } else if (type->form == Form::Con && type->name->equality != Equality::IfArguments) {
    return type->name->equality == Equality::Always || fail({Cause::NoEquality, shown});
  } else if (type->form != Form::Con && type->form != Form::Record) {
    return type->kind.equality || fail({Cause::NoEquality, shown});
  }
  return std::ranges::all_of(type->parts,
                             [&](Type* part) { return require_equality(part, visit); });
}

}  // namespace typecert::sml
