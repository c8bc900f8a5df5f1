#include "src/languages/stlc/terms.hpp"

namespace typecert::stlc {
namespace {

void build(TermStack& stack, Form form, std::string_view spelling) {
  switch (form) {
    case Form::Binder: return stack.push_name(spelling);
    case Form::IntType: return stack.combine("Int", 0);
    case Form::BoolType: return stack.combine("Bool", 0);
    case Form::ArrowType: return stack.combine("Arrow", 2);
    case Form::Identifier: stack.push_name(spelling); return stack.combine("Ident", 1);
    case Form::Natural: stack.push_natural(spelling); return stack.combine("NVal", 1);
    case Form::True:
    case Form::False: stack.push(truth(form == Form::True)); return stack.combine("BVal", 1);
    case Form::Lambda: return stack.combine("Lambda", 3);
    case Form::Application: return stack.combine("App", 2);
    case Form::If: return stack.combine("Ite", 3);
    case Form::Fix: return stack.combine("Fix", 1);
    case Form::Plus: return stack.combine("Plus", 2);
    case Form::Minus: return stack.combine("Minus", 2);
    case Form::Times: return stack.combine("Mult", 2);
    case Form::Equal: return stack.combine("Equal", 2);
    case Form::Greater: return stack.combine("Greater", 2);
  }
}

}  // namespace

Program to_terms(const Syntax& syntax, const Text& text, const Calculus& calculus, Terms& terms) {
  TermStack stack(calculus, terms);
  std::vector<Span> spans;
  for (const auto& [form, span] : syntax) {
    build(stack, form, std::string_view(text.content).substr(span.begin, span.end - span.begin));
    if (is_expression(form)) spans.push_back(span);
  }
  return {stack.top(), std::move(spans)};
}

}  // namespace typecert::stlc
