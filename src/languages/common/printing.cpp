#include "src/languages/common/printing.hpp"

#include "checker/text/notation.hpp"

namespace typecert {

std::size_t result_width(const Text& source) { return 2000 + 8 * source.content.size(); }

std::string print(const Builder& builder, TermId term, std::size_t width) {
  constexpr std::string_view arrow = "→";
  const std::string text = Printer{builder.calculus(), builder.terms(), width}.term(term);
  std::string plain;
  std::size_t done = 0;
  for (std::size_t at = text.find(arrow); at != std::string::npos; at = text.find(arrow, done)) {
    plain.append(text, done, at - done).append("->");
    done = at + arrow.size();
  }
  return plain.append(text, done);
}

std::string print_value(const Builder& builder, TermId value, std::size_t width) {
  const Terms& terms = builder.terms();
  const TermSpan parts = terms.arguments(value);
  if (parts.size() == 1 && terms.head(parts[0]) == ConstructorId::Integer) {
    return terms.integer(parts[0]).get_str();
  }
  return print(builder, value, width);
}

}  // namespace typecert
