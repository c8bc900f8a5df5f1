// Replays a typed tree as a derivation, in either system of rules.
#pragma once

#include "src/languages/miniml/infer.hpp"

namespace typecert::miniml {

/// These derive `has_type` and `has_scheme` in the empty context, and label each step with its
/// span.
StepId derive_syntax_directed(Builder& builder, TypedTree& tree, const Program& program);
StepId derive_declarative(Builder& builder, TypedTree& tree, const Program& program);

/// Derives `has_type` for the expressions that evaluation makes. They are much alike, so it keeps
/// every step for reuse.
class Retyper {
 public:
  explicit Retyper(Builder& builder) : builder_(builder) {}

  StepId derive(TypedTree& tree, TermId context) { return derive(tree, tree.root(), context); }
  /// For a closed expression that is known to have the type.
  StepId retype(TermId expression, TermId type);

 private:
  using Judgment = std::array<TermId, 3>;
  struct Hash {
    std::size_t operator()(const Judgment& judgment) const { return hash_terms(0, judgment); }
  };

  StepId derive(TypedTree& tree, NodeId id, TermId context);

  Builder& builder_;
  std::unordered_map<Judgment, StepId, Hash> known_;
};

}  // namespace typecert::miniml
