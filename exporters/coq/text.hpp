// Coq's notation for literals and expressions, with Z_scope, string_scope and bool_scope open.
#pragma once

#include "exporters/coq/names.hpp"

namespace typecert::coq {

using Strings = std::vector<std::string>;

/// Coq's levels: the lower, the tighter.
enum Level : int {
  Atom = 0,
  Application = 10,
  Negation = 35,
  Product = 40,
  Sum = 50,
  Append = 60,
  Operand = 69,  ///< What may stand beside a comparison.
  Comparison = 70,
  Loosest = 200
};

struct Phrase {
  std::string text;
  int level = Atom;

  /// In parentheses if it is looser than `allowed`.
  [[nodiscard]] std::string at(int allowed) const {
    return level <= allowed ? text : "(" + text + ")";
  }
};

std::string join(const Strings& pieces, std::string_view separator);
/// `head` applied to arguments that are atoms.
Phrase applied(const std::string& head, const Strings& arguments);
/// PREFIX1, PREFIX2 and so on, or what `scope` has in their place.
Strings numbered(Scope& scope, const std::string& prefix, std::size_t count);

/// Any text as a comment on lines of its own, each indented so far. It is empty if the text is.
std::string comment(std::string_view text, std::size_t indent = 0);
inline constexpr std::size_t comment_width = 92;

/// An integer or a string of any size. The text is printable ASCII.
Phrase literal(const Terms& terms, TermId term);

/// Prints the expressions of one rule or equation.
struct ExprPrinter {
  const Names& names;
  Strings variables;

  [[nodiscard]] Phrase operator()(const Expr& expr) const;
  [[nodiscard]] Phrase call(const std::string& head, const std::vector<Expr>& arguments) const;

 private:
  [[nodiscard]] Phrase builtin(const Expr& expr) const;
};

/// The lines that open the scopes.
inline constexpr std::string_view open_scopes =
    "Local Open Scope bool_scope.\nLocal Open Scope string_scope.\nLocal Open Scope Z_scope.\n";

}  // namespace typecert::coq
