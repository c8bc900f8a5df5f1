#include "exporters/coq/reflection.hpp"

#include <algorithm>

#include "exporters/common/groups.hpp"
#include "exporters/coq/cases.hpp"
#include "exporters/coq/encoder.hpp"
#include "exporters/coq/plans.hpp"

namespace typecert::coq {
namespace {

using Kind = Plan::Line::Kind;

template <class Id>
std::string numeral(Id id) {
  return std::to_string(number(id));
}

std::string sort_list(const std::vector<SortId>& sorts) {
  Strings numerals;
  for (const SortId sort : sorts) numerals.push_back(numeral(sort));
  return "[" + join(numerals, "; ") + "]";
}

std::string list_definition(const std::string& name, const std::string& type,
                            const Strings& items) {
  return "\nDefinition " + name + " : list " + type + " := [\n  " + join(items, ";\n  ") + "].\n";
}

std::string entry(const std::string& number, const std::string& value) {
  return "  | " + number + " => " + value + "\n";
}

std::string by_number(const std::string& name, const std::string& type, const std::string& entries,
                      const std::string& otherwise) {
  return "\nDefinition " + name + " (n : positive) : " + type + " :=\n  match n with\n" + entries +
         entry("_", otherwise) + "  end.\n";
}

class Reflector {
 public:
  explicit Reflector(const Names& names) : names_(names) {
    std::vector<FunctionId> work;
    const auto note = [&](const Expr& part) {
      if (const auto called = callee(calculus_, part)) work.push_back(*called);
    };
    for (const Rule& rule : calculus_.rules) for_each_part(rule, note);
    while (!work.empty()) {
      const FunctionId id = work.back();
      work.pop_back();
      if (id == hash_function(calculus_) || cases_.contains(id)) continue;
      cases_[id] = disjoint_cases(calculus_, is_test(id) ? equality_function(calculus_, tested(id))
                                                         : calculus_.functions[id]);
      for (const Case& each : cases_[id]) for_each_part(each.body, note);
    }
  }

  [[nodiscard]] std::string text() const {
    return "(* The rules as data, and the proof that Rules.v has them. *)\n"
           "From Coq Require Import ZArith String List.\nFrom Typecert Require Builtins Rules.\n"
           "From Typecert Require Import Language.\nImport ListNotations.\n"
           "Local Open Scope positive_scope.\n" +
           sorts() + labellers() + constructors() + functions() + judgments() +
           "\n#[global] Instance the_model : model the_sorts :=\n"
           "  Build_model _ constructors functions judgments.\n" +
           strategy() + definitions() + rules();
  }

 private:
  [[nodiscard]] bool is_test(FunctionId id) const { return id > hash_function(calculus_); }
  [[nodiscard]] SortId tested(FunctionId id) const {
    return SortId{index(id) - index(test_function(calculus_, SortId{}))};
  }

  /// Gives each sort an example, made of the examples of sorts before it.
  [[nodiscard]] std::string examples() const {
    std::map<SortId, std::string> found = {
        {SortId::Bool, "false"}, {SortId::Int, "0%Z"}, {SortId::String, "EmptyString"}};
    const auto has_example = [&](SortId sort) { return found.contains(sort); };
    std::string text = "\n";
    while (found.size() < calculus_.sorts.size()) {
      for (std::uint32_t c = 0; c < calculus_.constructors.size(); ++c) {
        const Constructor& declared = calculus_.constructors[ConstructorId{c}];
        if (has_example(declared.sort) || !std::ranges::all_of(declared.parameters, has_example)) {
          continue;
        }
        Strings parts;
        for (const SortId part : declared.parameters) parts.push_back(found[part]);
        const std::string value = applied("Rules." + names_.constructors.at(c), parts).text;
        found[declared.sort] = "example_" + numeral(declared.sort);
        text += "Definition " + found[declared.sort] + " := " + value + ".\n";
      }
    }
    return text;
  }

  [[nodiscard]] std::string sorts() const {
    std::string entries;
    for (std::size_t s = index(SortId::String) + 1; s < calculus_.sorts.size(); ++s) {
      entries += entry(numeral(s), "Domain Rules." + names_.sorts.at(s) + " example_" + numeral(s));
    }
    return examples() + by_number("domains", "domain", entries, "Domain bool false") +
           "#[global] Instance the_sorts : sorts := domains.\n";
  }

  /// A derivation labels many terms with their sorts, and Coq reads a name faster than a numeral.
  [[nodiscard]] std::string labellers() const {
    std::string text = "\n";
    for (std::size_t s = index(SortId::Int); s < calculus_.sorts.size(); ++s) {
      text += "Definition sorted_" + numeral(s) +
              " (x : " + (s > index(SortId::String) ? "Rules." : "") + names_.sorts.at(s) +
              ") := @Sorted the_sorts " + numeral(s) + " x.\n";
    }
    return text;
  }

  static std::string operation(const std::vector<SortId>& parameters, SortId result,
                               const std::string& name) {
    return "@Operation the_sorts " + sort_list(parameters) + " " + numeral(result) + " " + name;
  }

  [[nodiscard]] std::string constructors() const {
    std::string entries;
    for (std::size_t c = index(ConstructorId::True) + 1; c < calculus_.constructors.size(); ++c) {
      const Constructor& declared = calculus_.constructors.at(c);
      entries += entry(numeral(c), operation(declared.parameters, declared.sort,
                                             "Rules." + names_.constructors.at(c)));
    }
    return by_number("constructors", "operation", entries, operation({}, SortId::Bool, "false"));
  }

  [[nodiscard]] std::string functions() const {
    std::string entries;
    for (const auto& defined : cases_) {
      const FunctionId id = defined.first;
      if (is_test(id)) {
        const Equality& lemmas = names_.equalities.at(tested(id));
        entries += entry(numeral(id), "Test " + numeral(tested(id)) + " Rules." + lemmas.test +
                                          " Rules." + lemmas.refl);
      } else {
        const Function& function = calculus_.functions[id];
        entries += entry(numeral(id), operation(function.parameters, function.result,
                                                "Rules." + names_.functions[id]));
      }
    }
    // So the one number that has a definition and no entry stands for `hash`.
    return by_number("functions", "operation", entries, "builtin_operation Hash");
  }

  [[nodiscard]] std::string judgments() const {
    std::string entries;
    for (std::size_t j = 0; j < calculus_.judgments.size(); ++j) {
      entries += entry(numeral(j), "@Relation the_sorts " +
                                       sort_list(calculus_.judgments.at(j).parameters) + " Rules." +
                                       names_.judgments.at(j));
    }
    return by_number("judgments", "relation", entries, "Relation [] False");
  }

  /// Has conversion unfold a caller before what it calls, so that it never runs a call that stands
  /// on both sides of an equation.
  [[nodiscard]] std::string strategy() const {
    std::vector<Strings> levels(1);
    std::map<FunctionId, std::size_t> heights;
    for (const auto& defined : cases_) {
      if (!is_test(defined.first)) continue;
      levels[0].push_back("Rules." + names_.equalities.at(tested(defined.first)).test);
    }
    for (const Group<FunctionId>& group : function_groups(calculus_)) {
      if (!cases_.contains(group.members[0])) continue;
      std::size_t height = 1;
      for (const FunctionId id : group.members) {
        for (const Equation& equation : calculus_.functions[id].equations) {
          for_each_part(equation.body, [&](const Expr& part) {
            if (const auto called = callee(calculus_, part)) {
              height = std::max(height, heights[*called] + 1);
            }
          });
        }
      }
      levels.resize(std::max(levels.size(), height + 1));
      for (const FunctionId id : group.members) {
        heights[id] = height;
        levels[height].push_back("Rules." + names_.functions[id]);
      }
    }
    std::string text =
        "\nLocal Strategy expand [the_sorts the_model domains constructors functions judgments].\n";
    for (std::size_t level = 0; level < levels.size(); ++level) {
      if (levels[level].empty()) continue;
      text +=
          "Local Strategy -" + std::to_string(level + 1) + " [" + join(levels[level], " ") + "].\n";
    }
    return text;
  }

  [[nodiscard]] std::string definition(FunctionId id, const std::vector<Case>& cases) const {
    Strings equations;
    for (const Case& each : cases) {
      Encoder encoder(calculus_, policy_, id);
      const std::string patterns = encoder.patterns(each.patterns);
      equations.push_back("Equation " + patterns + " " + encoder.expr(each.body));
    }
    const std::vector<Expr>& patterns = cases[0].patterns;
    const auto column = std::ranges::find(patterns, Expr::Kind::Constructor, &Expr::kind);
    return "Define " + numeral(id) + " " + std::to_string(column - patterns.begin()) + " [\n    " +
           join(equations, ";\n    ") + "]";
  }

  [[nodiscard]] std::string definitions() const {
    Strings items = {"Define " + numeral(hash_function(calculus_)) +
                     " 0 [Equation (P Bind P0) (Builtin Hash (E (Var 0) E0))]"};
    for (const auto& defined : cases_) items.push_back(definition(defined.first, defined.second));
    return list_definition("definitions", "definition", items) +
           "\nLemma definitions_right : definitions_hold definitions.\n"
           "Proof. exact_no_check (eq_refl (sides left_value definitions)). Qed.\n";
  }

  /// A rule's data, and the binders of its proof: the variables, then the hypotheses, in the order
  /// in which the plan comes to them.
  struct Encoded {
    std::string data;
    Strings binders;
  };

  [[nodiscard]] Encoded encode(RuleId id) const {
    const Rule& rule = calculus_.rules[id];
    const Plan plan = plan_rule(calculus_, rule);
    Encoder encoder(calculus_, policy_, {});
    std::vector<SortId> sorts;
    for (const std::size_t variable : plan.chosen) {
      encoder.bind(variable);
      sorts.push_back(rule.variables[variable].sort);
    }
    Encoded result = {"Rule " + numeral(id) + " " + numeral(rule.conclusion.judgment) + " " +
                          sort_list(sorts) + " " +
                          encoder.patterns(inputs(calculus_, rule.conclusion)),
                      {}};
    for (const Plan::Line& line : plan.lines) {
      result.data += "\n    (" + encode(rule, line, encoder);
      if (line.kind == Kind::Choose) continue;
      result.binders.push_back((line.kind == Kind::Premise ? "p" : "c") + numeral(line.index));
    }
    sorts.clear();
    for (auto v = encoder.bound().rbegin(); v != encoder.bound().rend(); ++v) {
      sorts.push_back(rule.variables[*v].sort);
      result.binders.insert(result.binders.begin(), "x" + numeral(*v));
    }
    result.data += "\n    (Conclude " + sort_list(sorts) + " " +
                   encoder.exprs(outputs(calculus_, rule.conclusion)) +
                   std::string(plan.lines.size() + 1, ')');
    return result;
  }

  std::string encode(const Rule& rule, const Plan::Line& line, Encoder& encoder) const {
    if (line.kind == Kind::Choose) {
      encoder.bind(line.index);
      return "Choose " + numeral(rule.variables[line.index].sort);
    }
    if (line.kind == Kind::Condition) {
      const Condition& condition = rule.conditions[line.index];
      const std::string value = encoder.expr(condition.value);
      return "Where " + numeral(condition.value.sort) + " " + value + " " +
             encoder.pattern(condition.pattern);
    }
    const Assertion& premise = rule.premises[line.index];
    const std::string given = encoder.exprs(inputs(calculus_, premise));
    return "Premise " + numeral(premise.judgment) + " " + given + " " +
           encoder.patterns(outputs(calculus_, premise));
  }

  /// The rule's constructor, applied in the order of Rules.v.
  [[nodiscard]] std::string proof(RuleId id, const Strings& binders) const {
    const Rule& rule = calculus_.rules[id];
    Strings arguments;
    for (std::size_t v = 0; v < rule.variables.size(); ++v) arguments.push_back("x" + numeral(v));
    for (std::size_t p = 0; p <= rule.premises.size(); ++p) {
      for (std::size_t c = 0; c < rule.conditions.size(); ++c) {
        if (rule.conditions[c].after_premises == p) arguments.push_back("c" + numeral(c));
      }
      if (p < rule.premises.size()) arguments.push_back("p" + numeral(p));
    }
    const std::string body = applied("Rules." + names_.rules[id], arguments).text;
    return "Proved (" + (binders.empty() ? "" : "fun " + join(binders, " ") + " => ") + body + ")";
  }

  [[nodiscard]] std::string rules() const {
    Strings data;
    Strings proofs;
    for (RuleId id = {}; id < calculus_.rules.next_id(); id = RuleId{index(id) + 1}) {
      const Encoded encoded = encode(id);
      data.push_back(encoded.data);
      proofs.push_back(proof(id, encoded.binders));
    }
    return list_definition("rules", "rule", data) + list_definition("proofs", "theorem", proofs) +
           "\nLemma rules_right : rules_hold rules proofs.\n"
           "Proof. exact_no_check (eq_refl (map statement proofs)). Qed.\n"
           "\nLemma rules_sorted : well_sorted rules.\n"
           "Proof. exact_no_check (eq_refl (map holds_at rules)). Qed.\n";
  }

  const Names& names_;
  const Calculus& calculus_ = names_.calculus;
  MemoPolicy policy_{calculus_};
  std::map<FunctionId, std::vector<Case>> cases_;
};

}  // namespace

std::string reflection_file(const Names& names) { return Reflector(names).text(); }

}  // namespace typecert::coq
