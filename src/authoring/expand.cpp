#include "src/authoring/expand.hpp"

#include <algorithm>

#include "src/authoring/inference.hpp"
#include "src/authoring/parse.hpp"
#include "src/authoring/premises.hpp"

namespace typecert::authoring {
namespace {

/// A function that nothing calls is checked with strings for its `'a`.
Type at_strings(Type type) {
  if (type.is(Type::Kind::Variable)) return string_type();
  for (std::size_t at = 0; at + 1 < type.parts.size(); ++at) {
    type.parts[at] = at_strings(type.parts[at]);
  }
  if (type.has_label() && type.parts.back().is(Type::Kind::Variable)) type.parts.back() = {};
  return type;
}

class Expander {
 public:
  explicit Expander(const Document& document) : document_(document), definitions_(document) {}

  Expansion expand(const Text* trial) {
    std::string text = "# The expansion of a richer rule file, written by 'typecert rules'.\n";
    text +=
        "calculus " + written(document_.name) + " version " + written(document_.version) + "\n\n";
    for (const SortDeclaration& sort : document_.sorts) text += declare(sort);
    for (std::size_t id = 0; id < document_.functions.size(); ++id) {
      if (definitions_.functions[id].meaning->variables() == 0) request(id);
    }
    write_pending();
    const std::string judgments = write_judgments();
    if (trial != nullptr) write_trial(*trial);
    write_pending();
    for (std::size_t id = 0; id < document_.functions.size(); ++id) {
      if (!written_.contains(id)) request(id);
      write_pending();
    }
    check_recursion(expressions_.calls);
    text += own_functions_ + judgments;
    for (const Word& view : document_.views) text += written(view) + "\n\n";
    return out_.finish(text);
  }

 private:
  std::string written(const Word& word) {
    if (std::ranges::any_of(word.text, [](char c) { return c >= 0 && c < '\t'; })) {
      word.extent.reject("a rule file cannot hold a control character here");
    }
    return out_.mark(word.extent) + word.text;
  }

  std::string declare(const SortDeclaration& sort) {
    if (sort.definition) {
      out_.shape(definitions_.sort({sort.name}));
      return "";
    }
    std::string text = "sort " + written(sort.name) + " =\n";
    const std::vector<Variant>& variants = definitions_.variants.at(sort.name.text);
    for (std::size_t at = 0; at < variants.size(); ++at) {
      const ConstructorText& constructor = sort.constructors[at];
      Texts parts;
      for (const Type& part : variants[at].parts) parts.push_back(out_.shape(part).name);
      text += "  | " + construct({written(constructor.name)}, parts) +
              notation_text(constructor.notation) + "\n";
    }
    return text + "\n";
  }

  void request(std::size_t function) {
    const Meaning& meaning = *definitions_.functions[function].meaning;
    std::vector<Type> parameters;
    for (const Type& type : meaning.parameters) {
      parameters.push_back(definitions_.settled(at_strings(type)));
    }
    out_.instance(function, parameters, definitions_.settled(at_strings(meaning.result)));
  }

  void write_pending() {
    for (; !out_.pending.empty(); out_.pending.pop_front()) write_function(out_.pending.front());
  }

  void write_function(const Instance& instance) {
    const auto& [text, meaning, in_library] = definitions_.functions[instance.function];
    const Grammar& grammar = in_library ? definitions_.library_grammar : definitions_.grammar;
    const auto [parsed, is_new] = written_.try_emplace(instance.function);
    if (is_new) parsed->second = parse_statements(grammar, text->equations, equation_type());
    Output::Equations equations;
    for (Tree equation : parsed->second) {
      Tree& left = equation.parts[0];
      Tree& body = equation.parts[1];
      if (left.meaning != meaning) left.extent.reject("expected an equation for " + meaning->name);
      Inference sorts(definitions_, grammar);
      std::vector<const Tree*> patterns;
      for (Tree& pattern : left.parts) {
        sorts.check(pattern, instance.parameters[patterns.size()]);
        patterns.push_back(&pattern);
      }
      sorts.check(body, instance.result);
      for (Tree& pattern : left.parts) sorts.finish(pattern);
      sorts.finish(body);
      equations.emplace_back(
          expressions_.write_parts(left, {}),
          expressions_.write(body, Expressions::scope_of(instance.name, patterns)).text);
    }
    const std::string name = (in_library ? "" : out_.mark(text->name.extent)) + instance.name;
    (in_library ? out_.generated_functions : own_functions_) +=
        out_.function(name, instance.parameters, instance.result, equations);
  }

  void write_trial(const Text& trial) {
    Tree call = parse_whole(definitions_.grammar, Passage::of(trial, true), Names::Strings, {});
    Inference sorts(definitions_, definitions_.library_grammar);
    sorts.check(call, sorts.unknown());
    sorts.finish(call);
    const std::string name = out_.take_name("trial", {std::string(trial_label)});
    own_functions_ += out_.function(name, {}, call.type, {{{}, expressions_.write(call, {}).text}});
  }

  /// Each judgment, followed by its rules.
  std::string write_judgments() {
    Texts texts;
    for (const JudgmentText& judgment : document_.judgments) {
      const std::string head =
          (judgment.is_claim ? "claim " : "judgment ") + written(judgment.name);
      texts.push_back(out_.judgment(head, definitions_.judgments[texts.size()]->parameters,
                                    judgment.is_output, judgment.notation));
    }
    for (const RuleText& rule : document_.rules) {
      try {
        const auto [judgment, text] = write_rule(rule);
        texts[judgment] += text;
      } catch (Error& error) {
        error.rule = rule.name.text;
        throw;
      }
    }
    return join(texts, "");
  }

  std::pair<std::size_t, std::string> write_rule(const RuleText& rule) {
    const Grammar& grammar = definitions_.grammar;
    std::vector<Tree> lines = parse_statements(grammar, rule.above, line_type());
    Tree conclusion = parse_whole(grammar, rule.below, Names::Variables, judgment_type());
    Inference sorts(definitions_, grammar);
    Scope scope;
    Texts chosen;
    for (const auto& [name, sort] : rule.witnesses) {
      const Type type = definitions_.sort(sort);
      sorts.declare(name, type);
      scope.sorted.insert(name.text);
      chosen.push_back(out_.mark(name.extent) + plain_variable(name.text) + ": " +
                       out_.shape(type).name);
    }
    sorts.check(conclusion, judgment_type());
    for (Tree& line : lines) sorts.check(line, line_type());
    sorts.finish(conclusion);
    for (Tree& line : lines) sorts.finish(line);

    add_variables(conclusion, scope.sorted);
    Texts above = write_lines(lines, scope);
    if (!chosen.empty()) above.insert(above.begin(), "choose " + join(chosen));
    const std::string name = plain_rule_name(rule.name.text);
    out_.labels[name] = {rule.name.text, {}, false};
    return {conclusion.meaning->id, rule_text(above, out_.mark(rule.name.extent) + name,
                                              premises_.write_judgment(conclusion, scope))};
  }

  /// In the order in which the loader learns the sorts of variables: premises first.
  Texts write_lines(const std::vector<Tree>& lines, Scope& scope) {
    const std::set<std::string> given = scope.sorted;
    Texts texts(lines.size());
    for (const bool conditions : {false, true}) {
      for (std::size_t at = 0; at < lines.size(); ++at) {
        if (is_condition(lines[at]) != conditions) continue;
        std::set<std::string> elsewhere = given;
        for (const Tree& other : lines) {
          if (&other != &lines[at]) add_variables(other, elsewhere);
        }
        texts[at] = premises_.write(lines[at], scope, elsewhere);
        add_variables(lines[at], scope.sorted);
      }
    }
    return texts;
  }

  const Document& document_;
  Definitions definitions_;
  Output out_{definitions_};
  Expressions expressions_{out_};
  Premises premises_{out_, expressions_};
  std::map<std::size_t, std::vector<Tree>> written_;  ///< The equations, by function.
  std::string own_functions_;
};

}  // namespace

Expansion expand(const Document& document, const Text* trial) {
  return Expander(document).expand(trial);
}

}  // namespace typecert::authoring
