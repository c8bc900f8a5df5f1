// The syntax tree of the simply typed calculus.
#pragma once

#include <vector>

#include "src/producer/span.hpp"

namespace typecert::stlc {

/// Each form is shown with its children.
enum class Form : std::uint8_t {
  Binder,  ///< The name that a λ binds.
  IntType,
  BoolType,
  ArrowType,  ///< type → type
  Identifier,
  Natural,
  True,
  False,
  Lambda,       ///< λ binder : type . expression
  Application,  ///< expression expression
  If,           ///< if expression then expression else expression
  Fix,          ///< fix expression
  Plus,         ///< expression + expression, and so on
  Minus,
  Times,
  Equal,
  Greater,
};

constexpr bool is_expression(Form form) { return form >= Form::Identifier; }

/// The span of a name or a number gives its text.
struct Phrase {
  Form form;
  Span span;
};

/// The tree in post-order: each phrase follows its children.
using Syntax = std::vector<Phrase>;

}  // namespace typecert::stlc
