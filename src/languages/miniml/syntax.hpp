// The syntax tree of Mini-ML.
#pragma once

#include <vector>

#include "src/producer/span.hpp"

namespace typecert::miniml {

/// Each form is shown with its children.
enum class Form : std::uint8_t {
  Binder,  ///< The name that a λ, a rec or a let binds.
  Identifier,
  Natural,
  Lambda,       ///< λ binder . expression
  Rec,          ///< rec binder binder . expression
  Application,  ///< expression expression
  Let,          ///< let binder = expression in expression
};

constexpr bool is_expression(Form form) { return form != Form::Binder; }

/// The span of a name or a number gives its text.
struct Phrase {
  Form form;
  Span span;
};

/// The tree in post-order: each phrase follows its children.
using Syntax = std::vector<Phrase>;

}  // namespace typecert::miniml
