// Prints terms and judgments in the notation of their rule file.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace typecert {

/// A piece of a notation's format: literal text, then perhaps an argument.
struct FormatPiece {
  std::string text;
  std::optional<std::size_t> argument = {};
  int level = 0;          ///< The argument needs parentheses if its own level is lower.
  char style = ' ';       ///< 'q': a quoted string. 'a': a number as letters.
  bool optional = false;  ///< The text may be left out if the argument shows as nothing.
};
/// Without a format, this gives `name(argument, ...)`.
std::vector<FormatPiece> format_pieces(const Notation& notation, const std::string& name,
                                       std::size_t arity);

/// Adds the keywords and operators of a format's literal text to `words`.
void collect_words(std::string_view text, std::set<std::string, std::less<>>& words);

/// Printable ASCII stays; `"`, `\` and the rest become escapes of the rule language.
std::string escape(std::string_view bytes);

/// Shared terms can unfold exponentially, so each term is cut off with "…" after `width` bytes.
struct Printer {
  const Calculus& calculus;
  const Terms& terms;
  std::size_t width = 400;
  bool plain = false;  ///< Constructors and judgments by name, as in a rule, without notation.

  mutable bool shortened = false;  ///< Set whenever a term is cut off.
  mutable std::size_t effort = 0;  ///< Grows with the bytes written and the nodes visited.
  /// The decimal forms of large integers, which are slow to find.
  mutable std::unordered_map<TermId, std::string> decimals = {};

  [[nodiscard]] std::string term(TermId root, int level = 0, char style = ' ') const;
  [[nodiscard]] std::string judgment(JudgmentId id, TermSpan arguments) const;
  [[nodiscard]] std::string conclusion(const Step& step) const {
    return judgment(calculus.rules[step.rule].conclusion.judgment, step.conclusion);
  }
  /// As in the rule file, with values in place of the variables that `bindings` binds.
  [[nodiscard]] std::string expr(const Expr& expr, const std::vector<Variable>& variables,
                                 TermSpan bindings = {}) const;
  /// "expected ..., found ...", and the innermost parts that differ.
  [[nodiscard]] std::string mismatch(const Expr& expected, const std::vector<Variable>& variables,
                                     TermSpan bindings, TermId value, TermId found) const;
};

/// "message" under "file:line:column: label: ", with the source line and its carets.
std::string render(const Note& note, std::string_view label);
std::string render(const Error& error);

}  // namespace typecert
