#include "exporters/common/outline.hpp"
#include "exporters/hol_light/data.hpp"

namespace typecert::hol_light {
namespace {

/// The items as `write` gives them, each after `lead`.
template <class Items, class Write>
std::string each(const Items& items, const Write& write, const std::string& lead = " ") {
  std::string text;
  for (const auto& item : items) text += lead + write(item);
  return text;
}

template <class Items, class Write>
std::string group(const Items& items, const Write& write, const std::string& lead = " ") {
  return "(" + (items.empty() ? "" : each(items, write, lead).substr(lead.size())) + ")";
}

const char* builtin_name(Builtin builtin) {
  switch (builtin) {
    case Builtin::Or: return "#or";
    case Builtin::And: return "#and";
    case Builtin::Not: return "#not";
    case Builtin::Equal: return "#equal";
    case Builtin::Less: return "#less";
    case Builtin::LessEqual: return "#less-equal";
    case Builtin::Add: return "#add";
    case Builtin::Subtract: return "#subtract";
    case Builtin::Multiply: return "#multiply";
    case Builtin::Divide: return "#divide";
    case Builtin::Modulo: return "#modulo";
    case Builtin::Concat: return "#concat";
    case Builtin::Size: return "#size";
    case Builtin::Byte: return "#byte";
    case Builtin::Slice: return "#slice";
    case Builtin::Chr: return "#chr";
    case Builtin::Precedes: return "#precedes";
    case Builtin::Hash: return "#hash";
  }
  throw std::logic_error("an unknown built-in");
}

using Variables = std::vector<Variable>;

/// The number keeps wildcards apart, and keeps every variable from a constant's name.
std::string variable(const Variables& variables, std::size_t number) {
  return word(variables[number].name) + "#" + std::to_string(number);
}

struct Writer {
  const Calculus& calculus;
  const Commentary& commentary;
  Table<JudgmentId, std::vector<RuleId>> rules = rules_by_judgment(calculus);

  /// Starts a line for a declaration, after its comment.
  [[nodiscard]] std::string line_for(const std::string& name, std::size_t indent) const {
    return "\n" + comment(commentary.of(name).comment, indent) + std::string(indent, ' ');
  }

  [[nodiscard]] std::string sort_name(SortId id) const { return word(calculus.sorts[id].name); }
  [[nodiscard]] std::string sort_names(const std::vector<SortId>& ids) const {
    return group(ids, [&](SortId id) { return sort_name(id); });
  }

  [[nodiscard]] std::string declarations(const Variables& variables) const {
    std::size_t number = 0;
    return group(variables, [&](const Variable& declared) {
      return "(" + variable(variables, number++) + " " + sort_name(declared.sort) + ")";
    });
  }

  [[nodiscard]] std::string applied(const std::string& head, const std::vector<Expr>& operands,
                                    const Variables& variables) const {
    return "(" + head + each(operands, [&](const Expr& e) { return expr(e, variables); }) + ")";
  }

  [[nodiscard]] std::string expr(const Expr& e, const Variables& variables) const {
    const auto with = [&](const std::string& head) {
      return applied(head, e.arguments, variables);
    };
    switch (e.kind) {
      case Expr::Kind::Variable: return variable(variables, e.id);
      case Expr::Kind::Literal: return literal(calculus.constants, e.constant);
      case Expr::Kind::Constructor:
        return with(word(calculus.constructors[ConstructorId{e.id}].name));
      case Expr::Kind::Call: return with(word(calculus.functions[FunctionId{e.id}].name));
      case Expr::Kind::Builtin: return with(builtin_name(Builtin{e.id}));
      case Expr::Kind::If: return with("#if");
    }
    throw std::logic_error("an unknown kind of expression");
  }

  /// (name (constructor sort...)...)
  [[nodiscard]] std::string declaration(SortId id) const {
    const auto constructor = [&](ConstructorId c) {
      const Constructor& made = calculus.constructors[c];
      return line_for(made.name, 4) + "(" + word(made.name) +
             each(made.parameters, [&](SortId s) { return sort_name(s); }) + ")";
    };
    return "(" + sort_name(id) + each(calculus.sorts[id].constructors, constructor, "") + ")";
  }

  /// (name (sort...) sort (decreasing?) (variables (pattern...) body)...)
  [[nodiscard]] std::string declaration(FunctionId id) const {
    const Function& function = calculus.functions[id];
    const auto equation = [&](const Equation& e) {
      const auto write = [&](const Expr& part) { return expr(part, e.variables); };
      return "(" + declarations(e.variables) + "\n     " + group(e.patterns, write) + "\n     " +
             write(e.body) + ")";
    };
    return "(" + word(function.name) + " " + sort_names(function.parameters) + " " +
           sort_name(function.result) + " (" +
           (function.decreasing ? std::to_string(*function.decreasing) : "") + ")" +
           each(function.equations, equation, "\n    ") + ")";
  }

  /// (name witnesses variables (premise...) ((value pattern)...) conclusion)
  [[nodiscard]] std::string declaration(RuleId id) const {
    const Rule& rule = calculus.rules[id];
    const auto assertion = [&](const Assertion& a) {
      return applied(word(calculus.judgments[a.judgment].name), a.arguments, rule.variables);
    };
    const auto condition = [&](const Condition& c) {
      return "(" + expr(c.value, rule.variables) + " " + expr(c.pattern, rule.variables) + ")";
    };
    return "(" + word(rule.name) + " " + std::to_string(rule.witnesses) + " " +
           declarations(rule.variables) + "\n     " + group(rule.premises, assertion, "\n      ") +
           "\n     " + group(rule.conditions, condition, "\n      ") + "\n     " +
           assertion(rule.conclusion) + ")";
  }

  /// (name claim|judgment (sort...) rule...)
  [[nodiscard]] std::string declaration(JudgmentId id) const {
    const Judgment& judgment = calculus.judgments[id];
    const auto rule = [&](RuleId r) {
      return line_for(calculus.rules[r].name, 4) + declaration(r);
    };
    return "(" + word(judgment.name) + (judgment.is_claim ? " claim " : " judgment ") +
           sort_names(judgment.parameters) + each(rules[id], rule, "") + ")";
  }

  template <class Id, class Declared>
  [[nodiscard]] std::string declarations(const std::string& kind, const Group<Id>& one,
                                         const Table<Id, Declared>& declared) const {
    const auto member = [&](Id id) { return line_for(declared[id].name, 2) + declaration(id); };
    return "(" + kind + each(one.members, member, "") + ")";
  }

  std::string operator()(const Commentary::Passage& passage) const {
    return "\n" + comment(passage.names_file ? "=== " + passage.text + " ===" : passage.text);
  }
  std::string operator()(const Group<SortId>& one) const {
    return declarations("sorts", one, calculus.sorts);
  }
  std::string operator()(const Group<FunctionId>& one) const {
    return declarations("functions", one, calculus.functions);
  }
  std::string operator()(const Group<JudgmentId>& one) const {
    return declarations("judgments", one, calculus.judgments);
  }
};

}  // namespace

std::vector<std::string> calculus_data(const Calculus& calculus, const Commentary& commentary) {
  const Writer writer = {calculus, commentary};
  std::vector<std::string> data;
  for (const Section& section : outline(calculus, commentary)) {
    data.push_back(std::visit(writer, section));
  }
  return data;
}

}  // namespace typecert::hol_light
