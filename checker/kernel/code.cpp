#include "checker/kernel/code.hpp"

namespace typecert {
namespace {

using Op = Instruction::Op;

struct Compiler {
  const Calculus& calculus;
  Code code = {};
  std::vector<std::uint32_t> homes = {};  ///< The slot of each variable of the equation.

  std::size_t emit(Instruction instruction) {
    code.slots = std::max<std::size_t>(code.slots, instruction.slot + 1);
    code.instructions.push_back(instruction);
    return code.instructions.size() - 1;
  }
  /// Makes the instruction at `from` skip to the next one that is emitted.
  void land(std::size_t from) {
    code.instructions[from].skip = code.instructions.size() - from - 1;
  }

  /// Takes slots from `top` on for the parts of the term in `slot`.
  void pattern(const Expr& expr, std::uint32_t slot, std::uint32_t& top) {
    if (expr.kind == Expr::Kind::Variable) {
      homes[expr.id] = slot;
      return;
    }
    const std::uint32_t parts = top;
    top += expr.arguments.size();
    emit({Op::Unpack, false, slot, expr.id, parts});
    for (std::uint32_t i = 0; i < expr.arguments.size(); ++i)
      pattern(expr.arguments[i], parts + i, top);
  }

  /// Leaves the value in `slot`, and may use those after it.
  void expression(const Expr& expr, std::uint32_t slot) {
    if (expr.kind == Expr::Kind::Variable) {
      emit({Op::Copy, false, slot, homes[expr.id]});
    } else if (expr.constant != TermId::None) {
      emit({Op::Load, false, slot, index(expr.constant)});
    } else if (expr.kind == Expr::Kind::If || is_connective(expr)) {
      const bool is_or = is_connective(expr) && Builtin{expr.id} == Builtin::Or;
      expression(expr.arguments[0], slot);
      const std::size_t test = emit({Op::Unless, false, slot, index(truth(!is_or))});
      expression(expr.arguments[1], slot);
      if (expr.kind != Expr::Kind::If) return land(test);
      const std::size_t leap = emit({Op::Skip});
      land(test);
      expression(expr.arguments[2], slot);
      land(leap);
    } else {
      for (std::uint32_t i = 0; i < expr.arguments.size(); ++i)
        expression(expr.arguments[i], slot + i);
      emit(application(calculus, expr, slot));
    }
  }
};

}  // namespace

Code compile(const Calculus& calculus, const Function& function) {
  Compiler compiler{calculus};
  for (const Equation& equation : function.equations) {
    compiler.homes.resize(equation.variables.size());
    auto top = static_cast<std::uint32_t>(equation.patterns.size());
    std::size_t test = compiler.code.instructions.size();
    for (std::uint32_t i = 0; i < equation.patterns.size(); ++i)
      compiler.pattern(equation.patterns[i], i, top);
    const std::size_t body = compiler.code.instructions.size();
    compiler.expression(equation.body, top);
    compiler.emit({Op::Return, false, top});
    for (; test < body; ++test) compiler.land(test);
  }
  compiler.emit({Op::Stop});
  return std::move(compiler.code);
}

}  // namespace typecert
