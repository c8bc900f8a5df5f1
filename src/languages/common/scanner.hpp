// The tokens that the small languages share, and their syntax errors.
#pragma once

#include <string_view>
#include <vector>

#include "checker/text/text.hpp"
#include "src/producer/span.hpp"

namespace typecert {

/// Each reading function takes the start of a token. If the token is of its kind, it moves past it
/// and past the blanks and `(* nested *)` comments that follow; otherwise it moves nothing.
class Scanner {
 public:
  using Position = const char*;

  /// `keywords` cannot be names.
  Scanner(const Text& text, std::vector<std::string_view> keywords);

  /// The first token. A text with none is rejected.
  [[nodiscard]] Position start() const;
  [[nodiscard]] Position end() const { return text_.content.data() + text_.content.size(); }

  /// A symbol, or a whole word.
  bool literal(Position& at, std::string_view spelling);
  /// Letters (Greek and accented ones too, but not λ or ς), digits, `_` and `'`.
  bool name(Position& at);
  /// Decimal digits.
  bool natural(Position& at);

  /// From `begin` to the end of the latest token.
  [[nodiscard]] Span since(Position begin) const { return {0, offset(begin), offset(latest_end_)}; }
  [[nodiscard]] std::string_view spelling(Span span) const {
    return std::string_view(text_.content).substr(span.begin, span.end - span.begin);
  }

  /// Throws "expected `what`, found ...".
  [[noreturn]] void expected(Position at, std::string_view what) const;
  /// The same for a closing bracket, with a note at the opening one.
  [[noreturn]] void unclosed(Position opening, Position at, std::string_view closing) const;

 private:
  [[nodiscard]] std::uint32_t offset(Position at) const {
    return static_cast<std::uint32_t>(at - text_.content.data());
  }
  [[nodiscard]] std::string_view rest(Position at) const { return {at, end()}; }
  [[nodiscard]] std::string_view word(Position at) const;
  [[nodiscard]] bool is_keyword(std::string_view word) const;
  [[nodiscard]] Position skip_comment(Position at) const;
  [[nodiscard]] Position skip_blanks(Position at) const;
  [[nodiscard]] Error mismatch(Position at, std::string_view what) const;
  void accept(Position& at, std::size_t length);

  const Text& text_;
  std::vector<std::string_view> keywords_;
  Position latest_end_;
};

/// A rejection that points at a phrase.
Error rejection(const Text& text, Span span, const std::string& message);

}  // namespace typecert
