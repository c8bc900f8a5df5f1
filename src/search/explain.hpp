// Says where a search failed.
#pragma once

#include "src/search/search.hpp"

namespace typecert::search {

struct Explanation {
  std::string premise;  ///< The deepest goal without an answer, or else the question.
  std::string rule;     ///< The rule that it is a premise of; empty for the question.
  std::vector<Note> notes;
};

/// Follows premises without answers from the question, as deep as they go.
Explanation explain(const Search& search, std::size_t width);

}  // namespace typecert::search
