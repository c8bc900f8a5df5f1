#include "src/languages/miniml/parser.hpp"

#include "src/languages/common/grammar.hpp"

namespace typecert::miniml {
namespace {

using namespace grammar;

struct State : Scanner {
  using Scanner::Scanner;
  Syntax syntax;
};

constexpr auto phrase(Form form, auto subject) {
  return on(subject, [=](State& state, Span span) { state.syntax.push_back({form, span}); });
}

constexpr auto binder(std::string_view what) { return need(phrase(Form::Binder, name), what); }

constexpr x3::rule<struct AtomRule> atom = "atom";
constexpr x3::rule<struct ExpressionRule> expression = "expression";

constexpr auto an_expression = need(expression, "an expression");

constexpr auto lambda = token("λ", "\\") >> binder("a name") >> need_token(".") >> an_expression;
constexpr auto rec = token("rec") >> binder("the function's name") >>
                     binder("the parameter's name") >> need_token(".") >> an_expression;
constexpr auto let = token("let") >> binder("a name") >> need_token("=") >> an_expression >>
                     need_token("in") >> an_expression;

// A binding form runs as far to the right as it can, so as a last argument it needs no brackets.
constexpr auto atom_def = phrase(Form::Identifier, name) | phrase(Form::Natural, natural) |
                          bracketed("(", an_expression, ")") | phrase(Form::Lambda, lambda) |
                          phrase(Form::Rec, rec) | phrase(Form::Let, let);
constexpr auto expression_def = nested(chain(atom, atom, [](State& state, Span span) {
  state.syntax.push_back({Form::Application, span});
}));

BOOST_SPIRIT_DEFINE(atom, expression)

}  // namespace

Syntax parse(const Text& text) {
  State state(text, {"let", "in", "rec"});
  parse_program(state, expression);
  return std::move(state.syntax);
}

}  // namespace typecert::miniml
