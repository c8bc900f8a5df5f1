#include "src/authoring/expressions.hpp"

#include <algorithm>

#include "src/authoring/inference.hpp"
#include "src/support/stack.hpp"

namespace typecert::authoring {
namespace {

constexpr std::size_t longest_expression = 4'000'000;

int level_of(const std::string& name) {
  if (name == "||") return Either;
  if (name == "&&") return Both;
  if (name[0] == '+' || name == "-") return Sum;
  return name == "*" || name == "/" || name == "%" ? Product : Compare;
}

std::vector<Type> types_of(const std::vector<Tree>& trees) {
  std::vector<Type> types;
  types.reserve(trees.size());
  for (const Tree& tree : trees) types.push_back(tree.type);
  return types;
}

/// Whether the loader finds its sort by looking at it.
bool tells_sort(const Tree& tree, const Scope& scope) {
  switch (tree.form()) {
    case Form::Variable:
      return scope.sorted.contains(tree.text) && !scope.defined.contains(tree.text);
    case Form::Nil:
    case Form::Let: return false;
    case Form::Cons: return tells_sort(tree.parts[1], scope);
    case Form::If: return tells_sort(tree.parts[1], scope) || tells_sort(tree.parts[2], scope);
    default: return true;
  }
}

bool mentions(const Tree& tree, const std::string& name) {
  return (tree.form() == Form::Variable && tree.text == name) ||
         std::ranges::any_of(tree.parts, [&](const Tree& part) { return mentions(part, name); });
}

}  // namespace

std::vector<const Tree*> distinct(const std::vector<const Tree*>& variables) {
  std::vector<const Tree*> firsts;
  std::set<std::string> seen;
  for (const Tree* variable : variables) {
    if (seen.insert(variable->text).second) firsts.push_back(variable);
  }
  return firsts;
}

std::string unused_name(std::string wanted, const Tree& tree) {
  while (mentions(tree, wanted)) wanted += "'";
  return wanted;
}

Notation format_of(const Tree& tree, std::vector<std::pair<const Tree*, std::size_t>> holes) {
  std::ranges::sort(holes, {}, [](const auto& hole) { return hole.first->extent.begin; });
  std::string format;
  std::size_t at = 0;
  const auto copy_to = [&](std::size_t end) {
    for (; at < end; ++at) {
      const char c = (tree.text[at] & 0xFF) < ' ' ? ' ' : tree.text[at];
      if (format.ends_with('{') && is_digit(c)) format += ' ';
      if (c != ' ' || !format.ends_with(' ')) format += c;
    }
  };
  for (const auto& [hole, number] : holes) {
    const Extent& extent = hole->extent;
    // An argument that a format leaves out has no text.
    if (extent.begin == extent.end || extent.begin < tree.extent.begin + at) continue;
    copy_to(extent.begin - tree.extent.begin);
    format += "{" + std::to_string(number) + "}";
    at = extent.end - tree.extent.begin;
  }
  copy_to(tree.text.size());
  return {format};
}

Scope Expressions::scope_of(const std::string& function, const std::vector<const Tree*>& patterns) {
  Scope scope{{}, {}, function, {}};
  for (const Tree* pattern : patterns) {
    std::set<std::string>& parts = scope.parts.emplace_back();
    for (const Tree* variable : free_variables(*pattern)) {
      scope.sorted.insert(variable->text);
      if (variable != pattern) parts.insert(plain_variable(variable->text));
    }
  }
  return scope;
}

Code Expressions::write(const Tree& tree, const Scope& scope) {
  const Nested guard;
  Code code = write_unmarked(tree, scope);
  if (code.text.size() > longest_expression) {
    tree.extent.reject(
        "with each 'let' written out this is too long; give a part its own function");
  }
  code.text.insert(0, out_.mark(tree.extent));
  return code;
}

Texts Expressions::write_parts(const Tree& tree, const Scope& scope) {
  Texts texts;
  for (const Tree& part : tree.parts) texts.push_back(write(part, scope).text);
  return texts;
}

std::pair<Code, Code> Expressions::write_sides(const Tree& tree, const Scope& scope) {
  const Tree& left = tree.parts[0];
  const Tree& right = tree.parts[1];
  std::pair sides{write(left, scope), write(right, scope)};
  if (tells_sort(left, scope) || tells_sort(right, scope)) return sides;
  // A pattern must stay one, so it is the side without new variables that is wrapped.
  const bool is_value = std::ranges::all_of(
      free_variables(left), [&](const Tree* each) { return scope.sorted.contains(each->text); });
  Code& wrapped = is_value ? sides.first : sides.second;
  wrapped = {out_.call("_itself", {left.type}, left.type, {wrapped.text})};
  return sides;
}

Code Expressions::write_unmarked(const Tree& tree, const Scope& scope) {
  const Meaning& meaning = *tree.meaning;
  switch (tree.form()) {
    case Form::Variable: {
      const auto defined = scope.defined.find(tree.text);
      return defined != scope.defined.end() ? defined->second : Code{plain_variable(tree.text)};
    }
    case Form::Number: return {tree.text};
    case Form::String: return {quote(tree.text)};
    case Form::Constructor: return {construct({meaning.name}, write_parts(tree, scope))};
    case Form::Builtin: return {applied(meaning.name, write_parts(tree, scope))};
    case Form::Call: {
      const Texts arguments = write_parts(tree, scope);
      const std::string callee = out_.instance(meaning.id, types_of(tree.parts), tree.type);
      return {call(callee, arguments, tree.extent, scope)};
    }
    case Form::Operator: return write_operator(tree, scope);
    case Form::If: {
      const Texts parts = write_parts(tree, scope);
      return {"if " + parts[0] + " then " + parts[1] + " else " + parts[2], Loosest};
    }
    case Form::Let: {
      Scope inner = scope;
      define(tree.parts[0], write(tree.parts[1], scope), inner);
      return write(tree.parts[2], inner);
    }
    case Form::Nil:
    case Form::Cons: return write_list(tree, scope);
    case Form::Tuple:
    case Form::None:
    case Form::Some: {
      const Variant& variant = out_.shape(tree.type).variants[tree.form() == Form::Some ? 1 : 0];
      return {construct(variant, write_parts(tree, scope))};
    }
    case Form::Comprehension: return write_comprehension(tree, scope);
    case Form::Free:
    case Form::Substitute:
    case Form::Alpha: return write_binding(tree, scope);
    default: tree.extent.reject("only in a premise can a list stand for each of its elements");
  }
}

std::string Expressions::call(const std::string& callee, const Texts& arguments,
                              const Extent& extent, const Scope& scope) {
  if (!scope.function.empty()) {
    Call& made = calls.emplace_back(Call{scope.function, callee, extent, {}});
    for (std::size_t at = 0; at < std::min(arguments.size(), scope.parts.size()); ++at) {
      if (scope.parts[at].contains(unmarked(arguments[at]))) made.shrinks.insert(at);
    }
  }
  return applied(callee, arguments);
}

Code Expressions::write_operator(const Tree& tree, const Scope& scope) {
  const std::string& name = tree.meaning->name;
  if (name == "!") return {"!" + write(tree.parts[0], scope).at_least(Negation), Negation};
  if (name == "++" && tree.type != string_type()) {
    if (!tree.type.is(Type::Kind::List)) tree.extent.reject("'++' joins two strings or two lists");
    const std::string append =
        out_.instance(out_.definitions.library_function("append"), types_of(tree.parts), tree.type);
    out_.labels[append].notation = {"{0} ++ {1}", 0, Notation::Side::Left};
    return {applied(append, write_parts(tree, scope))};
  }
  const int level = level_of(name);
  const auto [left, right] = name == "==" || name == "!=" ? write_sides(tree, scope)
                                                          : std::pair{write(tree.parts[0], scope),
                                                                      write(tree.parts[1], scope)};
  return {left.at_least(level) + " " + name + " " + right.at_least(level + 1), level};
}

Code Expressions::write_list(const Tree& tree, const Scope& scope) {
  out_.shape(tree.type);
  std::vector<Code> elements;
  const Tree* rest = &tree;
  for (; rest->form() == Form::Cons; rest = &rest->parts[1]) {
    elements.push_back(write(rest->parts[0], scope));
  }
  const bool is_whole = rest->form() == Form::Nil;
  Texts texts;
  for (const Code& element : elements) texts.push_back(element.at_least(is_whole ? Loosest : Sum));
  if (is_whole) return {"[" + join(texts) + "]"};
  texts.push_back(write(*rest, scope).at_least(Prepend));
  return {join(texts, " :: "), Prepend};
}

Code Expressions::write_binding(const Tree& tree, const Scope& scope) {
  const Type& subject = tree.parts[0].type;
  const Texts arguments = write_parts(tree, scope);
  if (tree.form() == Form::Alpha) return {applied(binders_.equivalent(subject), arguments)};
  const std::vector<VariableKind>& kinds = out_.definitions.kinds;
  std::vector<std::size_t> candidates = binders_.kinds_in(subject);
  const auto is_own = [&](std::size_t kind) { return kinds[kind].sort == subject; };
  if (tree.meaning->id < kinds.size()) {
    std::erase_if(candidates, [&](std::size_t kind) { return kind != tree.meaning->id; });
  } else if (std::ranges::any_of(candidates, is_own)) {
    std::erase_if(candidates, std::not_fn(is_own));
  }
  if (candidates.empty()) {
    const std::string& name = tree.meaning->name;
    tree.parts[0].extent.reject("no " + (name.empty() ? "variable" : name) +
                                " can occur in the sort " + subject.text());
  }
  if (candidates.size() > 1) {
    tree.extent.reject("say which variables are meant, with fv_" +
                       kinds[candidates[0]].constructor + " or fv_" +
                       kinds[candidates[1]].constructor);
  }
  if (tree.form() == Form::Free) return {applied(binders_.free(subject, candidates[0]), arguments)};
  return {
      applied(binders_.substitute(subject, candidates[0], tree.parts[1].type, tree.parts[2].type),
              arguments)};
}

bool Expressions::always_matches(const Tree& pattern) const {
  if (pattern.form() == Form::Variable) return true;
  const bool is_built = pattern.form() == Form::Tuple || pattern.form() == Form::Constructor;
  return is_built && out_.shape(pattern.type).variants.size() == 1 &&
         std::ranges::all_of(pattern.parts, [&](const Tree& part) { return always_matches(part); });
}

void Expressions::define(const Tree& pattern, const Code& value, Scope& scope) {
  if (!always_matches(pattern)) {
    pattern.extent.reject(
        "this pattern can fail to match; use a function with an equation for "
        "each case, or in a rule a line 'where value = pattern'");
  }
  if (pattern.form() == Form::Variable && pattern.text != "_") {
    scope.defined[pattern.text] = value;
    scope.sorted.insert(pattern.text);
  }
  for (std::size_t at = 0; at < pattern.parts.size(); ++at) {
    const Shape& shape = out_.shape(pattern.type);
    std::string& selector = selectors_[{shape.name, at}];
    if (selector.empty()) {
      const std::string stem = "part" + std::to_string(at + 1);
      selector = out_.take_name(stem + "_" + shape.name, {stem});
      Texts parts(pattern.parts.size(), "_");
      parts[at] = "x";
      out_.generated_functions += out_.function(selector, {pattern.type}, pattern.parts[at].type,
                                                {{{construct(shape.variants[0], parts)}, "x"}});
    }
    define(pattern.parts[at], {applied(selector, {value.text})}, scope);
  }
}

/// It becomes a function of the list and of the variables that the element and the test use.
Code Expressions::write_comprehension(const Tree& tree, const Scope& scope) {
  const Tree& pattern = tree.parts[1];
  const Tree& list = tree.parts[2];
  std::vector<const Tree*> uses = free_variables(tree);
  for (const Tree* in_list : free_variables(list)) std::erase(uses, in_list);

  std::vector<Type> parameters;
  Texts names;
  Texts arguments;
  for (const Tree* variable : distinct(uses)) {
    parameters.push_back(variable->type);
    names.push_back(plain_variable(variable->text));
    arguments.push_back(write(*variable, scope).text);
  }
  // If the element calls the enclosing function, both must shrink the argument at one position.
  const std::string source = write(list, scope).text;
  const auto shrunk = std::ranges::find_if(
      scope.parts, [&](const auto& parts) { return parts.contains(unmarked(source)); });
  const std::ptrdiff_t place = shrunk == scope.parts.end() ? 0 : shrunk - scope.parts.begin();
  while (std::ssize(names) < place) {
    parameters.push_back(bool_type());
    names.push_back(unused_name("unused" + std::to_string(names.size()), tree));
    arguments.emplace_back("true");
  }
  const std::string rest = unused_name("rest", tree);
  parameters.insert(parameters.begin() + place, list.type);
  names.insert(names.begin() + place, rest);
  arguments.insert(arguments.begin() + place, source);

  std::vector<std::pair<const Tree*, std::size_t>> holes = {{&list, place}};
  for (const Tree* use : uses) {
    holes.emplace_back(use, std::ranges::find(names, plain_variable(use->text)) - names.begin());
  }
  const std::string name =
      out_.take_name("collect_" + out_.shape(tree.type).name, {"", format_of(tree, holes)});
  Scope inner{{}, {}, name, std::vector<std::set<std::string>>(names.size())};
  for (const Tree* use : uses) inner.sorted.insert(use->text);
  for (const Tree* variable : free_variables(pattern)) {
    inner.sorted.insert(variable->text);
    inner.parts[place].insert(plain_variable(variable->text));
  }
  const auto with = [&](const std::string& first) {
    Texts patterns = names;
    patterns[place] = first;
    return patterns;
  };
  const std::string others = applied(name, names);
  std::string body = write(tree.parts[0], inner).at_least(Sum) + " :: " + others;
  if (tree.parts.size() > 3) {
    body = "if " + write(tree.parts[3], inner).text + " then " + body + " else " + others;
  }
  Output::Equations equations = {{with("[]"), "[]"},
                                 {with(write(pattern, inner).at_least(Sum) + " :: " + rest), body}};
  if (!always_matches(pattern)) equations.emplace_back(with("_ :: " + rest), others);
  out_.generated_functions +=
      out_.function(out_.mark(tree.extent) + name, parameters, tree.type, equations);
  return {call(name, arguments, tree.extent, scope)};
}

}  // namespace typecert::authoring
