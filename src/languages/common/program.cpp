#include "src/languages/common/program.hpp"

namespace typecert {

void TermStack::push_natural(std::string_view digits) {
  push(terms_.make_integer(mpz_class(std::string(digits), 10)));
}

void TermStack::combine(std::string_view constructor, std::size_t arity) {
  const TermId term = terms_.make(calculus_.constructor(constructor), TermSpan(stack_).last(arity));
  stack_.resize(stack_.size() - arity);
  push(term);
}

}  // namespace typecert
