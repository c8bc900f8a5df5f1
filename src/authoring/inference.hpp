// Finds the sort of every part of a rule or an equation.
#pragma once

#include "src/authoring/definitions.hpp"

namespace typecert::authoring {

/// One of these serves the trees that share their variables.
class Inference {
 public:
  Inference(const Definitions& definitions, const Grammar& grammar)
      : definitions_(definitions), grammar_(grammar) {}

  void declare(const Word& variable, const Type& type);
  void check(Tree& tree, const Type& expected);
  Type unknown() { return Type::parameter(sorts_.extend(1)); }
  /// After all trees are checked, this leaves in each part a sort that is wholly known.
  void finish(Tree& tree) const;

 private:
  Type variable(const std::string& name);
  void check_parts(Tree& tree, const std::vector<Type>& sorts);

  const Definitions& definitions_;
  const Grammar& grammar_;
  Unifier sorts_;
  std::map<std::string, Type> variables_;
};

/// The positions of the parts that are patterns of a `let` or a `for`. The part after each gives
/// its value, and all the others lie in its scope.
std::vector<std::size_t> pattern_positions(const Tree& tree);

/// Each occurrence of a variable that the tree itself does not bind, `_` aside.
std::vector<const Tree*> free_variables(const Tree& tree);
void add_variables(const Tree& tree, std::set<std::string>& names);

}  // namespace typecert::authoring
