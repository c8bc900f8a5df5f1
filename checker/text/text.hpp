// The one place where files are read and decoded.
#pragma once

#include <string>
#include <string_view>

#include "checker/kernel/digest.hpp"
#include "checker/kernel/error.hpp"

namespace typecert {

/// A file's text as UTF-8, with no byte-order mark and with every line ended by "\n".
struct Text {
  std::string name;
  std::string content;

  /// Where bytes [begin, end) stand. It costs time in proportion to `begin`.
  [[nodiscard]] Place place(std::size_t begin, std::size_t end = 0) const;
  [[noreturn]] void reject(std::size_t offset, const std::string& message) const {
    throw Error(Status::Rejected, message, place(offset));
  }
  /// Names the character at `offset` for a message, such as "a non-breaking space (U+00A0)".
  [[nodiscard]] std::string describe(std::size_t offset) const;
};

/// "-" is standard input. Fails with `Status::Unavailable` or `Status::Limit`.
std::string read_bytes(const std::string& path, const Limits& limits = {});

/// Takes UTF-8 and UTF-16, any line ends, and stray bytes as Latin-1.
Text decode(std::string name, std::string bytes);

inline Text read_text(const std::string& path, const Limits& limits = {}) {
  return decode(path, read_bytes(path, limits));
}

/// The code point at `offset` of UTF-8 text, and its length; the length is 0 if it is ill formed.
std::pair<char32_t, std::size_t> code_point(std::string_view text, std::size_t offset);
void append_utf8(std::string& text, char32_t code);

/// The byte that `\xHH` stands for, if `text` starts so.
std::optional<char> hex_escape(std::string_view text);

/// The bytes with U+FFFD for whatever could forge a line of a report, act on a terminal or break
/// XML. The control character `allowed` stays.
std::string harmless(std::string_view bytes, char32_t allowed = ' ');

}  // namespace typecert
