// Lines and columns of the sources that a certificate quotes.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace typecert {

/// Unlike `Text::place`, it answers without reading the text again.
class Places {
 public:
  explicit Places(const std::vector<SourceLabel>& sources);

  /// Where the span begins. The file's name is made printable.
  [[nodiscard]] Place place(const SpanLabel& span) const;
  /// The same as "file:line:column".
  [[nodiscard]] std::string describe(const SpanLabel& span) const;
  /// The bytes [begin, end) of a line, or of one character of it. Nothing if there is none.
  [[nodiscard]] std::optional<std::pair<std::size_t, std::size_t>> stretch(
      std::size_t source, std::size_t line, std::optional<std::size_t> column) const;

 private:
  struct Index {
    std::string name;
    std::vector<std::uint32_t> line_starts;
    std::vector<std::uint32_t> characters_before;  ///< For each byte, and for the end.
  };
  std::vector<Index> sources_;
};

}  // namespace typecert
