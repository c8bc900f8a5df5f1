// Writes the lines above a rule's bar. A premise over lists becomes a judgment that walks them.
#pragma once

#include "src/authoring/expressions.hpp"

namespace typecert::authoring {

class Premises {
 public:
  Premises(Output& output, Expressions& expressions) : out_(output), expressions_(expressions) {}

  /// `elsewhere` holds the variables of the rest of the rule.
  std::string write(const Tree& line, const Scope& scope, const std::set<std::string>& elsewhere);
  std::string write_judgment(const Tree& tree, const Scope& scope);

 private:
  /// One argument of a judgment that walks lists.
  struct Column {
    Type type;
    bool is_output;
    std::string name;       ///< Of the argument itself or, if it is walked, of its tail.
    std::string head = {};  ///< The pattern for its first element; empty if it is not walked.
  };

  std::string write_lifted(const Tree& tree, const Scope& scope);
  std::string write_each(const Tree& tree, const Scope& scope,
                         const std::set<std::string>& elsewhere);
  void define_walk(const std::string& name, const std::vector<Column>& columns,
                   const Notation& notation, const std::string& line, const Extent& origin);
  void collect_inputs(const Tree& line, std::set<std::string>& inputs) const;

  Output& out_;
  Expressions& expressions_;
  std::map<std::string, std::string> lifted_;
};

/// Whether it is a side condition, which the loader sorts after all premises.
bool is_condition(const Tree& line);

}  // namespace typecert::authoring
