// Writes sorted trees as expressions of the plain language.
#pragma once

#include "src/authoring/binders.hpp"
#include "src/authoring/recursion.hpp"

namespace typecert::authoring {

struct Code {
  std::string text;
  int level = Notation::atomic;

  [[nodiscard]] std::string at_least(int least) const {
    return level < least ? "(" + text + ")" : text;
  }
};

/// What is known where an expression stands.
struct Scope {
  std::map<std::string, Code> defined;  ///< By `let`; each use is replaced by the value.
  std::set<std::string> sorted;         ///< The variables whose sorts the loader knows by then.
  std::string function;                 ///< Empty in a rule.
  /// For each of the function's patterns, the variables that are proper parts of it.
  std::vector<std::set<std::string>> parts;
};

class Expressions {
 public:
  explicit Expressions(Output& output) : out_(output), binders_(output) {}

  Code write(const Tree& tree, const Scope& scope);
  Texts write_parts(const Tree& tree, const Scope& scope);
  /// The two sides of `==` or of `where`, such that the loader can tell their sort.
  std::pair<Code, Code> write_sides(const Tree& tree, const Scope& scope);
  /// The scope of the body of an equation with these patterns.
  static Scope scope_of(const std::string& function, const std::vector<const Tree*>& patterns);

  std::vector<Call> calls;

 private:
  Code write_unmarked(const Tree& tree, const Scope& scope);
  Code write_operator(const Tree& tree, const Scope& scope);
  Code write_list(const Tree& tree, const Scope& scope);
  Code write_binding(const Tree& tree, const Scope& scope);
  Code write_comprehension(const Tree& tree, const Scope& scope);
  std::string call(const std::string& callee, const Texts& arguments, const Extent& extent,
                   const Scope& scope);
  void define(const Tree& pattern, const Code& value, Scope& scope);
  [[nodiscard]] bool always_matches(const Tree& pattern) const;

  Output& out_;
  BinderFunctions binders_;
  std::map<std::pair<std::string, std::size_t>, std::string> selectors_;
};

/// The distinct names, in order, each with its first occurrence.
std::vector<const Tree*> distinct(const std::vector<const Tree*>& variables);

/// The text of a comprehension or a premise over lists as a format, with `{n}` in place of the
/// trees that are paired with `n`.
Notation format_of(const Tree& tree, std::vector<std::pair<const Tree*, std::size_t>> holes);

/// A name that no variable of the tree has.
std::string unused_name(std::string wanted, const Tree& tree);

}  // namespace typecert::authoring
