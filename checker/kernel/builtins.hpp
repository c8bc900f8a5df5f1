// The operations on integers, strings and truth values. All are total.
#pragma once

#include <array>

#include "checker/kernel/terms.hpp"

namespace typecert {

/// docs/rule-language.md defines each one; every exporter to a prover must agree with it.
enum class Builtin : std::uint32_t {
  Or,
  And,
  Not,
  Equal,
  Less,
  LessEqual,
  Add,
  Subtract,
  Multiply,
  Divide,
  Modulo,
  Concat,
  Size,
  Byte,
  Slice,
  Chr,
  Precedes,
  Hash
};

inline constexpr std::array<std::string_view, 18> builtin_names = {
    "||", "&&", "!",  "==",   "<",    "<=",    "+",   "-",        "*",
    "/",  "%",  "++", "size", "byte", "slice", "chr", "precedes", "hash"};

/// The arguments must have the built-in's sorts. Adds the bytes that it touches to `work`.
TermId apply_builtin(Builtin builtin, TermSpan arguments, Terms& terms, std::uint64_t& work);

}  // namespace typecert
