// Stretches of an author's text, and the words that they are made of.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checker/text/text.hpp"

namespace typecert::authoring {

/// Bytes [begin, end) of a file.
struct Extent {
  const Text* file = nullptr;
  std::size_t begin = 0, end = 0;

  [[nodiscard]] Place place() const { return file->place(begin, end); }
  [[noreturn]] void reject(const std::string& message) const {
    throw Error(Status::Rejected, message, place());
  }
};

struct Word {
  std::string text;
  Extent extent;
};

/// A copy of part of a file, with spaces in place of what does not belong to it: comments, and the
/// rules that stand beside it in a figure. So its offsets still tell the place in the file.
struct Passage {
  const Text* file = nullptr;
  std::size_t base = 0;
  std::string text;

  /// The whole file. If `keeps_hashes`, only a `#` before white space starts a comment.
  static Passage of(const Text& file, bool keeps_hashes = false);

  [[nodiscard]] Passage part(std::size_t begin, std::size_t end) const {
    return {file, base + begin, text.substr(begin, end - begin)};
  }
  /// Without the white space at its end.
  [[nodiscard]] Extent extent(std::size_t begin, std::size_t end) const;

  /// These give an offset: after the white space, the name or the string that starts at `at`. If
  /// there is none, it is `at`.
  [[nodiscard]] std::size_t skip(std::size_t at) const;
  [[nodiscard]] std::size_t name_end(std::size_t at) const;
  [[nodiscard]] std::size_t string_end(std::size_t at) const;
  /// After the name or string, or else after one character.
  [[nodiscard]] std::size_t token_end(std::size_t at) const;
  /// After a name that may hold hyphens.
  [[nodiscard]] std::size_t rule_name_end(std::size_t at) const;

  [[nodiscard]] std::string_view name_at(std::size_t at) const {
    return std::string_view(text).substr(at, name_end(at) - at);
  }
  [[nodiscard]] bool has(std::size_t at, std::string_view wanted) const {
    return std::string_view(text).substr(at).starts_with(wanted);
  }
  /// The bytes for which the text between two quotes stands.
  [[nodiscard]] std::string unescape(std::size_t begin, std::size_t end) const;

  [[noreturn]] void expected(std::size_t at, const std::string& what) const;
};

/// The length of the letter or digit at `at`, or 0.
std::size_t letter_length(std::string_view text, std::size_t at);
inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }

/// As a string literal. Unlike `escape`, it leaves well-formed UTF-8 as it is.
std::string quote(std::string_view bytes);
std::string join(const std::vector<std::string>& parts, std::string_view separator = ", ");

}  // namespace typecert::authoring
