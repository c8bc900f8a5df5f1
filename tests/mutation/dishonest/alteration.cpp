#include "tests/mutation/dishonest/alteration.hpp"

namespace typecert::mutation {
namespace {

std::vector<TermId> parts_of(const Terms& terms, TermId term) {
  return {terms.arguments(term).begin(), terms.arguments(term).end()};
}

}  // namespace

TermId Replacement::in(Builder& builder, TermId term) {
  if (term == old) return replacing;
  std::vector<TermId> parts = parts_of(builder.terms(), term);
  if (parts.empty() || builder.head(term) == spared) return term;
  if (const auto known = done.find(term); known != done.end()) return known->second;
  for (TermId& part : parts) part = in(builder, part);
  return done[term] = builder.terms().make(builder.terms().head(term), parts);
}

void Alterer::learn(TermId term) {
  if (!learnt_.insert(term).second) return;
  pool_[sort_of(term)].push_back(term);
  for (const TermId part : parts_of(builder_.terms(), term)) learn(part);
}

TermId Alterer::some_part(const std::vector<TermId>& terms) {
  if (terms.empty()) return TermId::None;
  TermId term = TermId::None;
  for (int tries = below(4) == 0 ? 1 : 20; tries > 0; --tries) {
    term = any_of(terms);
    while (!builder_.terms().arguments(term).empty() && below(4) != 0)
      term = any_of(builder_.terms().arguments(term));
    if (sort_name(term) == "ty" || sort_name(term) == "tyname") break;
  }
  return term;
}

TermId Alterer::some_term(SortId sort, int depth) {
  const std::vector<TermId>& known = pool_[sort];
  const std::vector<ConstructorId>& constructors = builder_.calculus().sorts[sort].constructors;
  if (!known.empty() && (constructors.empty() || depth <= 0 || below(3) != 0)) return any_of(known);
  if (sort == SortId::Int) return builder_.integer(0);
  if (sort == SortId::String) return builder_.string("t");
  const ConstructorId id = depth <= 0 ? constructors.front() : any_of(constructors);
  std::vector<TermId> parts;
  for (const SortId part : builder_.calculus().constructors[id].parameters)
    parts.push_back(some_term(part, depth - 1));
  return builder_.terms().make(id, parts);
}

TermId Alterer::altered(TermId term) {
  if (sort_of(term) == SortId::Int && below(2) == 0) {
    const auto by = static_cast<std::int64_t>(below(5)) - 2;
    return builder_.integer(mpz_class(builder_.terms().integer(term) + by));
  }
  const bool whole = builder_.terms().arguments(term).empty() || below(3) == 0;
  return whole ? some_term(sort_of(term)) : with_altered_part(term);
}

TermId Alterer::with_altered_part(TermId term) {
  std::vector<TermId> parts = parts_of(builder_.terms(), term);
  TermId& part = parts[below(parts.size())];
  part = altered(part);
  return builder_.terms().make(builder_.terms().head(term), parts);
}

TermId Alterer::realising(TermId witness, TermId name, TermId type) {
  return sort_name(witness) == "realisation" ? builder_.make("Maps", {name, type, witness})
                                             : witness;
}

}  // namespace typecert::mutation
