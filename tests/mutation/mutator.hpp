// Changes terms at random, and shrinks them, always within their sorts.
#pragma once

#include <functional>
#include <random>

#include "tests/mutation/corpus.hpp"

namespace typecert::mutation {

class Mutator {
 public:
  Mutator(Bench& bench, const Corpus& corpus);

  std::size_t below(std::size_t bound) { return random_() % bound; }
  void reseed(unsigned seed) { random_.seed(seed); }

  [[nodiscard]] TermId smallest(SortId sort) const { return smallest_[sort]; }

  /// `term` with one part changed, often to a part of `neighbours`, since side conditions tend to
  /// turn on two parts being the same.
  TermId mutate(TermId term, const Instance& neighbours);

  /// A smaller term of which `holds` is still true.
  TermId shrink(TermId term, const std::function<bool(TermId)>& holds);

 private:
  [[nodiscard]] SortId sort_of(TermId term) const { return calculus_.sort_of(terms_, term); }
  TermId with_argument(TermId term, std::size_t position, TermId argument);
  TermId some_term(SortId sort, const Instance& neighbours, int depth);
  TermId part_of(SortId sort, const Instance& neighbours);
  void add_to_pool(TermId term, std::set<TermId>& seen);

  const Calculus& calculus_;
  Terms& terms_;
  Table<SortId, TermId> smallest_;
  Table<SortId, std::vector<TermId>> pool_;
  std::vector<TermId> literals_;  ///< The strings and integers of the rule file.
  std::mt19937 random_{1};
};

}  // namespace typecert::mutation
