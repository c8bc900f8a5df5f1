// Terms that may hold unknowns, and their unification.
#pragma once

#include <functional>
#include <unordered_map>

#include "checker/kernel/calculus.hpp"

namespace typecert::search {

using TermList = std::vector<TermId>;
/// Values for unknowns. A value may hold unknowns that have values in turn.
using Substitution = std::unordered_map<TermId, TermId>;

/// An unknown is a term of one more constructor, so terms with unknowns are hash-consed too. The
/// arena is a private copy, which keeps them out of certificates.
class OpenTerms {
 public:
  OpenTerms(const Calculus& rules, Terms known);

  TermId unknown(std::uint32_t number, SortId sort);
  TermId make(ConstructorId constructor, const TermList& parts);

  [[nodiscard]] bool is_unknown(TermId term) const { return arena.head(term) == unknown_; }
  [[nodiscard]] bool is_open(TermId term) const {
    return !Terms::is_small(term) && index(term) < open_.size() && open_[index(term)];
  }
  [[nodiscard]] SortId sort_of_unknown(TermId term) const {
    return static_cast<SortId>(Terms::small(arena.argument(term, 1)));
  }
  /// For terms that stand for whole goals.
  [[nodiscard]] ConstructorId goal_constructor() const {
    return ConstructorId{index(unknown_) + 1};
  }
  /// The term must be open.
  [[nodiscard]] TermId first_unknown(TermId term) const;

  /// Extends `found` to a most general unifier. On failure it is left in no useful state.
  bool unify(TermId left, TermId right, Substitution& found);
  void apply(const Substitution& found, TermList& terms);
  /// Puts `value(unknown)` in place of each unknown, asking once for each, from left to right.
  void replace(TermList& terms, const std::function<TermId(TermId)>& value);
  /// Numbers the unknowns from `first` in order of appearance, and returns the next free number.
  std::uint32_t renumber(TermList& terms, std::uint32_t first = 0);

  /// Counts a unit of work.
  void spend() {
    if (++work > arena.limits.work) exceed("work", arena.limits.work);
  }
  /// The work so far, in units that take about as long as the application of a rule.
  [[nodiscard]] std::uint64_t fuel() const { return work / 32; }

  Calculus calculus;  ///< With the constructor of unknowns, so that they can be printed.
  Terms arena;
  std::uint64_t work = 0;

 private:
  using Memo = std::unordered_map<TermId, TermId>;
  TermId replace(TermId term, const std::function<TermId(TermId)>& value, Memo& memo);
  bool occurs(TermId wanted, TermId term, const Substitution& found);

  ConstructorId unknown_;
  std::vector<bool> open_;  ///< By place in the arena.
};

}  // namespace typecert::search
