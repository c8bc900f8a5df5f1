// Spirit X3 parsers for the scanner's tokens, and directives that build trees and report errors.
// Include it only from a parser's .cpp file: X3 is slow to compile.
//
// No parser here has an attribute. A grammar builds its tree in a state derived from `Scanner`:
//
//   const auto lambda = on(token("λ", "\\") >> need(binder, "a name") >> need_token(".") >>
//                              need(expression, "an expression"),
//                          [](State& state, Span span) { state.finish_lambda(span); });
//
// Actions are never undone, so wrap all that follows a form's first token in `need`.
#pragma once

#include <boost/spirit/home/x3/core.hpp>
#include <boost/spirit/home/x3/directive/with.hpp>
#include <boost/spirit/home/x3/nonterminal.hpp>
#include <boost/spirit/home/x3/operator.hpp>

#include "src/languages/common/scanner.hpp"
#include "src/support/stack.hpp"

namespace typecert::grammar {

namespace x3 = boost::spirit::x3;
using Position = Scanner::Position;

struct StateTag;

/// An X3 parser made of a function `(state, position, run)`, where `run(parser)` tries another
/// parser at the position.
template <class Function>
struct Parser : x3::parser<Parser<Function>> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  constexpr explicit Parser(Function function) : function(function) {}

  template <class Context, class RuleContext, class Attribute>
  bool parse(Position& at, const Position& end, const Context& context, RuleContext& rule_context,
             Attribute& /*attribute*/) const {
    return function(x3::get<StateTag>(context), at, [&](const auto& parser) {
      return parser.parse(at, end, context, rule_context, x3::unused);
    });
  }

  Function function;
};

/// A symbol or keyword, with perhaps a second spelling.
constexpr auto token(std::string_view spelling, std::string_view other = {}) {
  return Parser([=](Scanner& scanner, Position& at, auto /*run*/) {
    return scanner.literal(at, spelling) || (!other.empty() && scanner.literal(at, other));
  });
}

inline constexpr auto name =
    Parser([](Scanner& scanner, Position& at, auto /*run*/) { return scanner.name(at); });

inline constexpr auto natural =
    Parser([](Scanner& scanner, Position& at, auto /*run*/) { return scanner.natural(at); });

/// After `subject` has matched, calls `action(state, span)` with the text that it covers.
constexpr auto on(auto subject, auto action) {
  return Parser([=](auto& state, Position& at, auto run) {
    const Position begin = at;
    if (!run(subject)) return false;
    action(state, state.since(begin));
    return true;
  });
}

/// `head tail*`, for forms that associate to the left. After each `tail`, calls
/// `action(state, span)` with the text from the start of `head`.
constexpr auto chain(auto head, auto tail, auto action) {
  return Parser([=](auto& state, Position& at, auto run) {
    const Position begin = at;
    if (!run(head)) return false;
    while (run(tail)) action(state, state.since(begin));
    return true;
  });
}

/// If `subject` does not match, the error is "expected `what`".
constexpr auto need(auto subject, std::string_view what) {
  return Parser([=](Scanner& scanner, Position& at, auto run) {
    if (!run(subject)) scanner.expected(at, what);
    return true;
  });
}

/// A token that must come next.
constexpr auto need_token(std::string_view spelling, std::string_view other = {}) {
  return Parser([=](Scanner& scanner, Position& at, auto run) {
    if (!run(token(spelling, other))) scanner.expected(at, "'" + std::string(spelling) + "'");
    return true;
  });
}

/// If the closing bracket is missing, the error also shows the opening one.
constexpr auto bracketed(std::string_view opening, auto subject, std::string_view closing) {
  return Parser([=](Scanner& scanner, Position& at, auto run) {
    const Position begin = at;
    if (!scanner.literal(at, opening)) return false;
    if (!run(subject) || !scanner.literal(at, closing)) scanner.unclosed(begin, at, closing);
    return true;
  });
}

/// Counts towards the nesting limit. Every cycle of rules must pass through one.
constexpr auto nested(auto subject) {
  return Parser([=](Scanner& /*scanner*/, Position& /*at*/, auto run) {
    const Nested guard;
    return run(subject);
  });
}

/// Parses the whole of the state's text as one `expression`, or throws an `Error`.
void parse_program(auto& state, const auto& expression) {
  Position at = state.start();
  const auto program = x3::with<StateTag>(state)[need(expression, "an expression")];
  x3::parse(at, state.end(), program);
  if (at != state.end()) state.expected(at, "the end of the program");
}

}  // namespace typecert::grammar
