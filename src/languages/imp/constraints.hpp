// Subtyping constraints on first-order object types, closed by Palsberg's method ("Efficient
// Inference of Object Types", 1995).
//
// A type must have every component of its supertypes, and components are invariant. So a demand
// for a label flows down to the subtypes, and two demands for one label make their types equal.
// The closed constraints give each unknown the components that every solution must give it. That
// is itself a solution, unless an object lacks a label or some type comes to contain itself.
#pragma once

#include <deque>
#include <map>
#include <set>

#include "src/languages/imp/syntax.hpp"
#include "src/producer/builder.hpp"

namespace typecert::imp {

enum class Unknown : std::uint32_t {};

/// Each function that adds a constraint closes the set, and rejects it if a method is missing.
class Constraints {
 public:
  /// A phrase that lists all the labels of a type, and what to call it in a message.
  struct Listing {
    std::string_view noun;
    Span span;
  };

  explicit Constraints(const Text& text) : text_(text) {}

  /// A type with these labels and no others.
  Unknown exactly(const std::vector<Name>& labels, Listing listing);
  /// Demands the label of `type`, and gives that component's type.
  Unknown component(Unknown type, const Name& label);
  void require_equal(Unknown a, Unknown b);
  void require_subtype(Unknown lower, Unknown upper);

  /// The solution with the fewest components, as a term. Call it after the last constraint. It
  /// rejects a type that would be infinite.
  TermId solution(Builder& builder, Unknown type);

 private:
  struct Field {
    Unknown type;
    Span demanded_at;
  };
  /// A class of equal unknowns, held by its root.
  struct Class {
    Unknown parent;
    std::map<std::string_view, Field> fields = {};
    std::set<Unknown> subtypes = {};
    std::optional<Listing> listing = {};
    TermId solution = TermId::None;
    std::string_view solving = {};  ///< The label that the search for the solution is below.
  };
  struct Demand {
    Unknown of;
    std::string_view label;
    Field field;
  };

  Unknown fresh();
  Unknown root(Unknown type);
  void close();
  void meet(const Demand& demand);
  void merge(Unknown a, Unknown b);
  void pass_down(const Class& upper, std::string_view label, Field field);
  [[noreturn]] void reject_recursive(Unknown type);

  const Text& text_;
  Table<Unknown, Class> classes_;
  std::deque<Demand> demands_;
  std::vector<std::pair<Unknown, Unknown>> equations_;
};

}  // namespace typecert::imp
