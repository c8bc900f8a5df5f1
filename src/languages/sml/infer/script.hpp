// The rules that inference chose, in the order in which the runner will ask for them.
#pragma once

#include <variant>

#include "src/languages/sml/infer/environment.hpp"
#include "src/languages/sml/types/type_terms.hpp"
#include "src/producer/runner.hpp"

namespace typecert::sml {

/// The type functions for a template.
struct Arguments {
  std::vector<Type*> functions;
};

/// Types go on being solved after they are noted, so they become terms only at the end. A package
/// stands for the list of the names that it took out.
using Witness = std::variant<TermId, Type*, std::vector<Type*>, Instantiation, Arguments,
                             std::vector<Equality>, std::int64_t, const Package*>;

class Script {
 public:
  struct Line {
    const char* rule;
    std::optional<Span> span;
    std::vector<Witness> witnesses = {};
  };

  /// The line stays where it is, so witnesses can be added once the phrase's parts are inferred.
  Line& add(const char* rule, std::optional<Span> span = {}) {
    return lines_.emplace_back(Line{rule, span});
  }

  [[nodiscard]] std::vector<Choice> choices(Builder& builder, TypeTerms& terms, Types& types) const;

 private:
  std::deque<Line> lines_;
};

}  // namespace typecert::sml
