// The tokens and expressions of a rule file, before names and sorts are resolved.
#pragma once

#include <vector>

#include "checker/text/text.hpp"

namespace typecert::rules {

struct Token {
  enum class Kind { Name, Number, String, Symbol, Dashes, End };
  Kind kind = Kind::End;
  std::string_view text;  ///< As written.
  const Text* file = nullptr;
  std::size_t offset = 0;

  [[nodiscard]] std::string name() const { return std::string(text); }
  /// The bytes that a string literal stands for.
  [[nodiscard]] std::string bytes() const;
  [[noreturn]] void reject(const std::string& message) const {
    throw Error(Status::Rejected, message, file->place(offset, offset + text.size()));
  }
};

/// A name, a literal or an operator, with its operands. Lists are "::" and "[]".
struct Syntax {
  Token token;
  std::vector<Syntax> arguments = {};
  bool applied = false;  ///< A name followed by parentheses.
  std::size_t depth = 0;
};

class Parser {
 public:
  explicit Parser(const Text& text) : next_{.text = {}, .file = &text} { take(); }

  [[nodiscard]] const Token& peek() const { return next_; }
  Token take();
  bool accept(std::string_view text);
  Token expect(std::string_view text);
  Token expect(Token::Kind kind, const std::string& what);
  Token name(const std::string& what);
  std::size_t number(std::size_t most);
  Syntax expression() { return binary(0); }
  Syntax assertion();

  /// Calls `item` for each of the comma-separated items up to `close`.
  template <class Item>
  void sequence(std::string_view close, Item item) {
    if (accept(close)) return;
    for (item(); accept(","); item()) {
    }
    expect(close);
  }

  [[noreturn]] void expected(const std::string& what) const;

 private:
  Syntax binary(int level);
  Syntax operand();
  std::vector<Syntax> expressions(std::string_view close);

  Token next_;
  std::size_t depth_ = 0;
};

}  // namespace typecert::rules
