// Unification, with the checks that keep type variables and type names in their scopes.
#pragma once

#include <optional>

#include "src/languages/sml/types/types.hpp"

namespace typecert::sml {

/// Why two types cannot be made equal.
struct Clash {
  enum class Cause {
    Different,        ///< `first` and `second` differ.
    Circular,         ///< `first` occurs in `second`.
    NoEquality,       ///< `first` does not admit equality.
    NotOverloaded,    ///< `second` is not among the types that `first` ranges over.
    MissingField,     ///< `first` has no field `label`.
    NameEscapes,      ///< The type name of `first` would leave its scope.
    VariableEscapes,  ///< The explicit type variable `first` would leave its scope.
  };
  Cause cause = Cause::Different;
  Type* first = nullptr;
  Type* second = nullptr;
  std::string label = {};
  /// What each ranged over at the clash, if it was an overloaded unknown.
  std::uint8_t first_overloads = 0, second_overloads = 0;
};

/// After a failure, the types are as they were before, so that a message can show them.
class Unifier {
 public:
  explicit Unifier(Types& types) : types_(types) {}

  std::optional<Clash> unify(Type* expected, Type* found);
  /// Makes the type one that can stand at this position.
  std::optional<Clash> confine(Type* type, Position position);

 private:
  struct Saved {
    Type* type;
    Type::Form form;
    Kind kind;
  };

  std::optional<Clash> finish(bool succeeded);
  bool equate(Type* expected, Type* found);
  bool solve(Type* unknown, Type* solution);
  bool merge_unknowns(Type* a, Type* b);
  bool merge_flexibles(Type* a, Type* b);
  bool complete(Type* flexible, Type* solution);
  bool limit(Type* type, const Type& bounds, std::uint64_t visit);
  bool require_equality(Type* type, std::uint64_t visit);
  void link(Type* unknown, Type* solution);
  void save(Type* type) { trail_.push_back({type, type->form, type->kind}); }
  bool fail(Clash clash);

  Types& types_;
  std::vector<Saved> trail_;
  std::set<std::pair<Type*, Type*>> equated_;
  std::size_t compounds_ = 0;
  Clash clash_;
};

}  // namespace typecert::sml
