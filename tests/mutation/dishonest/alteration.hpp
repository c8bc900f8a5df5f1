// The changes that a dishonest producer makes to the terms of a derivation.
#pragma once

#include <random>
#include <unordered_map>
#include <unordered_set>

#include "src/producer/builder.hpp"

namespace typecert::mutation {

/// Puts one term for another, wherever it stands outside the constructor `spared`.
struct Replacement {
  TermId old, replacing;
  std::string_view spared = {};
  std::unordered_map<TermId, TermId> done = {};

  TermId in(Builder& builder, TermId term);
};

class Alterer {
 public:
  Alterer(Builder& builder, std::uint64_t seed) : builder_(builder), random_(seed) {}

  std::size_t below(std::size_t bound) { return random_() % bound; }
  template <class Items>
  auto any_of(const Items& items) {
    return items[below(items.size())];
  }

  /// Lets the parts of the term be used in making others.
  void learn(TermId term);
  /// Some part of the terms, most often a type or a type name; `TermId::None` if there are none.
  TermId some_part(const std::vector<TermId>& terms);
  /// The term with one part changed: a stamp, a level, an arity, a kind, a name or a whole type.
  TermId altered(TermId term);
  /// The same, but never the whole of it.
  TermId with_altered_part(TermId term);
  TermId some_term(SortId sort, int depth = 2);
  /// The witness, if it is a realisation, with one more entry that gives the name a type.
  TermId realising(TermId witness, TermId name, TermId type);

  [[nodiscard]] SortId sort_of(TermId term) const {
    return builder_.calculus().sort_of(builder_.terms(), term);
  }
  [[nodiscard]] std::string_view sort_name(TermId term) const {
    return builder_.calculus().sorts[sort_of(term)].name;
  }

 private:
  Builder& builder_;
  std::mt19937_64 random_;
  std::map<SortId, std::vector<TermId>> pool_;
  std::unordered_set<TermId> learnt_;
};

}  // namespace typecert::mutation
