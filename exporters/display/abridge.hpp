// Fits phrases into a line. What stays is whole words: a term keeps its outer shape, and a list its
// first elements. page/notation.js of the HTML exporter does the same.
#pragma once

#include "exporters/display/phrase.hpp"

namespace typecert {

class Abridger {
 public:
  /// Longer lines would need a deeper stack than there may be.
  static constexpr std::size_t widest = 5000;

  Abridger(const Phrasebook& book, const Terms& terms) : book_(book), terms_(terms) {}

  /// About `width` characters at most, but never less than the phrase's own notation.
  std::string line(const Phrase& phrase, std::size_t width);

 private:
  struct Line {
    std::string text;
    std::size_t used = 0;    ///< Text that was withdrawn counts, so that room bounds the work.
    std::size_t wholes = 0;  ///< How many terms that say something have been written.
    bool has_gaps = false;

    void put(std::string_view more) {
      text += more;
      used += characters(more);
    }
  };

  void measure(TermId root);
  [[nodiscard]] bool is_measured(TermId term) const;
  [[nodiscard]] std::size_t full_width(const Token& token) const;
  /// Whether it is written in full or not at all, with the term that holds it.
  [[nodiscard]] bool is_fixed(const Token& token) const;
  [[nodiscard]] std::size_t fixed_width(const Phrase& phrase) const;
  void write(const Phrase& phrase, std::size_t room, Line& out) const;
  void write(const Token& term, std::size_t room, Line& out) const;

  const Phrasebook& book_;
  const Terms& terms_;
  std::vector<std::uint16_t> widths_;  ///< By place in the arena: one more, or 0 if not known.
};

}  // namespace typecert
