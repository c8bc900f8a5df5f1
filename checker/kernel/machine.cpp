#include "checker/kernel/machine.hpp"

#include <algorithm>

namespace typecert {
namespace {

/// A call is memoised if repeating it would take this much work, so no repeat costs more.
constexpr std::uint64_t worth_keeping = 64;
/// So is about one in this many of the others, which soon catches those that are made often.
constexpr std::uint64_t sampled = 251;

/// No call starts beyond this position of the stack. Each level of an expression takes some words
/// of it, so this bounds the native recursion too.
constexpr std::size_t deepest_call = 16'000;
/// Room for one more body, with the most variables, levels and arguments that the loader allows.
constexpr std::size_t stack_size = deepest_call + 120'000;

/// Near twice the position of the newest argument, so that the bits in use stay in the cache.
inline std::size_t memo_bit(FunctionId function, TermSpan arguments) {
  std::uint32_t hash = index(function) * 0x9E3779B1;
  std::int32_t newest = 0;  // Small integers count as negative.
  for (const TermId term : arguments) {
    hash = (hash + index(term)) * 0x9E3779B1;
    newest = std::max(newest, static_cast<std::int32_t>(term));
  }
  return 2L * newest + (hash >> 20);
}

/// Matches an equation's patterns, which hold only constructors and distinct variables.
inline bool bind(const Terms& terms, const std::vector<Expr>& patterns, const TermId* parts,
                 TermId* variables) {
  for (const Expr& pattern : patterns) {
    const TermId term = *parts++;
    if (pattern.kind == Expr::Kind::Variable) {
      variables[pattern.id] = term;
    } else if (terms.head(term) != ConstructorId{pattern.id} ||
               !bind(terms, pattern.arguments, terms.arguments(term).data(), variables)) {
      return false;
    }
  }
  return true;
}

}  // namespace

bool Machine::match_node(const Expr& pattern, TermId term, Bindings bindings,
                         std::vector<Obligation>& later) const {
  if (pattern.constant != TermId::None) return pattern.constant == term;
  if (pattern.computes()) {
    later.push_back({&pattern, term});
    return true;
  }
  if (terms_.head(term) != ConstructorId{pattern.id}) return false;
  for (std::size_t n = 0; const Expr& argument : pattern.arguments) {
    if (!match(argument, terms_.argument(term, n++), bindings, later)) return false;
  }
  return true;
}

inline void Machine::spend() {
  if (++work_ > terms_.limits.work) exceed("work", terms_.limits.work);
}

/// Where the call's result is kept. It lasts until the next entry is made.
TermId& Machine::memo_of(FunctionId function, TermSpan arguments) {
  const std::size_t bit = memo_bit(function, arguments);
  if (bit >= in_memo_.size()) in_memo_.resize(bit + bit / 4);
  in_memo_[bit] = true;
  return memo_.note(memo_.intern(TermId{index(function)}, arguments, terms_.limits));
}

/// An evaluation that goes too deep gives up, and names a call that was deep within it. That call
/// is made first, on an empty stack, and memoised; then the evaluation starts again.
TermId Machine::run(const Expr& root, TermSpan bindings) {
  stack_.resize(stack_size);
  for (std::vector<Call> waiting;;) {
    if (waiting.empty()) {
      const TermId value = compute(root, bindings.data(), stack_.data());
      if (value != TermId::None) return value;
    } else {
      const auto& [function, arguments] = waiting.back();
      std::ranges::copy(arguments, stack_.begin());
      const TermId value = call(function, stack_.first(arguments.size()));
      if (value != TermId::None) {
        memo_of(function, arguments) = value;
        waiting.pop_back();
        continue;
      }
    }
    waiting.push_back(put_off_);
  }
}

/// The stack is free from `top` on. Like `call`, it returns `TermId::None` to give up.
TermId Machine::compute(const Expr& expr, const TermId* variables, TermId* top) {
  const auto part = [&](std::size_t n) {
    const Expr& inner = expr.arguments[n];
    if (inner.kind == Expr::Kind::Variable) return variables[inner.id];
    return inner.constant != TermId::None ? inner.constant : compute(inner, variables, top + n + 4);
  };
  if (expr.kind == Expr::Kind::Variable) return variables[expr.id];
  if (expr.constant != TermId::None) return expr.constant;
  // `if`, `||` and `&&` evaluate their test, and then only the part that it calls for.
  const bool is_builtin = expr.kind == Expr::Kind::Builtin;
  if (expr.kind == Expr::Kind::If || (is_builtin && Builtin{expr.id} <= Builtin::And)) {
    const TermId test = part(0);
    if (test == TermId::None) return test;
    if (!is_builtin) return part(test == TermId::True ? 1 : 2);
    return test == truth(Builtin{expr.id} == Builtin::Or) ? test : part(1);
  }
  const std::span arguments(top, expr.arguments.size());
  for (std::size_t n = 0; n < arguments.size(); ++n) {
    arguments[n] = part(n);
    if (arguments[n] == TermId::None) return TermId::None;
  }
  if (expr.kind == Expr::Kind::Call) return call(FunctionId{expr.id}, arguments);
  if (!is_builtin) return terms_.make(ConstructorId{expr.id}, arguments);
  const TermId value = apply_builtin(Builtin{expr.id}, arguments, terms_, work_);
  spend();
  return value;
}

/// The arguments are on top of the stack.
TermId Machine::call(FunctionId function, std::span<TermId> arguments) {
  const std::size_t depth = arguments.data() - stack_.data();
  const std::uint64_t start = work_ - saved_;
  spend();
  if (const auto bit = memo_bit(function, arguments); bit < in_memo_.size() && in_memo_[bit]) {
    const TermId entry = memo_.find(TermId{index(function)}, arguments);
    if (entry != TermId::None) return memo_.note(entry);
  }
  TermId* const variables = arguments.data() + arguments.size();
  for (const Equation& equation : calculus_.functions[function].equations) {
    if (!bind(terms_, equation.patterns, arguments.data(), variables)) continue;
    TermId* const top = variables + equation.variables.size() + 4;
    const TermId value =
        depth > deepest_call ? TermId::None : compute(equation.body, variables, top);
    if (value == TermId::None) {
      // Of the calls in the last quarter of the stack, the outermost is the one to start from.
      if (depth > deepest_call / 4 * 3) put_off_ = {function, {arguments.begin(), arguments.end()}};
    } else if (work_ - saved_ >= start + worth_keeping || work_ % sampled == 0 ||
               arguments.empty()) {
      memo_of(function, arguments) = value;
      saved_ = work_ - start;
    }
    return value;
  }
  malformed("a function is applied to a term of the wrong sort");
}

}  // namespace typecert
