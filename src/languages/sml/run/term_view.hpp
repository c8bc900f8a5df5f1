// Reads terms by the names of their constructors.
#pragma once

#include <unordered_set>

#include "checker/kernel/certificate.hpp"

namespace typecert::sml {

class TermView {
 public:
  TermView(const Calculus& calculus, const Terms& terms) : calculus_(calculus), terms_(terms) {}
  explicit TermView(const Certificate& certificate)
      : TermView(*certificate.calculus, certificate.terms) {}

  /// Empty for integers and strings.
  [[nodiscard]] std::string_view head(TermId term) const {
    const ConstructorId id = terms_.head(term);
    if (id == ConstructorId::Integer || id == ConstructorId::String) return {};
    return calculus_.constructors[id].name;
  }
  [[nodiscard]] TermId part(TermId term, std::size_t n) const { return terms_.argument(term, n); }
  [[nodiscard]] TermId last(TermId term) const { return terms_.arguments(term).back(); }
  /// Argument `n`, which is a string or an integer.
  [[nodiscard]] std::string text(TermId term, std::size_t n) const {
    const TermId atom = part(term, n);
    return terms_.head(atom) == ConstructorId::String ? std::string(terms_.string(atom))
                                                      : terms_.integer(atom).get_str();
  }
  [[nodiscard]] std::int64_t number(TermId term, std::size_t n) const {
    return terms_.integer(part(term, n)).get_si();
  }

  /// The cells of a chain whose last arguments link them, without the constant that ends it.
  [[nodiscard]] std::vector<TermId> chain(TermId term) const {
    std::vector<TermId> cells;
    for (; terms_.arguments(term).size() > 1; term = last(term)) cells.push_back(term);
    return cells;
  }

  /// The distinct subterms with this constructor.
  [[nodiscard]] std::vector<TermId> find_all(std::vector<TermId> roots,
                                             std::string_view constructor) const {
    const ConstructorId wanted = calculus_.constructor(constructor);
    std::vector<TermId> found;
    for (std::unordered_set<TermId> seen; !roots.empty();) {
      const TermId term = roots.back();
      roots.pop_back();
      const TermSpan arguments = terms_.arguments(term);
      if (arguments.empty() || !seen.insert(term).second) continue;
      if (terms_.head(term) == wanted) found.push_back(term);
      roots.insert(roots.end(), arguments.begin(), arguments.end());
    }
    return found;
  }

  [[nodiscard]] const Calculus& calculus() const { return calculus_; }
  [[nodiscard]] const Terms& terms() const { return terms_; }

 private:
  const Calculus& calculus_;
  const Terms& terms_;
};

}  // namespace typecert::sml
