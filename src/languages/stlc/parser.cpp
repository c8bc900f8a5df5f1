#include "src/languages/stlc/parser.hpp"

#include "src/languages/common/grammar.hpp"

namespace typecert::stlc {
namespace {

using namespace grammar;

struct State : Scanner {
  using Scanner::Scanner;
  Syntax syntax;
};

constexpr auto phrase(Form form, auto subject) {
  return on(subject, [=](State& state, Span span) { state.syntax.push_back({form, span}); });
}

/// Each tail makes a phrase, which is then widened to take in its left operand.
constexpr auto left(auto head, auto tail) {
  return chain(head, tail, [](State& state, Span span) { state.syntax.back().span = span; });
}

constexpr auto infix(Form form, std::string_view symbol, auto operand) {
  return phrase(form, token(symbol) >> need(operand, "an expression"));
}

constexpr x3::rule<struct TypeRule> type = "type";
constexpr x3::rule<struct AtomRule> atom = "atom";
constexpr x3::rule<struct HeadRule> head = "head";
constexpr x3::rule<struct ProductRule> product = "product";
constexpr x3::rule<struct SumRule> sum = "sum";
constexpr x3::rule<struct ExpressionRule> expression = "expression";

constexpr auto a_type = need(type, "a type (Int, Bool or an arrow)");
constexpr auto an_expression = need(expression, "an expression");

constexpr auto type_def =
    nested(left(phrase(Form::IntType, token("Int")) | phrase(Form::BoolType, token("Bool")) |
                    bracketed("(", a_type, ")"),
                phrase(Form::ArrowType, token("→", "->") >> a_type)));

constexpr auto lambda = token("λ", "\\") >> need(phrase(Form::Binder, name), "a name") >>
                        need(token(":"), "':' and the parameter's type") >> a_type >>
                        need_token(".") >> an_expression;
constexpr auto conditional = token("if") >> an_expression >> need_token("then") >> an_expression >>
                             need_token("else") >> an_expression;

// A λ or an `if` runs as far to the right as it can, so as a last operand it needs no brackets.
constexpr auto atom_def = phrase(Form::Identifier, name) | phrase(Form::Natural, natural) |
                          phrase(Form::True, token("true")) | phrase(Form::False, token("false")) |
                          bracketed("(", an_expression, ")") | phrase(Form::Lambda, lambda) |
                          phrase(Form::If, conditional);
constexpr auto head_def =
    atom | phrase(Form::Fix, token("fix") >> need(nested(head), "an expression"));
constexpr auto application = left(head, phrase(Form::Application, atom));
constexpr auto product_def = left(application, infix(Form::Times, "*", application));
constexpr auto sum_def =
    left(product, infix(Form::Plus, "+", product) | infix(Form::Minus, "-", product));
constexpr auto expression_def =
    nested(left(sum, infix(Form::Equal, "=", sum) | infix(Form::Greater, ">", sum)));

BOOST_SPIRIT_DEFINE(type, atom, head, product, sum, expression)

}  // namespace

Syntax parse(const Text& text) {
  State state(text, {"if", "then", "else", "fix", "true", "false"});
  parse_program(state, expression);
  return std::move(state.syntax);
}

}  // namespace typecert::stlc
