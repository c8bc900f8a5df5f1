// The syntax tree of impς. It lies in tables, children first, so depth costs no stack to free.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "checker/kernel/calculus.hpp"
#include "src/producer/span.hpp"

namespace typecert::imp {

enum class NodeId : std::uint32_t {};
enum class TypeId : std::uint32_t {};

/// A variable or a label. It points into the source's text.
struct Name {
  std::string_view text;
  Span span;
};

struct Component {
  Name label;
  TypeId type = {};
};

/// An object type, as an annotation spells it.
struct Type {
  Span span;
  std::vector<Component> components;  ///< In increasing order of label.
};

/// `label = ς(self : annotation) body`, in an object or an update.
struct Method {
  Name label;
  Name self;
  std::optional<TypeId> annotation;
  NodeId body = {};
};

struct Node {
  enum class Kind : std::uint8_t { Variable, Object, Select, Update, Clone, Let };
  Kind kind = Kind::Variable;
  Span span = {};
  Name name = {};                    ///< The variable used or bound, or the label.
  NodeId subject = {};               ///< What is selected from, updated, cloned or bound.
  NodeId body = {};                  ///< Of a `let`.
  std::vector<Method> methods = {};  ///< In increasing order of label; an update has one.
};

struct Program {
  Table<NodeId, Node> nodes;
  Table<TypeId, Type> types;

  [[nodiscard]] NodeId root() const { return static_cast<NodeId>(nodes.size() - 1); }
};

}  // namespace typecert::imp
