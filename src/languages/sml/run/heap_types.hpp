// Run-time types with unknown parts, and their unification.
#pragma once

#include <deque>
#include <functional>
#include <unordered_map>

#include "src/producer/builder.hpp"

namespace typecert::sml {

/// A term of sort `ty`, `tys` or `row`, an unknown, or a constructor applied to such.
struct HeapType {
  /// The type that an unknown becomes if nothing determines it. A later one suits the earlier too.
  enum class Default : std::uint8_t { Unit, Int, Real };

  TermId term = TermId::None;  ///< If it holds no unknown.
  ConstructorId head = {};
  std::vector<HeapType*> parts = {};
  HeapType* link = nullptr;  ///< What it has been made equal to.
  Default otherwise = Default::Unit;
  /// Whether every unknown in it belongs to the store typing. The others are a scheme's variables.
  bool shared = false;

  [[nodiscard]] bool is_unknown() const { return term == TermId::None && parts.empty(); }
};

/// The program is well typed, so its heap has a typing, and equality and scopes need no checks.
class HeapTypes {
 public:
  using Map = std::unordered_map<TermId, HeapType*>;

  explicit HeapTypes(Builder& builder);

  HeapType* known(TermId term);
  HeapType* unknown(bool shared) { return add({.shared = shared}); }
  /// An unknown for a `Free` or `Bound` term.
  HeapType* unknown_for(TermId variable, bool shared);
  HeapType* compound(std::string_view constructor, std::vector<HeapType*> parts);

  /// The term, with `variable(v)` for each `Free` and `Bound` in it.
  HeapType* read(TermId term, const std::function<HeapType*(TermId)>& variable);
  /// The types, with new unknowns for those that are not shared.
  std::vector<HeapType*> instances(const std::vector<HeapType*>& types);
  void unify(HeapType* a, HeapType* b);
  /// Each unknown in it takes its default, for good.
  TermId term(HeapType* type);

  [[nodiscard]] bool is_free(TermId variable) const {
    return builder_.terms().head(variable) == free_;
  }

 private:
  HeapType* add(HeapType type) { return &types_.emplace_back(std::move(type)); }
  HeapType* compound(ConstructorId head, std::vector<HeapType*> parts);
  HeapType* read(TermId term, const std::function<HeapType*(TermId)>& variable, Map& done);
  HeapType* copy(HeapType* type, std::unordered_map<HeapType*, HeapType*>& done);
  void share(HeapType* type);

  Builder& builder_;
  ConstructorId free_, bound_;
  std::deque<HeapType> types_;
  Map known_;
  Map closed_;  ///< The terms without variables that `read` has met.
};

}  // namespace typecert::sml
