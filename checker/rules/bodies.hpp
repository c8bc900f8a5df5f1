// The equations and rules of a file. They are checked once every name has been declared.
#pragma once

#include "checker/rules/sorting.hpp"

namespace typecert::rules {

struct FunctionText {
  Token name;
  std::vector<std::pair<Syntax, Syntax>> equations = {};
};

struct RuleText {
  /// A premise, or a side condition with the right side of its `=` if it has one.
  struct Line {
    Syntax left;
    bool is_condition = false;
    std::optional<Syntax> right = {};
  };
  std::vector<std::pair<Token, SortId>> witnesses;
  std::vector<Line> lines;
  Syntax conclusion;
};

void define_function(Calculus& calculus, const FunctionText& text, Function& function);
void define_rule(Calculus& calculus, const RuleText& text, Rule& rule);

}  // namespace typecert::rules
