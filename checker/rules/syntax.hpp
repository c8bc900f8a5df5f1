// The tokens and expressions of a rule file, before names and sorts are resolved.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace typecert::rules {

/// How loading fails. `at` points into the text of the file at fault.
struct Flaw {
  std::string message;
  std::string_view at;
};

struct Token {
  enum class Kind { Name, Number, String, Symbol, Dashes, End };
  Kind kind = Kind::End;
  std::string_view text;  ///< It points into the file's text.

  [[nodiscard]] std::string name() const { return std::string(text); }
  /// The bytes that a string literal stands for.
  [[nodiscard]] std::string bytes() const;
  [[noreturn]] void reject(const std::string& message) const { throw Flaw{message, text}; }
};

/// A name, a literal or an operator, with its operands. In a list, "[" stands for `::` if it has
/// operands and for the empty list if it has none.
struct Syntax {
  Token token;
  std::vector<Syntax> arguments = {};
  bool applied = false;  ///< A name followed by parentheses.
  std::uint32_t depth = 0;
};

class Parser {
 public:
  /// The text must be UTF-8 and end with a newline.
  explicit Parser(std::string_view text) : rest_(text) { take(); }

  [[nodiscard]] const Token& peek() const { return next_; }
  Token take();
  bool accept(std::string_view text) {
    const bool found = next_.text == text;
    if (found) take();
    return found;
  }
  void expect(std::string_view text) {
    if (!accept(text)) expected("'" + std::string(text) + "'");
  }
  Token expect(Token::Kind kind, std::string_view what);
  Token name(std::string_view what);
  std::size_t number(std::size_t most);
  /// Its outermost operator binds at least as tightly as `level`.
  Syntax expression(int level = 0);
  Syntax assertion();
  [[noreturn]] void expected(std::string_view what) const;

  /// Calls `item` for each of the comma-separated items up to `close`.
  template <class Item>
  void sequence(std::string_view close, Item item) {
    if (accept(close)) return;
    for (item(); accept(",");) item();
    expect(close);
  }

 private:
  Syntax operand();
  std::vector<Syntax> expressions(std::string_view close);

  std::string_view rest_;
  Token next_;
  std::size_t depth_ = 0;
};

}  // namespace typecert::rules
