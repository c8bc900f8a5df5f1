// Checks that functions are defined everywhere and terminate, as both provers demand.
#include <algorithm>
#include <bitset>

#include "checker/rules/bodies.hpp"

namespace typecert::rules {
namespace {

/// Patterns still to compare, the first at the back. Null matches anything.
using Row = std::vector<const Expr*>;
using Example = std::optional<std::vector<std::string>>;

void push_reversed(Row& row, const std::vector<Expr>& patterns) {
  for (auto p = patterns.rbegin(); p != patterns.rend(); ++p)
    row.push_back(p->kind == Expr::Kind::Variable ? nullptr : &*p);
}

/// Whether some arguments match both lists of patterns.
bool overlap(const std::vector<Expr>& left, const std::vector<Expr>& right) {
  return std::ranges::equal(left, right, [](const Expr& a, const Expr& b) {
    return a.kind == Expr::Kind::Variable || b.kind == Expr::Kind::Variable ||
           (a.id == b.id && overlap(a.arguments, b.arguments));
  });
}

std::string applied(const std::string& name, std::vector<std::string>& stack, std::size_t arity) {
  std::string text = name;
  for (std::size_t i = 0; i < arity; ++i, stack.pop_back())
    text += (i == 0 ? "(" : ", ") + stack.back();
  return arity == 0 ? text : text + ")";
}

/// Maranget's usefulness test ("Warnings for pattern matching", 2007).
struct Coverage {
  const Calculus& calculus;
  const Token& name;
  std::size_t budget = 100'000'000;

  void spend(std::size_t cost, std::size_t depth = 0) {
    if (cost > budget || depth > 2000)
      name.reject("these patterns are past the limit for checking coverage; split the function");
    budget -= cost;
  }

  /// The constructors to try in the first column. One that no row names stands for all such.
  [[nodiscard]] std::vector<ConstructorId> candidates(const std::vector<Row>& rows,
                                                      const Row& query) const {
    if (query.back() != nullptr) return {ConstructorId{query.back()->id}};
    std::set<ConstructorId> named;
    for (const Row& row : rows) {
      if (row.back() != nullptr) named.insert(ConstructorId{row.back()->id});
    }
    if (named.empty()) return {ConstructorId::String};
    const auto& all = calculus.sorts[calculus.constructors[*named.begin()].sort].constructors;
    const auto absent = std::ranges::find_if(all, [&](auto id) { return !named.contains(id); });
    return absent == all.end() ? all : std::vector{*absent};
  }

  /// Arguments that `query` matches and no row does, if there are any.
  Example uncovered(const std::vector<Row>& rows, const Row& query, std::size_t depth = 0) {
    if (rows.empty()) return std::vector<std::string>(query.size(), "_");
    if (query.empty()) return {};
    spend(rows.size() * (query.size() + 10), depth);
    for (const ConstructorId id : candidates(rows, query)) {
      const bool any = id == ConstructorId::String;
      const std::size_t arity = any ? 0 : calculus.constructors[id].parameters.size();
      const auto specialise = [&](Row row) {
        const Expr* first = row.back();
        row.pop_back();
        first == nullptr ? row.resize(row.size() + arity) : push_reversed(row, first->arguments);
        return row;
      };
      spend(rows.size() / 8);
      std::vector<Row> kept;
      for (const Row& row : rows) {
        if (row.back() == nullptr || row.back()->id == index(id)) kept.push_back(specialise(row));
      }
      Example example = uncovered(kept, specialise(query), depth + 1);
      if (!example) continue;
      example->push_back(applied(any ? "_" : calculus.constructors[id].name, *example, arity));
      return example;
    }
    return {};
  }
};

/// A call, and the argument positions at which it passes a proper part of the caller's pattern.
struct Call {
  std::uint32_t callee;
  std::bitset<100> shrinks;
};

bool has_part(const Expr& pattern, const Expr& part) {
  return part.kind == Expr::Kind::Variable &&
         std::ranges::any_of(pattern.arguments, [&](const Expr& p) {
           return p.kind == Expr::Kind::Variable ? p.id == part.id : has_part(p, part);
         });
}

void collect_calls(const Equation& equation, const Expr& expr, std::vector<Call>& calls) {
  for (const Expr& argument : expr.arguments) collect_calls(equation, argument, calls);
  if (expr.kind != Expr::Kind::Call) return;
  Call& call = calls.emplace_back(Call{expr.id, {}});
  for (std::size_t i = 0; i < std::min(expr.arguments.size(), equation.patterns.size()); ++i)
    call.shrinks[i] = has_part(equation.patterns[i], expr.arguments[i]);
}

/// The functions that `from` reaches by one call or more.
std::vector<bool> reachable(const std::vector<std::vector<Call>>& calls, std::size_t from) {
  std::vector<bool> seen(calls.size());
  for (std::vector<std::size_t> work = {from}; !work.empty();) {
    const std::size_t caller = work.back();
    work.pop_back();
    for (const Call& call : calls[caller]) {
      if (!seen[call.callee]) work.push_back(call.callee);
      seen[call.callee] = true;
    }
  }
  return seen;
}

}  // namespace

void check_coverage(const Calculus& calculus, const Function& function, const FunctionText& text) {
  Coverage coverage{calculus, text.name};
  std::vector<Row> rows;
  for (std::size_t i = 0; i < function.equations.size(); ++i) {
    const std::vector<Expr>& patterns = function.equations[i].patterns;
    coverage.spend(i / 8);
    std::vector<Row> rivals;
    for (std::size_t j = 0; j < i; ++j) {
      if (overlap(function.equations[j].patterns, patterns)) rivals.push_back(rows[j]);
    }
    push_reversed(rows.emplace_back(), patterns);
    if (!coverage.uncovered(rivals, rows.back()))
      text.equations[i].first.token.reject("earlier equations cover all of this one");
  }
  if (Example example = coverage.uncovered(rows, Row(function.parameters.size()))) {
    text.name.reject("this function is partial: no equation covers " +
                     applied(function.name, *example, function.parameters.size()));
  }
}

void check_termination(Calculus& calculus, const std::vector<FunctionText>& texts) {
  std::vector<std::vector<Call>> calls(texts.size());
  std::vector<std::vector<bool>> reaches;
  for (std::uint32_t f = 0; f < texts.size(); ++f) {
    for (const Equation& equation : calculus.functions[FunctionId{f}].equations)
      collect_calls(equation, equation.body, calls[f]);
  }
  for (std::size_t f = 0; f < texts.size(); ++f) reaches.push_back(reachable(calls, f));
  for (std::uint32_t f = 0; f < texts.size(); ++f) {
    if (!reaches[f][f]) continue;
    std::bitset<100> positions = ~std::bitset<100>();
    for (std::size_t g = 0; g < texts.size(); ++g) {
      if (!reaches[f][g] || !reaches[g][f]) continue;
      for (const Call& call : calls[g]) {
        if (reaches[call.callee][f]) positions &= call.shrinks;
      }
    }
    if (positions.none()) {
      texts[f].name.reject(
          "this function is not structurally recursive: at no one argument position "
          "does every recursive call pass a proper part of the pattern");
    }
    auto& position = calculus.functions[FunctionId{f}].decreasing.emplace(0);
    while (!positions[position]) ++position;
  }
}

}  // namespace typecert::rules
