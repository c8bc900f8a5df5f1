#include "exporters/coq/rules.hpp"

#include <algorithm>

#include "exporters/common/outline.hpp"
#include "exporters/coq/equalities.hpp"
#include "exporters/coq/text.hpp"

namespace typecert::coq {
namespace {

constexpr std::size_t line_width = 100;

std::string arrows(const Names& names, const std::vector<SortId>& parameters,
                   const std::string& result) {
  std::string text;
  for (const SortId sort : parameters) text += names.sorts[sort] + " -> ";
  return text + result;
}

/// " (x y : a) (z : b)".
std::string binders(const Names& names, const Strings& variables,
                    const std::vector<SortId>& sorts) {
  std::string text;
  for (std::size_t i = 0; i < sorts.size(); ++i) {
    text += (i == 0 || sorts[i - 1] != sorts[i] ? " (" : " ") + variables[i];
    if (i + 1 == sorts.size() || sorts[i + 1] != sorts[i])
      text += " : " + names.sorts[sorts[i]] + ")";
  }
  return text;
}

/// Defines one function by a `match` on those arguments that some equation takes apart. The others
/// are plain parameters, named after the equations' variables.
class FunctionDefiner {
 public:
  FunctionDefiner(const Names& names, FunctionId id)
      : names_(names), id_(id), function_(names.calculus.functions[id]) {
    for (std::size_t i = 0; i < function_.parameters.size(); ++i) {
      const bool matched = std::ranges::any_of(function_.equations, [&](const Equation& equation) {
        return equation.patterns[i].kind != Expr::Kind::Variable;
      });
      if (matched) matched_.push_back(i);
      parameters_.push_back(
          scope_.take_variable(matched ? "arg" + std::to_string(i + 1) : name(i)));
    }
  }

  [[nodiscard]] std::string text() const {
    std::string text = names_.functions[id_] + binders(names_, parameters_, function_.parameters);
    if (function_.decreasing) text += " {struct " + parameters_[*function_.decreasing] + "}";
    text += " : " + names_.sorts[function_.result] + " :=\n  ";
    if (matched_.empty()) {
      const Equation& only = function_.equations[0];
      return text + body(printer(only), only.body, "\n  ");
    }
    Strings subjects;
    for (const std::size_t i : matched_) subjects.push_back(parameters_[i]);
    text += "match " + join(subjects, ", ") + " with\n";
    for (const Equation& equation : function_.equations) text += clause(equation);
    return text + "  end";
  }

 private:
  [[nodiscard]] std::string name(std::size_t position) const {
    for (const Equation& equation : function_.equations) {
      const std::string& own = equation.variables[equation.patterns[position].id].name;
      if (own != "_") return own;
    }
    return "_";
  }

  [[nodiscard]] ExprPrinter printer(const Equation& equation) const {
    Strings variables(equation.variables.size(), "_");
    for (std::size_t i = 0; i < parameters_.size(); ++i) {
      if (std::ranges::count(matched_, i) == 0) variables[equation.patterns[i].id] = parameters_[i];
    }
    Scope scope(&scope_);
    for_each_part(equation.body, [&](const Expr& part) {
      if (part.kind != Expr::Kind::Variable || variables[part.id] != "_") return;
      variables[part.id] = scope.take_variable(equation.variables[part.id].name);
    });
    return {names_, variables};
  }

  /// A long chain of `if`s gets a line for each.
  static std::string body(const ExprPrinter& print, const Expr& expr, const std::string& newline) {
    std::string text = print(expr).text;
    if (text.size() + newline.size() <= line_width) return text;
    text.clear();
    const Expr* rest = &expr;
    for (; rest->kind == Expr::Kind::If; rest = &rest->arguments[2]) {
      text += "if " + print(rest->arguments[0]).at(Comparison) + " then " +
              print(rest->arguments[1]).at(Comparison) + newline + "else ";
    }
    return text + print(*rest).text;
  }

  [[nodiscard]] std::string clause(const Equation& equation) const {
    const ExprPrinter print = printer(equation);
    Strings patterns;
    for (const std::size_t i : matched_) patterns.push_back(print(equation.patterns[i]).text);
    const std::string left = "  | " + join(patterns, ", ") + " =>";
    const std::string newline = "\n      ";
    const std::string right = body(print, equation.body, newline);
    return left + (left.size() + right.size() < line_width ? " " : newline) + right + "\n";
  }

  const Names& names_;
  FunctionId id_;
  const Function& function_;
  Scope scope_{&names_.globals};
  Strings parameters_;
  std::vector<std::size_t> matched_;
};

std::string define_rule(const Names& names, RuleId id) {
  const Rule& rule = names.calculus.rules[id];
  const ExprPrinter print{names, names.variables(rule.variables)};
  const auto assertion = [&](const Assertion& asserted) {
    return print.call(names.judgments[asserted.judgment], asserted.arguments).text;
  };
  Strings lines;
  for (std::size_t premises = 0; premises <= rule.premises.size(); ++premises) {
    for (const Condition& condition : rule.conditions) {
      if (condition.after_premises != premises) continue;
      lines.push_back(print(condition.value).at(Operand) + " = " +
                      print(condition.pattern).at(Operand));
    }
    lines.push_back(
        assertion(premises < rule.premises.size() ? rule.premises[premises] : rule.conclusion));
  }
  std::vector<SortId> sorts;
  sorts.reserve(rule.variables.size());
  for (const Variable& variable : rule.variables) sorts.push_back(variable.sort);
  const std::string all =
      sorts.empty() ? "" : " forall" + binders(names, print.variables, sorts) + ",";
  return "  | " + names.rules[id] + " :" + all + "\n      " + join(lines, " ->\n      ");
}

/// Writes the sections of an outline.
class Writer {
 public:
  Writer(const Names& names, const Commentary& commentary)
      : names_(names), commentary_(commentary) {}

  std::string text() && {
    for (const Section& section : outline(calculus_, commentary_)) {
      std::visit([this](const auto& each) { this->write(each); }, section);
    }
    write_tests();
    return std::move(text_);
  }

 private:
  void write(const Commentary::Passage& passage) {
    text_ += "\n" + comment((passage.names_file ? "* " : "") + passage.text);
  }

  void write(const Group<SortId>& group) {
    write_group("Inductive", group, calculus_.sorts);
    if (names_.equalities.contains(group.members[0])) untested_.push_back(group);
  }

  void write(const Group<FunctionId>& group) {
    for (const FunctionId id : group.members) {
      for (const Equation& equation : calculus_.functions[id].equations) {
        for_each_part(equation.body, [&](const Expr& part) { provide_test(part); });
      }
    }
    write_group(group.recursive ? "Fixpoint" : "Definition", group, calculus_.functions);
  }

  void write(const Group<JudgmentId>& group) {
    for (const JudgmentId id : group.members) {
      for (const RuleId rule : rules_[id]) {
        for_each_part(calculus_.rules[rule], [&](const Expr& part) { provide_test(part); });
      }
    }
    write_group("Inductive", group, calculus_.judgments);
  }

  template <class Id, class Declared>
  void write_group(const std::string& keyword, const Group<Id>& group,
                   const Table<Id, Declared>& declared) {
    for (const Id id : group.members) {
      text_ += "\n" + comment(commentary_.of(declared[id].name).comment) +
               (id == group.members[0] ? keyword : "with") + " " + define(id);
    }
    text_ += ".\n";
  }

  [[nodiscard]] std::string line_for(const std::string& name) const {
    return "\n" + comment(commentary_.of(name).comment, 2);
  }

  [[nodiscard]] std::string define(SortId sort) const {
    std::string text = names_.sorts[sort] + " : Set :=";
    for (const ConstructorId id : calculus_.sorts[sort].constructors) {
      const Constructor& made = calculus_.constructors[id];
      text += line_for(made.name) + "  | " + names_.constructors[id] + " : " +
              arrows(names_, made.parameters, names_.sorts[sort]);
    }
    return text;
  }

  [[nodiscard]] std::string define(FunctionId id) const {
    return FunctionDefiner(names_, id).text();
  }

  [[nodiscard]] std::string define(JudgmentId id) const {
    std::string text = names_.judgments[id] + " : " +
                       arrows(names_, calculus_.judgments[id].parameters, "Prop :=");
    for (const RuleId rule : rules_[id]) {
      text += line_for(calculus_.rules[rule].name) + define_rule(names_, rule);
    }
    return text;
  }

  /// Equality tests are of no interest to a reader, so they are kept together, and put off until
  /// one is needed.
  void provide_test(const Expr& expr) {
    if (expr.kind != Expr::Kind::Builtin || Builtin{expr.id} != Builtin::Equal) return;
    const auto has_sort = [&](const Group<SortId>& group) {
      return std::ranges::count(group.members, expr.arguments[0].sort) > 0;
    };
    if (std::ranges::any_of(untested_, has_sort)) write_tests();
  }

  void write_tests() {
    if (untested_.empty()) return;
    text_ +=
        "\n(* begin hide *)\n(* Derived: the tests for == on the sorts above, each proved to "
        "decide equality. *)\n";
    for (const Group<SortId>& group : untested_) text_ += "\n" + define_equalities(names_, group);
    text_ += "(* end hide *)\n";
    untested_.clear();
  }

  const Names& names_;
  const Calculus& calculus_ = names_.calculus;
  const Commentary& commentary_;
  Table<JudgmentId, std::vector<RuleId>> rules_ = rules_by_judgment(calculus_);
  std::vector<Group<SortId>> untested_;  ///< Defined, and still without the tests that they need.
  std::string text_;
};

}  // namespace

std::string rules_file(const Names& names, const Commentary& commentary) {
  const Calculus& calculus = names.calculus;
  return "(* The calculus " + Scope().take(calculus.name) + ", version " +
         std::to_string(calculus.version) + ". Generated from the rules with SHA-256\n   " +
         calculus.sha256 + ". *)\nFrom Coq Require Export ZArith String.\n" +
         "From Typecert Require Builtins.\n" + std::string(open_scopes) +
         Writer(names, commentary).text();
}

}  // namespace typecert::coq
