// Types under inference: a graph with union-find, and Rémy's levels for generalisation.
#pragma once

#include <limits>
#include <unordered_map>
#include <utility>

#include "src/producer/builder.hpp"

namespace typecert::miniml {

enum class TypeId : std::uint32_t { Nat };

/// What one use of a scheme put for each quantified variable.
using Instance = std::vector<std::pair<TypeId, TypeId>>;

/// Every operation visits a shared type once. Principal types can still be exponentially large, so
/// copying counts towards the limit on work.
class Types {
 public:
  enum class Kind : std::uint8_t { Nat, Variable, Arrow };
  enum class Unified : std::uint8_t { Yes, Clash, Circular };

  explicit Types(Builder& builder);

  /// An occurs check at each binding is quadratic, so at first there is none, and `is_circular`
  /// must be asked in the end. Call this only while no type is circular.
  void start_occurs_checks() { checks_occurrences_ = true; }

  /// Variables made between these calls may be quantified by `generalise`.
  void enter_let() { ++level_; }
  void leave_let() { --level_; }

  TypeId fresh() { return add({.kind = Kind::Variable, .level = level_}); }
  TypeId arrow(TypeId domain, TypeId range);

  Kind kind(TypeId type) { return nodes_[find(type)].kind; }
  TypeId domain(TypeId type) { return nodes_[find(type)].domain; }
  TypeId range(TypeId type) { return nodes_[find(type)].range; }

  /// Of two variables, the second survives.
  Unified unify(TypeId first, TypeId second);
  bool is_circular();

  /// Makes the type a scheme, in place, and returns its quantified variables.
  std::vector<TypeId> generalise(TypeId type);
  TypeId instantiate(TypeId scheme, Instance& instance);
  /// An instance that no `let` can generalise, for a variable that is bound outside the expression.
  TypeId instantiate_outermost(TypeId scheme, Instance& instance);

  /// The scheme that quantifies all variables of a `ty` term.
  TypeId import_scheme(TermId type);
  /// Specialises `type` to a `ty` term that is an instance of it, keeping the term's numbering.
  void specialise(TypeId type, TermId wanted);

  /// These number variables in the order in which they meet them. Call them after all unification.
  TermId term(TypeId type);
  std::int64_t number(TypeId variable);
  TermId substitution(const Instance& instance);

  /// Throws once the total passes the limit on work.
  void charge(std::uint64_t work);

 private:
  static constexpr std::uint32_t outermost = 1;
  static constexpr std::uint32_t quantified = std::numeric_limits<std::uint32_t>::max();

  struct Node {
    Kind kind = Kind::Nat;
    /// For an arrow, at least the level of every variable in it.
    std::uint32_t level = 0;
    TypeId domain = {}, range = {};
    TypeId link = {};  ///< Itself, if it represents its class.
    TypeId copy = {};  ///< Valid during the walk `walk`.
    std::uint32_t walk = 0;
    TermId term = TermId::None;
  };
  using Imported = std::unordered_map<TermId, TypeId>;

  TypeId add(Node node);
  TypeId find(TypeId type);
  /// Whether this is the current walk's first visit.
  bool visit(TypeId type) { return std::exchange(nodes_[type].walk, walk_) != walk_; }

  Unified bind(TypeId variable, TypeId type);
  bool occurs(TypeId variable, TypeId type);
  void lower(TypeId type, std::uint32_t level);
  std::uint32_t quantify(TypeId type, std::vector<TypeId>& variables);
  TypeId copy(TypeId scheme, Instance& instance);
  TypeId read(TermId type, std::uint32_t level, Imported& imported);

  Builder& builder_;
  bool checks_occurrences_ = false;
  Table<TypeId, Node> nodes_;
  std::uint32_t level_ = outermost;
  std::uint32_t walk_ = 0;
  std::int64_t next_number_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace typecert::miniml
