#include "checker/kernel/machine.hpp"

#include <algorithm>

namespace typecert {

bool Machine::match_node(const Expr& pattern, TermId term, Bindings bindings,
                         std::vector<Obligation>& later) const {
  if (pattern.constant != TermId::None) return pattern.constant == term;
  if (pattern.computes()) {
    later.push_back({&pattern, term});
    return true;
  }
  if (terms_.head(term) != ConstructorId{pattern.id}) return false;
  std::size_t n = 0;
  for (const Expr& argument : pattern.arguments) {
    if (!match(argument, terms_.argument(term, n++), bindings, later)) return false;
  }
  return true;
}

TermId Machine::evaluate_node(const Expr& expr, TermSpan bindings, std::size_t top) {
  if (expr.kind == Expr::Kind::If || is_connective(expr)) {
    const TermId test = evaluate(expr.arguments[0], bindings, top);
    if (is_connective(expr) && test == truth(Builtin{expr.id} == Builtin::Or)) return test;
    const bool otherwise = expr.kind == Expr::Kind::If && test == TermId::False;
    return evaluate(expr.arguments[otherwise ? 2 : 1], bindings, top);
  }
  const std::size_t count = expr.arguments.size();
  if (stack_.size() <= top + count) stack_.resize(top + count + 1);
  for (std::size_t i = 0; i < count; ++i) {
    const TermId value = evaluate(expr.arguments[i], bindings, top + i);
    stack_[top + i] = value;
  }
  if (expr.kind == Expr::Kind::Constructor)
    return terms_.make(ConstructorId{expr.id}, {&stack_[top], count});
  return run(application(calculus_, expr, 0), top);
}

inline void Machine::spend() {
  if (++work_ > terms_.limits.work) exceed("work", terms_.limits.work);
}

inline Machine::Memo* Machine::memo_for(const Instruction& call, const TermId* arguments) {
  if (!call.memoised || call.count > Memo{}.arguments.size()) return nullptr;
  return &memos_[hash_terms(call.id, {arguments, call.count}) & (memos_.size() - 1)];
}

/// Runs one instruction, and all that it calls, on the frame at that position of the stack.
TermId Machine::run(const Instruction& first, std::size_t frame) {
  using Op = Instruction::Op;
  const std::array<Instruction, 2> start = {first, {Op::Stop}};
  const std::uint64_t work_before = work_;
  callers_.clear();
  TermId* slots = &stack_[frame];
  for (const Instruction* at = start.data();;) {
    const Instruction& now = *at++;
    TermId* const slot = slots + now.slot;
    switch (now.op) {
      case Op::Copy: *slot = slots[now.id]; break;
      case Op::Load: *slot = TermId{now.id}; break;
      case Op::Make: *slot = terms_.make(ConstructorId{now.id}, {slot, now.count}); break;
      case Op::Builtin:
        spend();
        *slot = apply_builtin(Builtin{now.id}, {slot, now.count}, terms_, work_);
        break;
      case Op::Unpack:
        if (terms_.head(*slot) != ConstructorId{now.id}) {
          at += now.skip;
          break;
        }
        for (TermId* to = slots + now.count; const TermId part : terms_.arguments(*slot))
          *to++ = part;
        break;
      case Op::Unless: at += *slot == TermId{now.id} ? 0 : now.skip; break;
      case Op::Skip: at += now.skip; break;
      case Op::Call: {
        spend();
        const Memo* const memo = memo_for(now, slot);
        if (memo != nullptr && memo->result != TermId::None && memo->function == now.id &&
            std::mismatch(slot, slot + now.count, memo->arguments.begin()).first ==
                slot + now.count) {
          *slot = memo->result;
          break;
        }
        Code& code = code_[now.id];
        if (code.slots == 0) code = compile(calculus_, calculus_.functions[FunctionId{now.id}]);
        frame = slot - stack_.data();
        if (stack_.size() < frame + code.slots) stack_.resize(2 * (frame + code.slots));
        slots = &stack_[frame];
        callers_.push_back(&now);
        at = code.instructions.data();
        break;
      }
      case Op::Return: {
        const Instruction& call = *callers_.back();
        callers_.pop_back();
        if (work_ - work_before > memos_.size() && memos_.size() < (1 << 22))
          memos_.resize(memos_.size() * 2);
        if (Memo* const memo = memo_for(call, slots)) {
          *memo = {call.id, *slot};
          for (std::uint32_t i = 0; i < call.count; ++i) memo->arguments[i] = slots[i];
        }
        *slots = *slot;
        slots -= call.slot;
        at = &call + 1;
        break;
      }
      case Op::Stop:
        if (callers_.empty()) return *slot;
        throw Error(Status::Rejected, "a function is applied to a term of the wrong sort");
    }
  }
}

}  // namespace typecert
