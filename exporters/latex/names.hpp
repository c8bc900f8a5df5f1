// Names long contexts and terms, so that each line fits the page and each term is set once.
#pragma once

#include <deque>
#include <unordered_map>

#include "exporters/latex/typesetter.hpp"

namespace typecert {

class Names {
 public:
  Names(const Typesetter& tex, const Phrasebook& book, const Terms& terms);

  /// Chooses terms to name until the phrase is short enough, and returns its width. Later choices
  /// can only make it narrower.
  std::size_t fit(const Phrase& phrase);
  /// The TeX of a phrase that has been fitted: without names, if that takes little enough room.
  std::string set(const Phrase& phrase, std::size_t room_in_full = 0);
  /// The definitions of the names that have been set since the last call, and of those in them.
  std::string definitions();

 private:
  struct Entry {
    std::size_t width = 0;  ///< With names for its parts.
    bool is_measured = false;
    bool is_named = false;
    bool is_quote = false;   ///< It is short already, and tells more than a name.
    std::size_t number = 0;  ///< From 1, once the name has been set.
  };

  void measure(TermId root);
  void remeasure(TermId term, std::size_t levels);
  /// Unfolds terms into `flat`, and returns false if the room runs out.
  bool expand(const Phrase& phrase, bool use_names, std::size_t& room, Phrase& flat) const;
  std::size_t shorten(const Phrase& phrase, std::size_t limit);
  [[nodiscard]] std::size_t width(const Token& token) const;
  [[nodiscard]] const std::string& stem(TermId term) const;
  /// The first two arguments of `\tcnamed` and `\tcnaming`.
  std::string key_and_name(TermId term);

  const Typesetter& tex_;
  const Phrasebook& book_;
  const Terms& terms_;
  Table<SortId, std::string> stems_;
  std::map<std::string, std::size_t> counts_;
  std::unordered_map<TermId, Entry> entries_;
  std::deque<TermId> undefined_;
};

}  // namespace typecert
