// Values to try for an unknown that nothing determines.
#pragma once

#include "src/search/open_terms.hpp"

namespace typecert::search {

class Guesses {
 public:
  /// The integers and strings of the goal and the rules are tried before all others.
  Guesses(OpenTerms& terms, const Assertion& goal);

  /// The `n`th guess, or nothing after the last. Together they cover the sort: a constructor is
  /// applied to unknowns numbered from `unknowns`, which is advanced.
  std::optional<TermId> guess(SortId sort, std::uint64_t n, std::uint32_t& unknowns);

  /// A small term of the sort, for an unknown whose value does not matter.
  [[nodiscard]] TermId any(SortId sort) const { return smallest_[sort]; }

 private:
  void collect(const Expr& expr);
  void find_smallest();

  OpenTerms& terms_;
  TermList integers_, strings_;
  Table<SortId, TermId> smallest_;
};

}  // namespace typecert::search
