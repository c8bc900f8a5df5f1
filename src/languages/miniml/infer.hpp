// Algorithm W. It works on terms, so it also types closures and the results of reductions.
#pragma once

#include <functional>

#include "src/languages/common/program.hpp"
#include "src/languages/miniml/types.hpp"

namespace typecert::miniml {

/// A node's position in post-order, as in `Program::spans`.
enum class NodeId : std::uint32_t {};

/// One occurrence of an expression.
struct TypedNode {
  TermId expression;
  TypeId type = {};
  NodeId first = {}, second = {};        ///< Its subexpressions.
  Instance instance = {};                ///< Of an identifier.
  std::vector<TypeId> generalised = {};  ///< By a `let`.
};

struct TypedTree {
  Types types;
  Table<NodeId, TypedNode> nodes = {};

  [[nodiscard]] NodeId root() const { return static_cast<NodeId>(nodes.size() - 1); }
};

/// Finds the principal typing of a program, or throws a rejection at the first type error.
TypedTree infer(Builder& builder, const Program& program, const Text& text);

/// Gives the scheme of an identifier that the expression does not bind.
using Outside = std::function<TypeId(TermId name, Types& types)>;

/// The same for an expression that evaluation has made from a typed program, and so cannot fail.
TypedTree infer_again(Builder& builder, TermId expression, const Outside& outside = {});

}  // namespace typecert::miniml
