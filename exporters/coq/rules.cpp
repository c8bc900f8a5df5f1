#include "exporters/coq/rules.hpp"

#include <algorithm>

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

std::string define_sort(const Names& names, SortId sort) {
  std::string text = names.sorts[sort] + " : Set :=";
  for (const ConstructorId id : names.calculus.sorts[sort].constructors) {
    text += "\n  | " + names.constructors[id] + " : " +
            arrows(names, names.calculus.constructors[id].parameters, names.sorts[sort]);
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
  return "\n  | " + names.rules[id] + " :" + all + "\n      " + join(lines, " ->\n      ");
}

template <class Id, class Define>
std::string define_group(const std::string& keyword, const Group<Id>& group, const Define& define) {
  Strings members;
  for (const Id id : group.members) members.push_back(define(id));
  return "\n" + keyword + " " + join(members, "\nwith ") + ".\n";
}

}  // namespace

std::string rules_file(const Names& names) {
  const Calculus& calculus = names.calculus;
  std::string text = "(* The calculus " + Scope().take(calculus.name) + ", version " +
                     std::to_string(calculus.version) +
                     ". Generated from the rules with SHA-256\n   " + calculus.sha256 +
                     ". *)\nFrom Coq Require Export ZArith String.\n" +
                     "From Typecert Require Builtins.\n" + std::string(open_scopes);
  const std::vector<Group<SortId>> sorts = sort_groups(calculus);
  text += "\n(** * Sorts *)\n";
  for (const Group<SortId>& group : sorts) {
    text += define_group("Inductive", group, [&](SortId id) { return define_sort(names, id); });
  }
  text += "\n(** * Equality tests *)\n";
  for (const Group<SortId>& group : sorts) {
    if (names.equalities.contains(group.members[0])) text += "\n" + define_equalities(names, group);
  }
  text += "\n(** * Functions *)\n";
  for (const Group<FunctionId>& group : function_groups(calculus)) {
    text += define_group(group.recursive ? "Fixpoint" : "Definition", group,
                         [&](FunctionId id) { return FunctionDefiner(names, id).text(); });
  }
  text += "\n(** * Judgments *)\n";
  const Table<JudgmentId, std::vector<RuleId>> rules = rules_by_judgment(calculus);
  for (const Group<JudgmentId>& group : judgment_groups(calculus)) {
    text += define_group("Inductive", group, [&](JudgmentId id) {
      std::string definition =
          names.judgments[id] + " : " + arrows(names, calculus.judgments[id].parameters, "Prop :=");
      for (const RuleId rule : rules[id]) definition += define_rule(names, rule);
      return definition;
    });
  }
  return text;
}

}  // namespace typecert::coq
