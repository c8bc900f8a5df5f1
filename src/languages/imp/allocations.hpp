// Finds a run's store type as the proof of subject reduction does: a location keeps the type that
// was inferred for the object that allocated it, and a clone's locations copy the original's.
#pragma once

#include "src/languages/imp/typing.hpp"

namespace typecert::imp {

struct Allocations {
  struct Location {
    TermId label;
    TermId self_type;
    TermId result_type;
  };

  std::vector<Location> locations;  ///< By address.
  std::vector<TermId> results;      ///< In the order in which they were made.
  /// By address and closure: a method of the program that was stored there as that closure. Equal
  /// terms at two places may have different types, so the closure alone does not tell.
  std::unordered_map<std::uint64_t, const Method*> methods;

  [[nodiscard]] const Location& at(TermId address) const {
    return locations.at(static_cast<std::size_t>(Terms::small(address)));
  }
};

/// `run` concludes `reduces` or `eval` of the whole program, from the empty store.
Allocations trace_allocations(Builder& builder, Typing& typing, StepId run);

}  // namespace typecert::imp
