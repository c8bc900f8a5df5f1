// What a document's declarations mean: its sorts, binders and signatures, and so its grammar.
#pragma once

#include "src/authoring/document.hpp"
#include "src/authoring/grammar.hpp"

namespace typecert::authoring {

/// One kind of object variable, such as those of terms or those of types.
struct VariableKind {
  std::string constructor;
  Type sort;
};

/// Argument `name` holds a name, or a list of them, that is bound in the arguments `scope`.
struct Binder {
  std::size_t kind, name;
  std::vector<std::size_t> scope = {};
};

struct Variant {
  std::string name;
  std::vector<Type> parts = {};
  std::vector<Binder> binders = {};
};

struct FunctionDefinition {
  const FunctionText* text;
  const Meaning* meaning;
  bool in_library;
};

class Definitions {
 public:
  explicit Definitions(const Document& document);

  /// The sort that the text names.
  [[nodiscard]] Type sort(const SortText& text) const { return settled(resolve(text, nullptr, 0)); }
  /// Gives each list, option and tuple that has no label yet that of the first declared like it.
  [[nodiscard]] Type settled(Type type) const;
  /// Whether a variable of this kind can occur in a term of this sort.
  [[nodiscard]] bool holds(const Type& type, std::size_t kind) const;
  [[nodiscard]] std::size_t library_function(std::string_view name) const;

  const Document& document;
  Grammar grammar, library_grammar;
  std::set<std::string> names;  ///< All that the document declares, as the expansion spells them.
  std::map<std::string, std::vector<Variant>> variants;  ///< By sort.
  std::vector<Type> labelled;  ///< The declared lists, options and tuples.
  std::vector<VariableKind> kinds;
  /// A `Meaning::id` is a position in these, or in `kinds`.
  std::vector<FunctionDefinition> functions;
  std::vector<const Meaning*> judgments;

 private:
  /// The variables of one signature: its `'a`, and the labels of its lists, options and tuples.
  using Parameters = std::vector<Type>;

  void declare(const Word& name, const std::string& spelling);
  void declare_names();
  [[nodiscard]] Type resolve(const SortText& text, Parameters* parameters, int depth) const;
  [[nodiscard]] Type resolve_name(const Word& name, Parameters* parameters, int depth) const;
  void define_labelled();
  void define_metavariables();
  void define_constructors();
  void define_binders();
  std::size_t kind_of(const Word& constructor);
  void define_function(const FunctionText& text, bool in_library);
  void define_judgments();
  void define_binder_functions();
  [[nodiscard]] bool holds(const Type& type, std::size_t kind, std::set<std::string>& seen) const;

  std::unique_ptr<const Document> library_;
  std::map<std::string, const SortDeclaration*> sorts_;
};

/// A rule's name in the plain language: `T-Var` is `T_Var`.
std::string plain_rule_name(std::string name);

}  // namespace typecert::authoring
