// A rich rule file, cut into its declarations. Rules and equations stay text, since they can only
// be read once all notation is known.
#pragma once

#include <deque>

#include "checker/rules/loader.hpp"
#include "src/authoring/passage.hpp"

namespace typecert::authoring {

/// A name; or "list", "option", "map" or "(" with its parts.
struct SortText {
  Word head;
  std::vector<SortText> parts = {};
};

/// `binds Var(x) in t, u`
struct BinderText {
  Word variable, name;
  std::vector<Word> scope = {};
};

struct ConstructorText {
  Word name;
  std::vector<SortText> parameters = {};
  Notation notation = {};
  bool is_variable = false;
  std::vector<BinderText> binders = {};
};

/// It has constructors, or else names another sort. The format of a list is its separator.
struct SortDeclaration {
  Word name;
  std::vector<ConstructorText> constructors = {};
  std::optional<SortText> definition = {};
  Notation notation = {};
};

struct FunctionText {
  Word name;
  std::vector<SortText> parameters = {};
  SortText result = {};
  Notation notation = {};
  Passage equations = {};
};

struct JudgmentText {
  Word name;
  bool is_claim = false;
  std::vector<SortText> parameters = {};
  std::vector<bool> is_output = {};
  Notation notation = {};
};

struct RuleText {
  Word name;
  Passage above, below;
  /// A metavariable is its own sort.
  std::vector<std::pair<Word, SortText>> witnesses = {};
};

struct Document {
  std::deque<Text> files;
  Word name, version;
  std::vector<std::pair<Word, SortText>> metavariables;
  std::vector<SortDeclaration> sorts;
  std::vector<FunctionText> functions;
  std::vector<JudgmentText> judgments;
  std::vector<RuleText> rules;
  std::vector<Word> views;
};

/// Its words point into its files, so it must stay where it is.
std::unique_ptr<const Document> read_document(Text text, const Includer& includer);

/// The rules of one row of a figure: a line of named bars, with text above and below.
std::vector<RuleText> read_row(const Passage& row);

}  // namespace typecert::authoring
