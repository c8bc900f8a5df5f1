// From a parsed program to its term.
#pragma once

#include "checker/kernel/certificate.hpp"
#include "src/producer/span.hpp"

namespace typecert {

struct Program {
  TermId term;
  /// Where each expression stands, in post-order. Equal expressions are one term, so a term alone
  /// does not say where it is.
  std::vector<Span> spans;
};

/// Builds a term from its nodes in post-order, so that a deep tree needs no deep stack.
class TermStack {
 public:
  TermStack(const Calculus& calculus, Terms& terms) : calculus_(calculus), terms_(terms) {}

  void push(TermId term) { stack_.push_back(term); }
  void push_name(std::string_view name) { push(terms_.make_string(name)); }
  void push_natural(std::string_view digits);
  /// Replaces the top `arity` terms by the constructor applied to them.
  void combine(std::string_view constructor, std::size_t arity);

  [[nodiscard]] TermId top() const { return stack_.back(); }

 private:
  const Calculus& calculus_;
  Terms& terms_;
  std::vector<TermId> stack_;
};

}  // namespace typecert
