// The values of unknowns in a depth-first search, and the trail by which it takes them back.
#pragma once

#include <deque>

#include "src/search/open_terms.hpp"

namespace typecert::search {

class Store {
 public:
  /// A word that `undo` restores. It must not move while the trail holds it.
  using Cell = std::uint32_t;

  explicit Store(OpenTerms& terms) : terms_(terms) {}

  void set(Cell& cell, Cell value) {
    trail_.emplace_back(&cell, cell);
    cell = value;
  }
  [[nodiscard]] std::size_t height() const { return trail_.size(); }
  void undo(std::size_t height);

  TermId fresh(SortId sort) { return terms_.unknown(next_unknown++, sort); }
  /// Free for the search's use. When the unknown gets a value, it goes to `woken` unless it is 0.
  Cell& watcher(TermId unknown) { return slot(unknown).watcher; }

  /// The term, or its value if it is an unknown that has one.
  TermId walk(TermId term);
  /// With values in place of all the unknowns that have them.
  TermId resolve(TermId term);
  /// On failure, some unknowns may have been given values.
  bool unify(TermId left, TermId right);

  std::uint32_t next_unknown = 0;
  std::vector<Cell> woken;

 private:
  struct Slot {
    Cell value = 0, watcher = 0;
  };
  /// What a walk has found at one place in the arena.
  struct Visit {
    std::uint64_t epoch = 0;
    TermId result = TermId::None;
  };

  Slot& slot(TermId unknown);
  bool occurs(TermId unknown, TermId term);

  OpenTerms& terms_;
  std::deque<Slot> slots_;
  std::vector<std::pair<Cell*, Cell>> trail_;
  std::vector<Visit> visits_;
  std::uint64_t epoch_ = 1;  ///< It advances whenever a visit could be out of date.
};

}  // namespace typecert::search
