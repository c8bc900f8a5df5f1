// A display file: how the derivations of one calculus are best read. The checker never sees it.
// docs/display-files.md describes its language.
#pragma once

#include "checker/text/notation.hpp"
#include "checker/text/text.hpp"

namespace typecert {

struct Guide {
  /// A named set of forms, such as those for the elements of a tuple.
  enum class Way : std::uint32_t { Usual };

  /// What fills a placeholder: a variable, or else the whole term in another way.
  struct Hole {
    std::optional<std::size_t> variable;
    Way way = Way::Usual;
    bool is_tail = false;
    bool is_double = false;  ///< It is a number, to be read as the bits of an IEEE 754 double.
  };

  /// A notation for the terms that match a pattern. A hole in a named way holds a smaller term, or
  /// is a step out of the usual way, so finding a term's form ends.
  struct Form {
    Way way = Way::Usual;
    Expr pattern;
    std::vector<Condition> conditions;
    std::size_t variables = 0;
    std::vector<Hole> holes;
    std::vector<FormatPiece> pieces;  ///< Their arguments count the holes.
    int level = Notation::atomic;
    /// A hole that no piece shows. In an interface, an element hides earlier ones with its value.
    std::optional<std::size_t> key = {};
  };

  /// What the first term of the certificate to match each pattern gives their variables, which are
  /// the first of each form's.
  std::vector<Expr> sought;
  std::vector<Variable> constants;

  std::vector<Form> forms;  ///< The first that applies is used.
  std::map<JudgmentId, Notation> formats;
  std::set<ConstructorId> quoted;  ///< Shown as the source has them.
  std::string comment_open, comment_close;
  std::set<SortId> quiet;                            ///< Left out of a tree's rows.
  std::set<RuleId> spliced;                          ///< Their steps give way to their premises.
  std::set<std::pair<RuleId, std::size_t>> library;  ///< Premises, from 0, that start folded.
  std::map<JudgmentId, std::size_t> types;           ///< The argument that is the phrase's type.
  std::map<JudgmentId, std::size_t> interfaces;      ///< The argument that lists what is exported.
};

/// The file `display.txt` beside `rules_path` or, if that is empty, beside the built-in rules.
std::optional<Text> find_display_file(const Calculus& calculus, const std::string& rules_path);

/// The guide is empty if the file is for another calculus. Its constants go into `terms`.
/// Fails with `Status::Unavailable`, since a fault here says nothing about a certificate.
Guide load_guide(const Text& file, const Calculus& calculus, Terms& terms);

}  // namespace typecert
