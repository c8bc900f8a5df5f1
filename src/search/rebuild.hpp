// Turns what a search has found into steps.
#pragma once

#include "src/producer/builder.hpp"
#include "src/search/search.hpp"

namespace typecert::search {

/// Copies terms from one arena to another.
class Copier {
 public:
  Copier(const Terms& from, Terms& to) : from_(from), to_(to) {}

  TermId copy(TermId term);
  TermList copy(TermList terms);

 private:
  const Terms& from_;
  Terms& to_;
  std::unordered_map<TermId, TermId> copies_;
};

/// A derivation of the question, in the builder.
struct Solution {
  StepId step;
  TermList values;  ///< Of the question's variables, and perhaps more.
};

/// The search's `nth` answer to the question. Unknowns that are left in it get any value.
Solution rebuild(Search& search, Builder& builder, std::size_t nth = 0);

}  // namespace typecert::search
