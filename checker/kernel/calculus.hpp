// A loaded rule file. The loader guarantees that it is well sorted and its functions total.
#pragma once

#include <map>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "checker/kernel/builtins.hpp"
#include "checker/kernel/terms.hpp"

namespace typecert {

enum class SortId : std::uint32_t { Bool, Int, String };
enum class FunctionId : std::uint32_t {};
enum class JudgmentId : std::uint32_t {};
enum class RuleId : std::uint32_t {};

/// A vector that only its own kind of id can index.
template <class Id, class Item>
struct Table : std::vector<Item> {
  Item& operator[](Id id) { return std::vector<Item>::operator[](index(id)); }
  const Item& operator[](Id id) const { return std::vector<Item>::operator[](index(id)); }
  [[nodiscard]] Id next_id() const { return static_cast<Id>(this->size()); }
};

/// An expression. Its variables, literals and constructors also serve as a pattern.
struct Expr {
  enum class Kind : std::uint8_t { Variable, Literal, Constructor, Call, Builtin, If };
  Kind kind = Kind::Variable;
  std::uint32_t id = 0;  ///< The variable's number, ConstructorId, FunctionId or Builtin.
  SortId sort = SortId::Bool;
  TermId constant = TermId::None;  ///< The value, if it is made of literals and constructors.
  std::vector<Expr> arguments;

  [[nodiscard]] bool computes() const { return kind >= Kind::Call; }
};

/// Each `_` is a variable of its own, named "_".
struct Variable {
  std::string name;
  SortId sort;
};

/// How to display a constructor, a judgment or a list. It has no bearing on what is derivable.
struct Notation {
  enum class Side { None, Left, Right };
  static constexpr int atomic = 1000;
  std::optional<std::string> format;
  int level = atomic;
  Side associates = Side::None;
};

struct Sort {
  std::string name;
  std::vector<ConstructorId> constructors = {};
  bool is_list = false;  ///< Then the constructors are NAME_nil and NAME_cons.
  std::optional<std::string> separator = {};
};

struct Constructor {
  std::string name;
  SortId sort;
  std::vector<SortId> parameters = {};
  Notation notation = {};
};

struct Equation {
  std::vector<Variable> variables;
  std::vector<Expr> patterns;  ///< Constructors and distinct variables.
  Expr body;
};

struct Function {
  std::string name;
  std::vector<SortId> parameters;
  SortId result = SortId::Bool;
  std::vector<Equation> equations = {};  ///< The first that matches applies.
  /// If it is recursive, the argument that shrinks at every call within the recursive group.
  std::optional<std::size_t> decreasing = {};
};

struct Judgment {
  std::string name;
  std::vector<SortId> parameters = {};
  std::vector<bool> is_output = {};
  bool is_claim = false;
  Notation notation = {};
};

struct Assertion {
  JudgmentId judgment = {};
  std::vector<Expr> arguments;
};

/// `where value = pattern`. A bare `where value` has the pattern `true`.
struct Condition {
  Expr value;
  Expr pattern;
  std::size_t after_premises = 0;  ///< How many premises are written before it.
};

struct Rule {
  std::string name;
  std::vector<Variable> variables = {};
  std::size_t witnesses = 0;  ///< The first variables are those that `choose` declares.
  std::vector<Assertion> premises = {};
  std::vector<Condition> conditions = {};
  Assertion conclusion = {};
};

/// For drawings of a store: which arguments of a judgment's steps show a cell, and which argument
/// of a constructor is an address.
struct CellView {
  JudgmentId judgment;
  std::size_t address, content, type;
};
struct PointerView {
  ConstructorId constructor;
  std::size_t address;
};

struct Calculus {
  /// Sorts, constructors, functions, judgments and rules share one name space.
  struct Name {
    enum class Kind { Sort, Constructor, Function, Judgment, Rule } kind;
    std::uint32_t id;
  };

  struct TextHash : std::hash<std::string_view> {
    using is_transparent = void;
  };

  std::string name;
  std::uint64_t version = 0;
  std::string sha256;
  Table<SortId, Sort> sorts;
  Table<ConstructorId, Constructor> constructors;
  Table<FunctionId, Function> functions;
  Table<JudgmentId, Judgment> judgments;
  Table<RuleId, Rule> rules;
  std::unordered_map<std::string, Name, TextHash, std::equal_to<>> names;
  Terms constants;  ///< Holds every `Expr::constant`. A certificate's terms start as a copy.

  // These are for people, and `load_rules` adds them.
  std::set<std::string, std::less<>> notation_words;  ///< Those of the constructors' formats.
  std::vector<CellView> cell_views;
  std::vector<PointerView> pointer_views;
  std::vector<Note> warnings;

  /// For producers and the XML reader, in rules/names.cpp. They throw if there is no such name.
  [[nodiscard]] ConstructorId constructor(std::string_view wanted) const;
  [[nodiscard]] FunctionId function(std::string_view wanted) const;
  [[nodiscard]] JudgmentId judgment(std::string_view wanted) const;
  [[nodiscard]] RuleId rule(std::string_view wanted) const;

  [[nodiscard]] SortId sort_of(const Terms& terms, TermId term) const {
    const ConstructorId head = terms.head(term);
    if (head == ConstructorId::Integer) return SortId::Int;
    return head == ConstructorId::String ? SortId::String : constructors[head].sort;
  }
};

}  // namespace typecert
