#include "src/authoring/premises.hpp"

#include <algorithm>
#include <array>

#include "src/authoring/inference.hpp"

namespace typecert::authoring {
namespace {

bool is_lifted(const Tree& tree) { return tree.form() == Form::Lift; }

bool is_pattern(const Tree& tree) {
  constexpr std::array forms = {Form::Variable,    Form::Number, Form::String,
                                Form::Constructor, Form::Nil,    Form::Cons,
                                Form::Tuple,       Form::None,   Form::Some};
  return std::ranges::count(forms, tree.form()) > 0 && std::ranges::all_of(tree.parts, is_pattern);
}

}  // namespace

bool is_condition(const Tree& line) {
  return line.form() != Form::Judgment && line.form() != Form::Each;
}

std::string Premises::write(const Tree& line, const Scope& scope,
                            const std::set<std::string>& elsewhere) {
  if (line.form() == Form::Each) return write_each(line, scope, elsewhere);
  if (line.form() == Form::Test) return "where " + expressions_.write(line.parts[0], scope).text;
  if (line.form() == Form::Match) {
    const auto [left, right] = expressions_.write_sides(line, scope);
    return "where " + left.text + " = " + right.text;
  }
  if (line.form() == Form::Found) {
    const Texts sides = expressions_.write_parts(line, scope);
    const Variant& some = out_.shape(line.parts[0].type).variants[1];
    // As the author did, displays leave `Some` out, unless that could pass for `None`.
    if (!line.parts[1].type.is(Type::Kind::Option)) out_.labels[some.name].notation = {"{0}"};
    return "where " + sides[0] + " = " + construct(some, {sides[1]});
  }
  return std::ranges::any_of(line.parts, is_lifted) ? write_lifted(line, scope)
                                                    : write_judgment(line, scope);
}

std::string Premises::write_judgment(const Tree& tree, const Scope& scope) {
  return out_.mark(tree.extent) +
         applied(tree.meaning->name, expressions_.write_parts(tree, scope));
}

/// `Γ ⊢ es : Cs`. The judgment for the lists has the format of that for their elements.
std::string Premises::write_lifted(const Tree& tree, const Scope& scope) {
  const JudgmentText& judgment = out_.definitions.document.judgments[tree.meaning->id];
  std::vector<Column> columns;
  Texts arguments;
  Texts heads;
  std::string key = judgment.name.text;
  for (const Tree& part : tree.parts) {
    const Tree& given = is_lifted(part) ? part.parts[0] : part;
    const std::string head = "x" + std::to_string(columns.size() + 1);
    const bool is_output = judgment.is_output[columns.size()];
    columns.push_back(is_lifted(part) ? Column{given.type, is_output, head + "s", head}
                                      : Column{given.type, is_output, head});
    heads.push_back(head);
    arguments.push_back(expressions_.write(given, scope).text);
    key += ";" + given.type.text();
  }
  std::string& name = lifted_[key];
  if (name.empty()) {
    name = out_.take_name(judgment.name.text + "_each", {judgment.name.text});
    define_walk(name, columns, judgment.notation, applied(judgment.name.text, heads), tree.extent);
  }
  return out_.mark(tree.extent) + applied(name, arguments);
}

void Premises::collect_inputs(const Tree& line, std::set<std::string>& inputs) const {
  const std::vector<JudgmentText>& judgments = out_.definitions.document.judgments;
  for (std::size_t at = 0; at < line.parts.size(); ++at) {
    const Tree& part = line.parts[at];
    if (line.form() == Form::Each && at == 0) {
      collect_inputs(part, inputs);
    } else if (line.form() == Form::Judgment
                   ? !judgments[line.meaning->id].is_output[at]
                   : line.form() == Form::Test || line.form() == Form::Each || !is_pattern(part) ||
                         is_pattern(line.parts[1 - at])) {
      add_variables(part, inputs);
    }
  }
}

/// `line for p ∈ xs, q ∈ ys`. A variable that the rest of the rule uses is one for all elements.
std::string Premises::write_each(const Tree& tree, const Scope& scope,
                                 const std::set<std::string>& elsewhere) {
  std::set<std::string> shared = elsewhere;
  std::vector<const Tree*> uses = free_variables(tree);
  for (const std::size_t at : pattern_positions(tree)) {
    add_variables(tree.parts[at + 1], shared);
    for (const Tree* in_list : free_variables(tree.parts[at + 1])) std::erase(uses, in_list);
  }
  std::erase_if(uses, [&](const Tree* use) { return !shared.contains(use->text); });
  std::set<std::string> inputs;
  collect_inputs(tree.parts[0], inputs);

  std::vector<Column> columns;
  Texts arguments;
  std::vector<std::pair<const Tree*, std::size_t>> holes;
  Scope inner;
  for (const Tree* variable : distinct(uses)) {
    for (const Tree* use : uses) {
      if (use->text == variable->text) holes.emplace_back(use, columns.size());
    }
    columns.push_back(
        {variable->type, !inputs.contains(variable->text), plain_variable(variable->text)});
    arguments.push_back(expressions_.write(*variable, scope).text);
    inner.sorted.insert(variable->text);
  }
  for (const std::size_t at : pattern_positions(tree)) {
    const Tree& pattern = tree.parts[at];
    const Tree& list = tree.parts[at + 1];
    if (!is_pattern(pattern)) pattern.extent.reject("expected a pattern for the elements");
    const bool is_input = at == 1 || std::ranges::any_of(free_variables(pattern), [&](auto* each) {
                            return inputs.contains(each->text);
                          });
    holes.emplace_back(&list, columns.size());
    columns.push_back({list.type, !is_input, unused_name("rest" + std::to_string(at / 2 + 1), tree),
                       expressions_.write(pattern, {}).at_least(Sum)});
    arguments.push_back(expressions_.write(list, scope).text);
    add_variables(pattern, inner.sorted);
  }
  const Tree& line = tree.parts[0];
  const std::string name = out_.take_name(
      line.form() == Form::Judgment ? line.meaning->name + "_each" : "holds_each", {});
  define_walk(name, columns, format_of(tree, holes), write(line, inner, inner.sorted), tree.extent);
  return out_.mark(tree.extent) + applied(name, arguments);
}

void Premises::define_walk(const std::string& name, const std::vector<Column>& columns,
                           const Notation& notation, const std::string& line,
                           const Extent& origin) {
  std::vector<Type> types;
  std::vector<bool> is_output;
  Texts ended;
  Texts whole;
  Texts tails;
  for (const Column& column : columns) {
    types.push_back(column.type);
    is_output.push_back(column.is_output);
    ended.push_back(column.head.empty() ? column.name : "[]");
    whole.push_back(column.head.empty() ? column.name : column.head + " :: " + column.name);
    tails.push_back(column.name);
  }
  std::string& text = out_.generated_judgments;
  text += out_.judgment("judgment " + out_.mark(origin) + name, types, is_output, notation);
  text += rule_text({}, out_.take_name(name + "_end", {"End"}), applied(name, ended));
  text += rule_text({line, applied(name, tails)}, out_.take_name(name + "_next", {"Each"}),
                    applied(name, whole));
}

}  // namespace typecert::authoring
