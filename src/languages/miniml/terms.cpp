#include "src/languages/miniml/terms.hpp"

namespace typecert::miniml {
namespace {

void build(TermStack& stack, Form form, std::string_view spelling) {
  switch (form) {
    case Form::Binder: return stack.push_name(spelling);
    case Form::Identifier: stack.push_name(spelling); return stack.combine("Var", 1);
    case Form::Natural: stack.push_natural(spelling); return stack.combine("Const", 1);
    case Form::Lambda: return stack.combine("Lam", 2);
    case Form::Rec: return stack.combine("Rec", 3);
    case Form::Application: return stack.combine("App", 2);
    case Form::Let: return stack.combine("LetIn", 3);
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

}  // namespace typecert::miniml
