#include "src/languages/sml/run/heap_types.hpp"

#include <algorithm>

#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

HeapType* solved(HeapType* type) {
  HeapType* end = type;
  while (end->link != nullptr) end = end->link;
  while (type != end) type = std::exchange(type->link, end);
  return end;
}

[[noreturn]] void no_typing() {
  throw Error(Status::Limit, "internal fault: no store typing was found for this run");
}

}  // namespace

HeapTypes::HeapTypes(Builder& builder)
    : builder_(builder),
      free_(builder.calculus().constructor("Free")),
      bound_(builder.calculus().constructor("Bound")) {}

HeapType* HeapTypes::known(TermId term) {
  HeapType*& type = known_[term];
  return type != nullptr ? type : type = add({.term = term, .shared = true});
}

HeapType* HeapTypes::unknown_for(TermId variable, bool shared) {
  const std::string_view kind = builder_.head(builder_.terms().arguments(variable).back());
  return add({.otherwise = kind == "Any" || kind == "Eq" ? HeapType::Default::Unit
                           : kind == "Reals"             ? HeapType::Default::Real
                                                         : HeapType::Default::Int,
              .shared = shared});
}

HeapType* HeapTypes::compound(std::string_view constructor, std::vector<HeapType*> parts) {
  return compound(builder_.calculus().constructor(constructor), std::move(parts));
}

HeapType* HeapTypes::compound(ConstructorId head, std::vector<HeapType*> parts) {
  std::vector<TermId> terms;
  terms.reserve(parts.size());
  for (HeapType*& part : parts) terms.push_back((part = solved(part))->term);
  if (std::ranges::count(terms, TermId::None) == 0)
    return known(builder_.terms().make(head, terms));
  const bool shared = std::ranges::all_of(parts, &HeapType::shared);
  return add({.head = head, .parts = std::move(parts), .shared = shared});
}

HeapType* HeapTypes::read(TermId term, const std::function<HeapType*(TermId)>& variable) {
  Map done;
  return read(term, variable, done);
}

HeapType* HeapTypes::read(TermId term, const std::function<HeapType*(TermId)>& variable,
                          Map& done) {
  const Nested nested;
  for (const Map* map : {&closed_, &done}) {
    if (const auto found = map->find(term); found != map->end()) return found->second;
  }
  const ConstructorId head = builder_.terms().head(term);
  if (head == free_ || head == bound_) return done[term] = variable(term);
  std::vector<HeapType*> parts;
  bool closed = true;
  for (std::size_t i = 0; i < builder_.terms().arguments(term).size(); ++i) {
    const TermId part = builder_.terms().argument(term, i);
    parts.push_back(read(part, variable, done));
    closed = closed && closed_.contains(part);
  }
  if (closed) return closed_[term] = known(term);
  return done[term] = compound(head, std::move(parts));
}

std::vector<HeapType*> HeapTypes::instances(const std::vector<HeapType*>& types) {
  std::unordered_map<HeapType*, HeapType*> done;
  std::vector<HeapType*> copies;
  copies.reserve(types.size());
  for (HeapType* type : types) copies.push_back(copy(type, done));
  return copies;
}

HeapType* HeapTypes::copy(HeapType* type, std::unordered_map<HeapType*, HeapType*>& done) {
  const Nested nested;
  type = solved(type);
  if (type->shared) return type;
  if (const auto found = done.find(type); found != done.end()) return found->second;
  if (type->is_unknown()) return done[type] = add(*type);
  std::vector<HeapType*> parts;
  parts.reserve(type->parts.size());
  for (HeapType* part : type->parts) parts.push_back(copy(part, done));
  HeapType* const result = compound(type->head, std::move(parts));
  if (result->shared)
    return type->link = result;  // It has no variable, so it needs no more copies.
  return done[type] = result;
}

void HeapTypes::share(HeapType* type) {
  const Nested nested;
  type = solved(type);
  if (std::exchange(type->shared, true)) return;
  for (HeapType* part : type->parts) share(part);
}

void HeapTypes::unify(HeapType* a, HeapType* b) {
  const Nested nested;
  a = solved(a);
  b = solved(b);
  if (a == b) return;
  if (b->is_unknown() || (a->term != TermId::None)) std::swap(a, b);
  if (a->term != TermId::None) no_typing();
  if (a->is_unknown()) {
    b->otherwise = std::max(a->otherwise, b->otherwise);
    if (a->shared) share(b);
  } else {
    const bool whole = b->term != TermId::None;
    if (a->head != (whole ? builder_.terms().head(b->term) : b->head)) no_typing();
    for (std::size_t i = 0; i < a->parts.size(); ++i)
      unify(a->parts[i], whole ? known(builder_.terms().argument(b->term, i)) : b->parts[i]);
  }
  a->link = b;
}

TermId HeapTypes::term(HeapType* type) {
  const Nested nested;
  type = solved(type);
  if (type->term != TermId::None) return type->term;
  TermId result = TermId::None;
  if (!type->is_unknown()) {
    std::vector<TermId> parts;
    parts.reserve(type->parts.size());
    for (HeapType* part : type->parts) parts.push_back(term(part));
    result = builder_.terms().make(type->head, parts);
  } else if (type->otherwise == HeapType::Default::Unit) {
    result = builder_.make("Record", {builder_.make("NoRow")});
  } else {
    const bool real = type->otherwise == HeapType::Default::Real;
    result = builder_.call("scalar_type", {builder_.make(real ? "RealType" : "IntType",
                                                         {builder_.integer(real ? 64 : 0)})});
  }
  type->link = known(result);
  return result;
}

}  // namespace typecert::sml
