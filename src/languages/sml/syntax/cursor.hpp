// A position among a file's tokens, and the bridge between it and Spirit X3.
//
// Productions are X3 expressions over tokens. A reserved word is a terminal; a nonterminal is an
// action that either consumes its phrase or throws. So one token decides each choice, and nothing
// is parsed twice.
#pragma once

#include <boost/spirit/home/x3.hpp>

#include "src/languages/sml/syntax/ast.hpp"
#include "src/languages/sml/syntax/lexer.hpp"

namespace typecert::sml {

namespace x3 = boost::spirit::x3;

/// An X3 parser that moves `*position` by a function, which says whether it matched.
template <class Function>
struct Step : x3::parser<Step<Function>> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  Step(const Token** position, Function function) : position(position), function(function) {}

  template <class Context, class RuleContext, class Attribute>
  bool parse(const Token*& first, const Token* const& /*last*/, const Context& /*context*/,
             RuleContext& /*rule*/, Attribute& /*attribute*/) const {
    *position = first;
    const bool matched = function();
    first = *position;
    return matched;
  }

  const Token** position;
  Function function;
};

class Cursor {
 public:
  Cursor(const Text& text, std::uint32_t source, Author author, Extensions extensions);

  [[nodiscard]] const Token* here() const { return at_; }
  [[nodiscard]] bool at(Tok kind) const { return at_->kind == kind; }
  /// The token after the next; the end of the file follows itself.
  [[nodiscard]] const Token& second() const { return at(Tok::EndOfFile) ? *at_ : at_[1]; }
  const Token& advance() { return *at_++; }
  bool accept(Tok kind) {
    if (!at(kind)) return false;
    ++at_;
    return true;
  }
  void expect(Tok reserved);
  /// Like `expect`, and a failure points back at the token that opened the phrase.
  void expect_closing(Tok reserved, const Token* opener);

  [[nodiscard]] std::string_view text(const Token& token) const {
    return std::string_view(text_.content).substr(token.begin, token.end - token.begin);
  }
  [[nodiscard]] Span span(const Token& token) const { return {source_, token.begin, token.end}; }
  /// From `first` to the last token consumed.
  [[nodiscard]] Span since(const Token* first) const {
    return {source_, first->begin, first == at_ ? first->begin : at_[-1].end};
  }

  /// These consume one token, whose kind the caller has seen to fit.
  Name take_name();
  LongId take_long_id();
  Constant take_constant();

  [[noreturn]] void fail(Span span, const std::string& message) const;
  [[noreturn]] void unsupported(Span span, const std::string& message) const;
  /// Fails with "expected WHAT, found ...".
  [[noreturn]] void expected(const std::string& what) const;

  /// Terminals: one that may be absent, and two that must be there.
  auto word(Tok kind) {
    return Step(&at_, [this, kind] { return accept(kind); });
  }
  template <class Action>
  auto act(Action action) {
    return Step(&at_, [action] { return action(), true; });
  }
  auto need(Tok reserved) {
    return act([this, reserved] { expect(reserved); });
  }
  auto close(Tok reserved, const Token* opener) {
    return act([this, reserved, opener] { expect_closing(reserved, opener); });
  }

  template <class Production>
  bool run(const Production& production) {
    const Token* const last = &tokens_.tokens.back();
    return x3::parse(at_, last, production);
  }

 private:
  [[nodiscard]] Error mismatch(const std::string& what) const;

  const Text& text_;
  std::uint32_t source_;
  Tokens tokens_;
  const Token* at_;
};

}  // namespace typecert::sml
