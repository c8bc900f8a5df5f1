// Turns text into TeX. Every character goes through here, and none but letters and digits is
// copied on trust, so nothing in a program or a rule file can act as a command.
#pragma once

#include <map>

#include "exporters/display/phrase.hpp"

namespace typecert {

/// The files of exporters/latex/tex.
const std::map<std::string, std::string_view>& latex_files();

class Typesetter {
 public:
  Typesetter();

  /// These are for mathematics mode. `Term` tokens come out as nothing.
  [[nodiscard]] std::string phrase(const Phrase& tokens) const;
  [[nodiscard]] std::string token(const Token& token) const;
  [[nodiscard]] std::string notation(std::string_view text) const;
  /// Digits at the end become a subscript.
  [[nodiscard]] std::string variable(std::string_view name) const;
  /// In a typewriter font, and able to break if it is long.
  [[nodiscard]] std::string code(std::string_view text) const;

  /// These are for text mode: a name from a rule file in any font, and any text in `\tccode`.
  [[nodiscard]] std::string name(std::string_view text) const;
  [[nodiscard]] std::string verbatim(std::string_view text) const;

 private:
  /// As `code`, and able to break after each space.
  [[nodiscard]] std::string quote(std::string_view text) const;
  /// In a form that `\tcset` can replace, unless it is `fixed`.
  [[nodiscard]] std::string symbol(char32_t code, bool fixed = false) const;

  std::map<char32_t, std::string> symbols_;
};

/// Valid UTF-8 in pieces of at most `length` characters. There is at least one.
std::vector<std::string> cut_into_pieces(std::string_view text, std::size_t length);

}  // namespace typecert
