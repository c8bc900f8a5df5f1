#include "exporters/coq/cases.hpp"

#include <algorithm>

namespace typecert::coq {
namespace {

constexpr std::size_t most_cases = 1'000'000;

Expr node(Expr::Kind kind, std::size_t id, SortId sort, std::vector<Expr> arguments = {}) {
  return {kind, static_cast<std::uint32_t>(id), sort, TermId::None, std::move(arguments)};
}

bool tests(const Expr* pattern) {
  return pattern != nullptr && pattern->kind != Expr::Kind::Variable;
}

/// Splits as Coq does: from left to right, on every place at which some remaining equation has a
/// constructor, until the first remaining equation has none left.
class Splitter {
 public:
  Splitter(const Calculus& calculus, const Function& function)
      : calculus_(calculus), function_(function) {}

  std::vector<Case> cases() && {
    std::vector<std::size_t> open;
    for (const SortId sort : function_.parameters) {
      open.insert(open.begin(), places_.size());
      places_.push_back({sort});
    }
    std::vector<Row> rows;
    for (const Equation& equation : function_.equations) {
      rows.push_back({&equation});
      push(rows.back(), equation.patterns);
    }
    split(open, rows);
    return std::move(cases_);
  }

 private:
  /// An argument, or a part of one.
  struct Place {
    SortId sort;
    std::optional<ConstructorId> constructor = {};
    std::size_t first_part = 0;
  };
  /// An equation that may yet match, with its pattern for each open place, the first at the back.
  struct Row {
    const Equation* equation;
    std::vector<const Expr*> patterns = {};
  };

  static void push(Row& row, const std::vector<Expr>& patterns) {
    for (auto p = patterns.rbegin(); p != patterns.rend(); ++p) row.patterns.push_back(&*p);
  }

  void split(std::vector<std::size_t> open, std::vector<Row> rows) {
    if (std::ranges::none_of(rows[0].patterns, tests)) return finish(*rows[0].equation);
    while (std::ranges::none_of(rows, [](const Row& row) { return tests(row.patterns.back()); })) {
      open.pop_back();
      for (Row& row : rows) row.patterns.pop_back();
    }
    const std::size_t place = open.back();
    open.pop_back();
    for_each_constructor(place, [&](ConstructorId id) {
      std::vector<std::size_t> inner = open;
      for (std::size_t part = places_.size(); part > places_[place].first_part; --part) {
        inner.push_back(part - 1);
      }
      split(inner, specialise(rows, id, inner.size()));
    });
  }

  static std::vector<Row> specialise(const std::vector<Row>& rows, ConstructorId id,
                                     std::size_t width) {
    std::vector<Row> kept;
    for (const Row& row : rows) {
      const Expr* first = row.patterns.back();
      if (tests(first) && first->id != index(id)) continue;
      kept.push_back(row);
      kept.back().patterns.pop_back();
      if (tests(first)) push(kept.back(), first->arguments);
      kept.back().patterns.resize(width);
    }
    return kept;
  }

  template <class Visit>
  void for_each_constructor(std::size_t place, const Visit& visit) {
    const Place whole = places_[place];
    const std::size_t first_part = places_.size();
    for (const ConstructorId id : calculus_.sorts[whole.sort].constructors) {
      places_[place] = {whole.sort, id, first_part};
      for (const SortId sort : calculus_.constructors[id].parameters) places_.push_back({sort});
      visit(id);
      places_.resize(first_part);
    }
    places_[place] = whole;
  }

  void finish(const Equation& equation) {
    // A fixpoint unfolds only when its decreasing argument is a constructor.
    if (const auto place = function_.decreasing; place && !places_[*place].constructor) {
      return for_each_constructor(*place, [&](ConstructorId) { finish(equation); });
    }
    if (cases_.size() == most_cases) {
      throw Error(Status::Limit, "the function " + function_.name + " has too many cases for Coq");
    }
    Case result;
    std::vector<const Expr*> values(equation.variables.size());
    for (std::size_t i = 0; i < equation.patterns.size(); ++i) result.patterns.push_back(at(i));
    for (std::size_t i = 0; i < equation.patterns.size(); ++i) {
      bind(equation.patterns[i], result.patterns[i], values);
    }
    result.body = substitute(equation.body, values);
    cases_.push_back(std::move(result));
  }

  [[nodiscard]] Expr at(std::size_t place) const {
    const auto& [sort, constructor, first_part] = places_[place];
    if (!constructor) return node(Expr::Kind::Variable, place, sort);
    Expr expr = node(Expr::Kind::Constructor, index(*constructor), sort);
    for (std::size_t i = 0; i < calculus_.constructors[*constructor].parameters.size(); ++i) {
      expr.arguments.push_back(at(first_part + i));
    }
    return expr;
  }

  static void bind(const Expr& pattern, const Expr& finer, std::vector<const Expr*>& values) {
    if (pattern.kind == Expr::Kind::Variable) values[pattern.id] = &finer;
    for (std::size_t i = 0; i < pattern.arguments.size(); ++i) {
      bind(pattern.arguments[i], finer.arguments[i], values);
    }
  }

  static Expr substitute(const Expr& expr, const std::vector<const Expr*>& values) {
    if (expr.kind == Expr::Kind::Variable) return *values[expr.id];
    Expr result = {expr.kind, expr.id, expr.sort, expr.constant, {}};
    for (const Expr& part : expr.arguments) result.arguments.push_back(substitute(part, values));
    return result;
  }

  const Calculus& calculus_;
  const Function& function_;
  std::vector<Place> places_;
  std::vector<Case> cases_;
};

Expr boolean(bool value) { return node(Expr::Kind::Constructor, value ? 1 : 0, SortId::Bool); }

Expr operation(Builtin builtin, const Expr& a, const Expr& b) {
  return node(Expr::Kind::Builtin, index(builtin), SortId::Bool, {a, b});
}

Expr add_variable(Equation& equation, SortId sort) {
  equation.variables.push_back({"_", sort});
  return node(Expr::Kind::Variable, equation.variables.size() - 1, sort);
}

}  // namespace

std::vector<Case> disjoint_cases(const Calculus& calculus, const Function& function) {
  return Splitter(calculus, function).cases();
}

Function equality_function(const Calculus& calculus, SortId sort) {
  Function function = {"== on " + calculus.sorts[sort].name, {sort, sort}};
  for (const ConstructorId id : calculus.sorts[sort].constructors) {
    const Expr bare = node(Expr::Kind::Constructor, index(id), sort);
    Equation equation = {{}, {bare, bare}, boolean(true)};
    for (const SortId part : calculus.constructors[id].parameters) {
      for (Expr& side : equation.patterns) side.arguments.push_back(add_variable(equation, part));
      const Expr test = operation(Builtin::Equal, equation.patterns[0].arguments.back(),
                                  equation.patterns[1].arguments.back());
      equation.body =
          equation.body.computes() ? operation(Builtin::And, equation.body, test) : test;
    }
    function.equations.push_back(std::move(equation));
  }
  Equation otherwise = {{}, {}, boolean(false)};
  otherwise.patterns = {add_variable(otherwise, sort), add_variable(otherwise, sort)};
  function.equations.push_back(std::move(otherwise));
  return function;
}

}  // namespace typecert::coq
