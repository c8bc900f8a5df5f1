#include "checker/kernel/machine.hpp"

#include <algorithm>

namespace typecert {
namespace {

/// Whether the first argument decides which of the others is evaluated.
bool branches(const Expr& expr) {
  return expr.kind == Expr::Kind::If ||
         (expr.kind == Expr::Kind::Builtin && Builtin{expr.id} <= Builtin::And);
}

}  // namespace

// Recursion here is bounded by the depth of the pattern, which the loader limits.
bool Machine::match_node(const Expr& pattern, TermId term, Bindings bindings,
                         std::vector<Obligation>& later) const {
  if (pattern.constant != TermId::None) return pattern.constant == term;
  if (pattern.computes()) {
    later.push_back({&pattern, term});
    return true;
  }
  if (terms_.head(term) != ConstructorId{pattern.id}) return false;
  for (std::size_t i = 0; i < pattern.arguments.size(); ++i) {
    if (!match(pattern.arguments[i], terms_.argument(term, i), bindings, later)) return false;
  }
  return true;
}

TermId Machine::run(const Expr& expr, TermSpan bindings) {
  work_before_ = work_;
  tasks_.clear();
  values_.assign(bindings.begin(), bindings.end());
  start(expr, 0);
  while (!tasks_.empty()) advance();
  return values_.back();
}

inline void Machine::start(const Expr& expr, std::uint32_t frame) {
  const TermId value = expr.kind == Expr::Kind::Variable ? values_[frame + expr.id] : expr.constant;
  if (value != TermId::None) return values_.push_back(value);
  tasks_.push_back({&expr, 0, frame});
}

inline void Machine::advance() {
  const auto [node, done, frame] = tasks_.back();
  const Expr& expr = *node;
  const std::size_t arity = expr.arguments.size();
  if (done == 1 && branches(expr)) {
    const bool condition = values_.back() == TermId::True;
    tasks_.pop_back();
    if (expr.kind != Expr::Kind::If && condition == (Builtin{expr.id} == Builtin::Or)) return;
    values_.pop_back();
    return start(expr.arguments[expr.kind == Expr::Kind::If && !condition ? 2 : 1], frame);
  }
  if (done < arity) {
    ++tasks_.back().done;
    return start(expr.arguments[done], frame);
  }
  if (done > arity) return leave(expr, frame);
  const TermSpan arguments = TermSpan(values_).last(arity);
  if (expr.kind == Expr::Kind::Constructor) {
    return finish(arity, terms_.make(ConstructorId{expr.id}, arguments));
  }
  if (++work_ > terms_.limits.work) exceed("work", terms_.limits.work);
  if (expr.kind == Expr::Kind::Call) return enter(expr);
  finish(arity, apply_builtin(Builtin{expr.id}, arguments, terms_, work_));
}

/// The arguments are on top of the value stack. The equation's variables go above them.
void Machine::enter(const Expr& call) {
  const std::size_t arity = call.arguments.size();
  const TermSpan arguments = TermSpan(values_).last(arity);
  const Memo* memo = memo_for(call, arguments);
  if (memo != nullptr && memo->result != TermId::None && memo->function == call.id &&
      std::equal(arguments.begin(), arguments.end(), memo->arguments.begin())) {
    return finish(arity, memo->result);
  }
  const auto frame = static_cast<std::uint32_t>(values_.size());
  for (const Equation& equation : calculus_.functions[FunctionId{call.id}].equations) {
    values_.resize(frame);
    for (std::size_t i = 0; i < equation.variables.size(); ++i) values_.push_back(TermId::None);
    const Bindings bindings = Bindings(values_).subspan(frame);
    std::size_t i = 0;
    while (i < arity && match(equation.patterns[i], values_[frame - arity + i], bindings, never_)) {
      ++i;
    }
    if (i < arity) continue;
    tasks_.back() = {&call, static_cast<std::uint32_t>(arity + 1), frame};
    return start(equation.body, frame);
  }
  throw Error(Status::Rejected, "a function is applied to a term of the wrong sort");
}

void Machine::leave(const Expr& call, std::uint32_t frame) {
  const TermId result = values_.back();
  values_.resize(frame);
  const TermSpan arguments = TermSpan(values_).last(call.arguments.size());
  if (work_ - work_before_ > memos_.size() && memos_.size() < (1 << 22)) {
    memos_.resize(memos_.size() * 2);
    std::copy_n(memos_.begin(), memos_.size() / 2, memos_.begin() + std::ssize(memos_) / 2);
  }
  if (Memo* memo = memo_for(call, arguments)) {
    *memo = {call.id, result};
    std::ranges::copy(arguments, memo->arguments.begin());
  }
  finish(arguments.size(), result);
}

inline void Machine::finish(std::size_t arguments, TermId result) {
  tasks_.pop_back();
  values_.resize(values_.size() - arguments);
  values_.push_back(result);
}

inline Machine::Memo* Machine::memo_for(const Expr& call, TermSpan arguments) {
  const bool worthwhile = calculus_.functions[FunctionId{call.id}].decreasing || arguments.empty();
  if (!worthwhile || arguments.size() > Memo{}.arguments.size()) return nullptr;
  return &memos_[hash_terms(call.id, arguments) & (memos_.size() - 1)];
}

}  // namespace typecert
