// The equations and rules of a file. They are checked once every name has been declared.
#pragma once

#include "checker/rules/sorting.hpp"

namespace typecert::rules {

struct FunctionText {
  Token name;
  std::vector<std::pair<Syntax, Syntax>> equations = {};
};

struct RuleText {
  /// A side condition, with the right side of its `=` if it has one.
  struct Where {
    Syntax left;
    std::size_t after_premises;
    std::optional<Syntax> right = {};
  };
  std::vector<std::pair<Token, SortId>> witnesses;
  std::vector<Syntax> premises;
  std::vector<Where> conditions;
  Syntax conclusion;
};

void define_function(Calculus& calculus, const FunctionText& text, Function& function);
void define_rule(Calculus& calculus, const RuleText& text, Rule& rule);

// In totality.cpp. The second sets `Function::decreasing`.
void check_coverage(const Calculus& calculus, const Function& function, const FunctionText& text);
void check_termination(Calculus& calculus, const std::vector<FunctionText>& texts);

}  // namespace typecert::rules
