// The rules that inference chose, in the order in which the runner will ask for them.
#pragma once

#include <variant>

#include "src/languages/sml/types/type_terms.hpp"
#include "src/producer/runner.hpp"

namespace typecert::sml {

/// Types go on being solved after they are noted, so they become terms only at the end.
using Witness = std::variant<Type*, std::vector<Type*>, std::vector<Equality>, std::int64_t,
                             const Realisation*>;

class Script {
 public:
  struct Line {
    std::string_view rule;
    std::optional<Span> span;
    std::vector<Witness> witnesses = {};
  };

  /// The line stays where it is, so witnesses can be added once the phrase's parts are inferred.
  Line& add(std::string_view rule, std::optional<Span> span = {}) {
    return lines_.emplace_back(Line{rule, span});
  }
  const Realisation* keep(Realisation realisation) {
    return &realisations_.emplace_back(std::move(realisation));
  }

  [[nodiscard]] std::vector<Choice> choices(Builder& builder, Types& types) const;

 private:
  std::deque<Line> lines_;
  std::deque<Realisation> realisations_;
};

}  // namespace typecert::sml
