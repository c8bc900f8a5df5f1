// Copies terms from one arena to another, of the same calculus.
#pragma once

#include <unordered_map>

#include "checker/kernel/terms.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {

class Copier {
 public:
  Copier(const Terms& from, Terms& to) : from_(from), to_(to) {}

  TermId operator()(TermId term) {
    const Nested nested;
    const ConstructorId head = from_.head(term);
    if (head == ConstructorId::Integer) return to_.make_integer(from_.integer(term));
    if (head == ConstructorId::String) return to_.make_string(from_.string(term));
    if (const auto known = copies_.find(term); known != copies_.end()) return known->second;
    std::vector<TermId> arguments;
    for (const TermId argument : from_.arguments(term)) arguments.push_back((*this)(argument));
    return copies_[term] = to_.make(head, arguments);
  }

 private:
  const Terms& from_;
  Terms& to_;
  std::unordered_map<TermId, TermId> copies_;
};

}  // namespace typecert::sml
