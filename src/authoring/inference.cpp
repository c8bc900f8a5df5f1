#include "src/authoring/inference.hpp"

#include <algorithm>

#include "src/support/stack.hpp"

namespace typecert::authoring {
namespace {

bool is_known(const Type& type) {
  return !type.is(Type::Kind::Variable) && std::ranges::all_of(type.parts, is_known);
}

bool gives_value(const std::vector<std::size_t>& patterns, std::size_t at) {
  return at > 0 && std::ranges::count(patterns, at - 1) > 0;
}

std::string subject(const Tree& tree) {
  return tree.form() == Form::Variable ? "'" + tree.text + "'" : "this";
}

}  // namespace

std::vector<std::size_t> pattern_positions(const Tree& tree) {
  if (tree.form() == Form::Let) return {0};
  if (tree.form() == Form::Comprehension) return {1};
  std::vector<std::size_t> positions;
  for (std::size_t at = 1; tree.form() == Form::Each && at < tree.parts.size(); at += 2) {
    positions.push_back(at);
  }
  return positions;
}

std::vector<const Tree*> free_variables(const Tree& tree) {
  if (tree.form() == Form::Variable) {
    return tree.text == "_" ? std::vector<const Tree*>() : std::vector{&tree};
  }
  const Nested guard;
  const std::vector<std::size_t> patterns = pattern_positions(tree);
  std::set<std::string> bound;
  for (const std::size_t at : patterns) {
    for (const Tree* variable : free_variables(tree.parts[at])) bound.insert(variable->text);
  }
  std::vector<const Tree*> found;
  for (std::size_t at = 0; at < tree.parts.size(); ++at) {
    for (const Tree* variable : free_variables(tree.parts[at])) {
      if (gives_value(patterns, at) || !bound.contains(variable->text)) found.push_back(variable);
    }
  }
  return found;
}

void add_variables(const Tree& tree, std::set<std::string>& names) {
  for (const Tree* variable : free_variables(tree)) names.insert(variable->text);
}

Type Inference::variable(const std::string& name) {
  if (name == "_") return unknown();
  const auto [entry, is_new] = variables_.try_emplace(name);
  const Metavariable* declared = grammar_.metavariable(name);
  if (is_new) entry->second = declared != nullptr ? declared->sort : unknown();
  return entry->second;
}

void Inference::declare(const Word& name, const Type& type) {
  if (is_capital(name.text[0]) && grammar_.metavariable(name.text) == nullptr) {
    name.extent.reject("a variable starts with a capital only if it is declared with 'metavar'");
  }
  const Type known = variable(name.text);
  if (sorts_.unify(known, type)) return;
  name.extent.reject("'" + name.text + "' has the sort " + sorts_.resolve(known).text());
}

void Inference::check(Tree& tree, const Type& expected) {
  const Nested guard;
  const int offset = sorts_.extend(tree.meaning->variables());
  tree.type =
      tree.form() == Form::Variable ? variable(tree.text) : shifted(tree.meaning->result, offset);
  if (!tree.type.is(Type::Kind::Statement) && !sorts_.unify(tree.type, expected)) {
    tree.extent.reject("expected the sort " + sorts_.resolve(expected).text() + ", but " +
                       subject(tree) + " has the sort " + sorts_.resolve(tree.type).text());
  }
  std::vector<Type> parameters;
  for (const Type& each : tree.meaning->parameters) parameters.push_back(shifted(each, offset));
  check_parts(tree, parameters);
}

void Inference::check_parts(Tree& tree, const std::vector<Type>& sorts) {
  const std::vector<std::size_t> patterns = pattern_positions(tree);
  for (const std::size_t at : patterns) check(tree.parts[at + 1], sorts[at + 1]);
  std::map<std::string, decltype(variables_)::node_type> hidden;
  for (const std::size_t at : patterns) {
    for (const Tree* bound : free_variables(tree.parts[at])) {
      if (!hidden.emplace(bound->text, variables_.extract(bound->text)).second) {
        bound->extent.reject("'" + bound->text + "' is bound twice here");
      }
    }
  }
  for (const std::size_t at : patterns) check(tree.parts[at], sorts[at]);
  for (std::size_t at = 0; at < tree.parts.size(); ++at) {
    if (std::ranges::count(patterns, at) > 0 || gives_value(patterns, at)) continue;
    check(tree.parts[at], sorts[at]);
  }
  for (auto& [name, outer] : hidden) {
    variables_.erase(name);
    variables_.insert(std::move(outer));
  }
}

void Inference::finish(Tree& tree) const {
  const Nested guard;
  for (Tree& part : tree.parts) finish(part);
  tree.type = definitions_.settled(sorts_.resolve(tree.type));
  if (!is_known(tree.type)) tree.extent.reject("nothing tells the sort of " + subject(tree));
}

}  // namespace typecert::authoring
