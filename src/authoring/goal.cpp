#include "src/authoring/goal.hpp"

#include <algorithm>
#include <utility>

#include "src/authoring/parse.hpp"
#include "src/support/stack.hpp"

namespace typecert {
namespace authoring {
namespace {

/// The rule that has this name, in the author's spelling or the expansion's.
std::optional<RuleId> rule_named(const Calculus& calculus, std::string name) {
  std::ranges::replace(name, '-', '_');
  const auto found = calculus.names.find(name);
  if (found == calculus.names.end() || found->second.kind != Calculus::Name::Kind::Rule) return {};
  return RuleId{found->second.id};
}

/// Parses by the formats of a loaded calculus, so it serves plain and rich rule files alike.
class GoalReader {
 public:
  GoalReader(const Calculus& calculus, const Wording& wording, Terms& terms, const Text& text)
      : calculus_(calculus),
        shown_(wording.renamed ? *wording.renamed : calculus),
        wording_(wording),
        terms_(terms),
        text_(text),
        passage_(Passage::of(text, notation_has_hash())) {}

  Question question() {
    const std::size_t by = hint_start();
    Question result{assertion(by), {}};
    if (by < passage_.text.size()) {
      at_ = passage_.skip(passage_.name_end(by));
      result.hint = hint(result.assertion.judgment);
      if (at_ < passage_.text.size()) passage_.expected(at_, "the end of the goal");
    }
    result.variables = std::move(variables_);
    return result;
  }

  Expr expression() {
    const Tree tree = parse_whole(grammar(), passage_, Names::Strings, {});
    const Type& result = tree.meaning->result;
    const auto sort = calculus_.names.find(result.has_label() ? result.label() : result.name);
    if (sort == calculus_.names.end()) tree.extent.reject("expected a call of a function");
    Expr expr = convert(tree, SortId{sort->second.id});
    if (!variables_.empty()) tree.extent.reject("a call cannot hold unknowns");
    return expr;
  }

 private:
  [[nodiscard]] bool notation_has_hash() const {
    const auto has_hash = [](const auto& declared) {
      return declared.notation.format.value_or("").find('#') != std::string::npos;
    };
    return std::ranges::any_of(calculus_.constructors, has_hash) ||
           std::ranges::any_of(calculus_.judgments, has_hash);
  }

  // The grammar

  [[nodiscard]] Type type_of(SortId id, int depth = 0) const {
    constexpr int deepest = 8;  // A list may be of itself.
    const Sort& sort = calculus_.sorts[id];
    if (!sort.is_list) return Type::named(sort.name);
    const SortId element = calculus_.constructors[sort.constructors[1]].parameters[0];
    return Type::list(depth < deepest ? type_of(element, depth + 1) : Type{},
                      Type::named(sort.name));
  }

  const Meaning* mean(Form form, const std::string& name, const std::vector<SortId>& parameters,
                      Type result, std::size_t id) {
    Meaning meaning{form, name, {}, std::move(result), id};
    for (const SortId parameter : parameters) meaning.parameters.push_back(type_of(parameter));
    const Meaning* kept = grammar_.mean(std::move(meaning));
    grammar_.add_applied(kept, name);
    return kept;
  }

  const Grammar& grammar() {
    if (std::exchange(has_grammar_, true)) return grammar_;
    for (const Sort& sort : calculus_.sorts) {
      if (sort.separator) grammar_.separators[sort.name] = words_of(*sort.separator);
    }
    for (std::uint32_t id = index(ConstructorId::True) + 1; id < calculus_.constructors.size();
         ++id) {
      const Constructor& each = calculus_.constructors[ConstructorId{id}];
      if (calculus_.sorts[each.sort].is_list) continue;
      grammar_.add_notation(
          mean(Form::Constructor, each.name, each.parameters, type_of(each.sort), id),
          each.notation);
    }
    for (std::uint32_t id = 0; id < calculus_.functions.size(); ++id) {
      const Function& each = shown_.functions[FunctionId{id}];
      const Meaning* meaning =
          mean(Form::Call, each.name, each.parameters, type_of(each.result), id);
      const auto notation = wording_.function_notations.find(FunctionId{id});
      const bool is_offered =
          each.name == "subst" || !wording_.generated_functions.contains(FunctionId{id});
      if (notation != wording_.function_notations.end() && is_offered) {
        grammar_.add_notation(meaning, notation->second, 1);
      }
    }
    for (std::uint32_t id = 0; id < calculus_.judgments.size(); ++id) {
      const Judgment& each = calculus_.judgments[JudgmentId{id}];
      const Meaning* meaning =
          mean(Form::Judgment, each.name, each.parameters, judgment_type(), id);
      if (wording_.generated_judgments.contains(JudgmentId{id})) continue;
      grammar_.add_notation(meaning, each.notation);
    }
    return grammar_;
  }

  // The judgment

  /// The judgment whose name and a parenthesis start the goal.
  [[nodiscard]] const Judgment* applied_judgment() const {
    const std::size_t at = passage_.skip(0);
    const auto found = calculus_.names.find(passage_.name_at(at));
    if (found == calculus_.names.end() || found->second.kind != Calculus::Name::Kind::Judgment ||
        !passage_.has(passage_.skip(passage_.name_end(at)), "(")) {
      return nullptr;
    }
    return &calculus_.judgments[JudgmentId{found->second.id}];
  }

  /// A bare name is a variable in the plain form and a string in notation, so a goal that starts
  /// like a plain one is not read in the other way unless it shows that it is meant so.
  Assertion assertion(std::size_t end) {
    const Passage stated = passage_.part(0, end);
    bool has_mark = false;
    for (std::size_t at = 0; at < end; at = stated.token_end(at)) {
      has_mark = has_mark || stated.text[at] == '?';
    }
    try {
      Text alone = {text_.name, text_.content.substr(0, end)};
      if (end < text_.content.size()) alone.content += '\n';
      ParsedAssertion plain = parse_assertion(calculus_, terms_, alone);
      variables_ = std::move(plain.variables);
      return plain.assertion;
    } catch (const Error&) {
      const Judgment* named = applied_judgment();
      if (named != nullptr && !has_mark &&
          !named->notation.format.value_or("").starts_with(named->name)) {
        throw;
      }
    }
    const Tree tree = parse_whole(grammar(), stated, Names::Strings, judgment_type());
    const JudgmentId id{static_cast<std::uint32_t>(tree.meaning->id)};
    return {id, convert_parts(tree, calculus_.judgments[id].parameters)};
  }

  std::vector<Expr> convert_parts(const Tree& tree, const std::vector<SortId>& sorts) {
    std::vector<Expr> parts;
    for (const Tree& part : tree.parts) parts.push_back(convert(part, sorts[parts.size()]));
    return parts;
  }

  Expr convert(const Tree& tree, SortId sort) {
    const Nested guard;
    const Sort& wanted = calculus_.sorts[sort];
    const auto id = static_cast<std::uint32_t>(tree.meaning->id);
    if (!may_equal(tree.meaning->result, type_of(sort)) || tree.form() == Form::Operator) {
      tree.extent.reject("expected a phrase of the sort " + wanted.name);
    }
    switch (tree.form()) {
      case Form::Variable: return unknown(tree, sort);
      case Form::Number:
        return {Expr::Kind::Literal, 0, sort, terms_.make_integer(mpz_class(tree.text, 10)), {}};
      case Form::String: return {Expr::Kind::Literal, 0, sort, terms_.make_string(tree.text), {}};
      case Form::Call:
        return {Expr::Kind::Call, id, sort, TermId::None,
                convert_parts(tree, calculus_.functions[FunctionId{id}].parameters)};
      case Form::Nil: return construct(tree, wanted.constructors[0]);
      case Form::Cons: return construct(tree, wanted.constructors[1]);
      default: return construct(tree, ConstructorId{id});
    }
  }

  Expr construct(const Tree& tree, ConstructorId id) {
    const Constructor& constructor = calculus_.constructors[id];
    Expr expr{Expr::Kind::Constructor, index(id), constructor.sort, TermId::None,
              convert_parts(tree, constructor.parameters)};
    std::vector<TermId> constants;
    for (const Expr& argument : expr.arguments) {
      if (argument.constant == TermId::None) return expr;
      constants.push_back(argument.constant);
    }
    expr.constant = terms_.make(id, constants);
    return expr;
  }

  Expr unknown(const Tree& tree, SortId sort) {
    const auto known = tree.text == "_" ? variables_.end()
                                        : std::ranges::find(variables_, tree.text, &Variable::name);
    const auto number = static_cast<std::uint32_t>(known - variables_.begin());
    if (known == variables_.end()) variables_.push_back({tree.text, sort});
    if (variables_[number].sort != sort) {
      tree.extent.reject("expected the sort " + calculus_.sorts[sort].name + ", but ?" + tree.text +
                         " has the sort " + calculus_.sorts[variables_[number].sort].name);
    }
    return {Expr::Kind::Variable, number, sort, TermId::None, {}};
  }

  // The partial derivation

  /// Where `by` stands outside all brackets, or else the end. If the notation has that word too, a
  /// rule's name must follow it.
  [[nodiscard]] std::size_t hint_start() {
    const std::string& text = passage_.text;
    int depth = 0;
    for (std::size_t at = 0; at < text.size(); at = passage_.token_end(at)) {
      depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
      if (depth != 0 || passage_.name_at(at) != "by" || (at > 0 && text[at - 1] == '?')) continue;
      const std::size_t name = passage_.skip(passage_.name_end(at));
      const std::size_t end = passage_.rule_name_end(name);
      if (rule_named(calculus_, text.substr(name, end - name)) ||
          (end > name && !grammar().words.contains("by"))) {
        return at;
      }
    }
    return text.size();
  }

  bool accept(std::string_view word) {
    if (!passage_.has(at_, word)) return false;
    at_ = passage_.skip(at_ + word.size());
    return true;
  }
  void expect(std::string_view word) {
    if (!accept(word)) passage_.expected(at_, "'" + std::string(word) + "'");
  }
  Word take(std::size_t end, const std::string& what) {
    if (end == at_) passage_.expected(at_, what);
    Word word{passage_.text.substr(at_, end - at_), passage_.extent(at_, end)};
    at_ = passage_.skip(end);
    return word;
  }

  Hint hint(JudgmentId judgment) {
    const Nested guard;
    const Word name = take(passage_.rule_name_end(at_), "the name of a rule, or _");
    if (name.text == "_") return {};
    const std::optional<RuleId> id = rule_named(calculus_, name.text);
    if (!id) name.extent.reject("there is no rule '" + name.text + "'");
    const Rule& rule = shown_.rules[*id];
    if (rule.conclusion.judgment != judgment) {
      name.extent.reject("expected a rule for " + calculus_.judgments[judgment].name +
                         ", but this concludes " +
                         calculus_.judgments[rule.conclusion.judgment].name);
    }
    Hint result{id};
    if (accept("[")) {
      do {
        result.values.push_back(value(rule));
      } while (accept(","));
      expect("]");
    }
    if (!accept("(") || accept(")")) return result;
    do {
      if (result.premises.size() == rule.premises.size()) {
        name.extent.reject("this rule has only " + std::to_string(rule.premises.size()) +
                           " premise(s); side conditions do not count");
      }
      result.premises.push_back(hint(rule.premises[result.premises.size()].judgment));
    } while (accept(","));
    expect(")");
    return result;
  }

  std::pair<std::uint32_t, Expr> value(const Rule& rule) {
    const Word name = take(passage_.name_end(at_), "a variable of the rule");
    const auto variable = std::ranges::find(rule.variables, name.text, &Variable::name);
    if (variable == rule.variables.end() || name.text == "_") {
      name.extent.reject(rule.name + " has no variable '" + name.text + "'");
    }
    expect("=");
    const Tree tree = parse_phrase(
        grammar(), passage_, Names::Strings, type_of(variable->sort), at_, [&](std::size_t end) {
          const std::size_t next = passage_.skip(std::min(end + 1, passage_.text.size()));
          return passage_.has(end, "]") ||
                 (passage_.has(end, ",") &&
                  passage_.has(passage_.skip(passage_.name_end(next)), "="));
        });
    return {static_cast<std::uint32_t>(variable - rule.variables.begin()),
            convert(tree, variable->sort)};
  }

  const Calculus& calculus_;
  const Calculus& shown_;
  const Wording& wording_;
  Terms& terms_;
  const Text& text_;
  Passage passage_;
  Grammar grammar_;
  bool has_grammar_ = false;
  std::size_t at_ = 0;
  std::vector<Variable> variables_;
};

}  // namespace
}  // namespace authoring

Question read_goal(const Rules& rules, Terms& terms, const Text& text) {
  return authoring::GoalReader(*rules.calculus, rules.wording, terms, text).question();
}

Expr read_expression(const Calculus& calculus, Terms& terms, const Text& text) {
  return authoring::GoalReader(calculus, {}, terms, text).expression();
}

}  // namespace typecert
