// Sorts as an author writes them, which may be built of others and may be partly unknown.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace typecert::authoring {

/// The last part of a list, option or tuple is its *label*: a `Named` type that tells under which
/// name it was declared, or has an empty name. So two lists of strings can be distinct sorts with
/// their own notation, and one function can still serve both.
struct Type {
  enum class Kind : std::uint8_t {
    Variable,
    Named,
    List,
    Option,
    Tuple,
    Statement,  ///< Of a judgment, a line of a rule or an equation. No variable stands for it.
  };
  static constexpr int anything = -1;  ///< A variable that is never bound.

  Kind kind = Kind::Variable;
  std::string name = {};
  std::vector<Type> parts = {};
  int variable = anything;

  static Type named(std::string name) { return {Kind::Named, std::move(name)}; }
  static Type parameter(int number) { return {.variable = number}; }
  static Type statement(std::string what) { return {Kind::Statement, std::move(what)}; }
  static Type list(Type element) { return list(std::move(element), {}); }
  static Type list(Type element, Type label) {
    return {Kind::List, "", {std::move(element), std::move(label)}};
  }

  [[nodiscard]] bool is(Kind wanted) const { return kind == wanted; }
  [[nodiscard]] bool has_label() const { return !parts.empty(); }
  [[nodiscard]] const std::string& label() const { return parts.back().name; }
  /// One more than the highest number of a variable in it.
  [[nodiscard]] int variables() const;
  [[nodiscard]] std::size_t size() const;
  /// As an author would write it. Types without variables are equal if their texts are.
  [[nodiscard]] std::string text() const;

  bool operator==(const Type& other) const;
};

/// Whether the two could be equal, taking each occurrence of a variable for anything.
bool may_equal(const Type& left, const Type& right);

class Unifier {
 public:
  /// Makes so many new variables, and returns the number of the first.
  int extend(int count);
  bool unify(const Type& left, const Type& right);
  /// With values in place of variables, and `anything` in place of those that have none.
  [[nodiscard]] Type resolve(const Type& type) const;

 private:
  [[nodiscard]] const Type& head(const Type& type) const;
  [[nodiscard]] bool occurs(int variable, const Type& type) const;

  std::vector<Type> values_;  ///< `anything` where there is none.
};

/// With `offset` added to the number of each variable.
Type shifted(Type type, int offset);

}  // namespace typecert::authoring
