#include "src/search/guesses.hpp"

#include <algorithm>

namespace typecert::search {
namespace {

/// Every string in turn: "", "a", "b" and so on through all bytes, then the longer ones.
std::string nth_string(std::uint64_t n) {
  std::string text;
  for (; n > 0; n = (n - 1) / 256) text += static_cast<char>('a' + (n - 1) % 256);
  return text;
}

/// 0, 1, -1, 2, -2 and so on.
std::int64_t nth_integer(std::uint64_t n) {
  const auto half = static_cast<std::int64_t>((n + 1) / 2);
  return n % 2 == 1 ? half : -half;
}

}  // namespace

Guesses::Guesses(OpenTerms& terms, const Assertion& goal) : terms_(terms) {
  for (const Expr& argument : goal.arguments) collect(argument);
  for (const Rule& rule : terms.calculus.rules) {
    for (const Condition& condition : rule.conditions) collect(condition.value);
  }
  for (const Function& function : terms.calculus.functions) {
    for (const Equation& equation : function.equations) collect(equation.body);
  }
  find_smallest();
}

void Guesses::collect(const Expr& expr) {
  constexpr std::size_t enough = 100;
  for (const Expr& argument : expr.arguments) collect(argument);
  if (expr.kind != Expr::Kind::Literal || expr.sort == SortId::Bool) return;
  TermList& known = expr.sort == SortId::Int ? integers_ : strings_;
  if (known.size() < enough && std::ranges::count(known, expr.constant) == 0) {
    known.push_back(expr.constant);
  }
}

/// The loader has made sure that every sort has a finite term.
void Guesses::find_smallest() {
  const Calculus& calculus = terms_.calculus;
  smallest_.resize(calculus.sorts.size());
  smallest_[SortId::Int] = terms_.arena.make_integer(std::int64_t{0});
  smallest_[SortId::String] = terms_.arena.make_string("a");
  while (std::ranges::count(smallest_, TermId::None) > 0) {
    for (const Sort& sort : calculus.sorts) {
      for (const ConstructorId id : sort.constructors) {
        const Constructor& constructor = calculus.constructors[id];
        if (smallest_[constructor.sort] != TermId::None) break;
        TermList parts;
        for (const SortId parameter : constructor.parameters) parts.push_back(smallest_[parameter]);
        if (std::ranges::count(parts, TermId::None) > 0) continue;
        smallest_[constructor.sort] = terms_.make(id, parts);
      }
    }
  }
}

std::optional<TermId> Guesses::guess(SortId sort, std::uint64_t n, std::uint32_t& unknowns) {
  if (sort == SortId::Int) {
    if (n < integers_.size()) return integers_[n];
    return terms_.arena.make_integer(nth_integer(n - integers_.size()));
  }
  if (sort == SortId::String) {
    if (n < strings_.size()) return strings_[n];
    // The empty string makes a poor name, so it waits until after the letters.
    constexpr std::uint64_t letters = 26;
    n -= strings_.size();
    return terms_.arena.make_string(nth_string(n < letters ? n + 1 : n == letters ? 0 : n));
  }
  const std::vector<ConstructorId>& constructors = terms_.calculus.sorts[sort].constructors;
  if (n >= constructors.size()) return std::nullopt;
  TermList parts;
  for (const SortId parameter : terms_.calculus.constructors[constructors[n]].parameters) {
    parts.push_back(terms_.unknown(unknowns++, parameter));
  }
  return terms_.make(constructors[n], parts);
}

}  // namespace typecert::search
