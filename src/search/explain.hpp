// Says where a search failed.
#pragma once

#include "exporters/display/phrase.hpp"
#include "exporters/display/wording.hpp"
#include "src/search/search.hpp"

namespace typecert::search {

/// Words goals and side conditions that may hold unknowns.
class Describer {
 public:
  static constexpr std::size_t width = 300;

  Describer(const OpenTerms& terms, const Wording& wording)
      : terms_(terms),
        book_(terms.calculus, Phrasebook::Formats::All, {&wording, nullptr, nullptr}) {}

  [[nodiscard]] std::string goal(JudgmentId judgment, const TermList& arguments) const;
  [[nodiscard]] std::string refusal(const Rule& clause, const Refusal& refusal) const;

 private:
  [[nodiscard]] std::string line(Phrase phrase) const;

  const OpenTerms& terms_;
  Phrasebook book_;
};

struct Explanation {
  std::string premise;  ///< The deepest goal without an answer, or else the question.
  std::string rule;     ///< The rule that it is a premise of; empty for the question.
  std::vector<Note> notes;
};

/// Follows premises without answers from the question, as deep as they go.
Explanation explain(const Search& search, const Wording& wording);

}  // namespace typecert::search
