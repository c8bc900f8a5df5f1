// A function's equations as straight-line code, so that calls need no native stack.
#pragma once

#include "checker/kernel/calculus.hpp"

namespace typecert {

/// It works on a frame of slots, the first of which hold the function's arguments.
struct Instruction {
  enum class Op : std::uint8_t {
    Copy,     ///< slot := slot `id`
    Load,     ///< slot := term `id`
    Make,     ///< slot := constructor `id` of the `count` terms from slot on
    Builtin,  ///< likewise for a built-in
    Call,     ///< likewise for a function, whose frame starts at slot
    Unpack,   ///< if slot has constructor `id`, put its arguments from slot `count` on; else skip
    Unless,   ///< unless slot is term `id`, skip
    Skip,
    Return,  ///< the result is in slot
    Stop,
  };
  Op op;
  bool memoised = false;  ///< Of a call.
  std::uint32_t slot = 0, id = 0, count = 0;
  std::uint32_t skip = 0;  ///< How many instructions.
};

struct Code {
  std::vector<Instruction> instructions;
  std::size_t slots = 0;
};

Code compile(const Calculus& calculus, const Function& function);

/// The instruction that applies a constructor, a built-in or a function to its arguments.
inline Instruction application(const Calculus& calculus, const Expr& expr, std::uint32_t slot) {
  const auto count = static_cast<std::uint32_t>(expr.arguments.size());
  if (expr.kind == Expr::Kind::Constructor)
    return {Instruction::Op::Make, false, slot, expr.id, count};
  if (expr.kind == Expr::Kind::Builtin)
    return {Instruction::Op::Builtin, false, slot, expr.id, count};
  const bool memoised = count == 0 || calculus.functions[FunctionId{expr.id}].decreasing;
  return {Instruction::Op::Call, memoised, slot, expr.id, count};
}

/// Whether it is `&&` or `||`, whose second operand is evaluated only if it is needed.
inline bool is_connective(const Expr& expr) {
  return expr.kind == Expr::Kind::Builtin && Builtin{expr.id} <= Builtin::And;
}

}  // namespace typecert
