// Fits phrases into a line. Parts are left out evenly, so that a term keeps its outer shape.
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
  void measure_new_terms();
  [[nodiscard]] std::size_t full_width(const Token& token) const;
  /// These return the room used. Text that is written and then withdrawn counts, so that the room
  /// bounds the work.
  std::size_t write(const Phrase& phrase, std::size_t room, std::string& text) const;
  std::size_t write(const Token& term, std::size_t room, std::string& text) const;

  const Phrasebook& book_;
  const Terms& terms_;
  std::vector<std::uint16_t> widths_ = {0};  ///< By place in the arena.
};

}  // namespace typecert
