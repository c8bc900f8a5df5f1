#include "src/authoring/definitions.hpp"

#include <algorithm>

namespace typecert {

/// library.rules, which the build compiles in.
const std::map<std::string, std::string_view>& authoring_files();

namespace authoring {
namespace {

constexpr int deepest_alias = 100;
constexpr std::size_t largest_sort = 1000;

bool is_builtin_sort(const std::string& name) {
  return name == "bool" || name == "int" || name == "string";
}

bool has_parameter(const SortText& text) {
  return text.head.text.starts_with('\'') || std::ranges::any_of(text.parts, has_parameter);
}

bool is_compound(const SortDeclaration& sort) {
  return sort.definition && !sort.definition->parts.empty();
}

Type variable_for(const Type& key, std::vector<Type>& parameters) {
  const auto found = std::ranges::find(parameters, key);
  const auto number = static_cast<int>(found - parameters.begin());
  if (found == parameters.end()) parameters.push_back(key);
  return Type::parameter(number);
}

std::size_t argument_named(const ConstructorText& constructor, const Word& name) {
  const auto is_it = [&](const SortText& text) { return text.head.text == name.text; };
  const auto count = std::ranges::count_if(constructor.parameters, is_it);
  if (count == 0)
    name.extent.reject(constructor.name.text + " has no argument '" + name.text + "'");
  if (count > 1) {
    name.extent.reject("two arguments of " + constructor.name.text + " are called '" + name.text +
                       "'; tell them apart with metavariables, such as t1 and t2");
  }
  return std::ranges::find_if(constructor.parameters, is_it) - constructor.parameters.begin();
}

}  // namespace

std::string plain_rule_name(std::string name) {
  std::ranges::replace(name, '-', '_');
  return name;
}

Definitions::Definitions(const Document& document)
    : document(document),
      library_(read_document({"library.rules", std::string(authoring_files().at("library.rules"))},
                             {})) {
  declare_names();
  grammar.add_language(names);
  library_grammar.add_language({});
  define_labelled();
  define_metavariables();
  define_constructors();
  define_binders();
  for (const FunctionText& text : document.functions) define_function(text, false);
  for (const FunctionText& text : library_->functions) define_function(text, true);
  define_binder_functions();
  define_judgments();
}

void Definitions::declare(const Word& name, const std::string& spelling) {
  if (is_builtin_sort(spelling) || !names.insert(spelling).second) {
    name.extent.reject("the name '" + spelling + "' is already taken");
  }
}

void Definitions::declare_names() {
  std::vector<Word> all;
  for (const SortDeclaration& sort : document.sorts) {
    all.push_back(sort.name);
    sorts_.emplace(sort.name.text, &sort);
    for (const ConstructorText& constructor : sort.constructors) all.push_back(constructor.name);
  }
  for (const FunctionText& function : document.functions) all.push_back(function.name);
  for (const JudgmentText& judgment : document.judgments) all.push_back(judgment.name);
  for (const RuleText& rule : document.rules) all.push_back(rule.name);
  // So that it is the later of two that is blamed.
  std::ranges::stable_sort(all, {}, [](const Word& word) { return word.extent.begin; });
  for (const Word& name : all) declare(name, plain_rule_name(name.text));
}

Type Definitions::resolve(const SortText& text, Parameters* parameters, int depth) const {
  if (text.parts.empty()) return resolve_name(text.head, parameters, depth);
  const auto with_label = [&](Type::Kind kind, std::vector<Type> parts) {
    Type type{kind, "", std::move(parts)};
    Type label = parameters == nullptr ? Type{} : variable_for(type, *parameters);
    type.parts.push_back(std::move(label));
    if (type.size() > largest_sort) text.head.extent.reject("this sort is too large");
    return type;
  };
  std::vector<Type> parts;
  for (const SortText& part : text.parts) parts.push_back(resolve(part, parameters, depth));
  const std::string& head = text.head.text;
  if (head == "map") return with_label(Type::Kind::List, {with_label(Type::Kind::Tuple, parts)});
  return with_label(head == "list"     ? Type::Kind::List
                    : head == "option" ? Type::Kind::Option
                                       : Type::Kind::Tuple,
                    parts);
}

Type Definitions::resolve_name(const Word& name, Parameters* parameters, int depth) const {
  if (depth > deepest_alias) {
    name.extent.reject("this sort is defined by itself; a recursive sort needs a constructor");
  }
  if (is_builtin_sort(name.text)) return Type::named(name.text);
  if (name.text.starts_with('\'') && parameters != nullptr) {
    return variable_for(Type::named(name.text), *parameters);
  }
  if (const auto found = sorts_.find(name.text); found != sorts_.end()) {
    const SortDeclaration& sort = *found->second;
    if (!sort.definition) return Type::named(name.text);
    Type type = resolve(*sort.definition, nullptr, depth + 1);
    if (is_compound(sort)) type.parts.back() = Type::named(name.text);
    return parameters == nullptr ? type : settled(type);
  }
  const SortText* declared = nullptr;
  std::size_t longest = 0;
  for (const auto& [stem, sort] : document.metavariables) {
    if (stem.text.size() <= longest || !is_decorated(name.text, stem.text)) continue;
    longest = stem.text.size();
    declared = &sort;
  }
  if (declared == nullptr) name.extent.reject("there is no sort '" + name.text + "'");
  const Type type = resolve(*declared, nullptr, depth + 1);
  return parameters == nullptr ? type : settled(type);
}

Type Definitions::settled(Type type) const {
  if (!type.has_label()) return type;
  for (Type& part : type.parts) part = settled(std::move(part));
  if (!type.parts.back().is(Type::Kind::Variable)) return type;
  const auto like = std::ranges::find_if(labelled, [&](const Type& declared) {
    return declared.kind == type.kind && declared.parts.size() == type.parts.size() &&
           std::equal(type.parts.begin(), type.parts.end() - 1, declared.parts.begin());
  });
  type.parts.back() = Type::named(like == labelled.end() ? "" : like->label());
  return type;
}

void Definitions::define_labelled() {
  std::vector<Type> types;
  for (const SortDeclaration& sort : document.sorts) {
    const Type type = resolve({sort.name}, nullptr, 0);
    if (is_compound(sort)) types.push_back(type);
  }
  // The parts of a sort are settled before it.
  std::ranges::stable_sort(types, {}, &Type::size);
  for (const Type& type : types) labelled.push_back(settled(type));
  for (const Type& type : labelled) {
    const Notation& notation = sorts_.at(type.label())->notation;
    if (type.is(Type::Kind::List) && notation.format) {
      grammar.separators[type.label()] = words_of(*notation.format);
    } else if (type.is(Type::Kind::Tuple)) {
      const std::vector<Type> parts(type.parts.begin(), type.parts.end() - 1);
      grammar.add_notation(grammar.mean({Form::Tuple, "", parts, type}), notation);
    }
  }
}

void Definitions::define_metavariables() {
  for (const auto& [name, text] : document.metavariables) {
    if (std::ranges::count(grammar.metavariables, name.text, &Metavariable::stem) > 0) {
      name.extent.reject("this metavariable is already declared");
    }
    if (is_capital(name.text[0]) && names.contains(name.text)) {
      name.extent.reject("the name '" + name.text + "' is already taken");
    }
    grammar.metavariables.push_back({name.text, sort(text), text.head.extent.begin});
  }
}

void Definitions::define_constructors() {
  for (const SortDeclaration& declared : document.sorts) {
    for (const ConstructorText& text : declared.constructors) {
      Variant& variant = variants[declared.name.text].emplace_back(Variant{text.name.text});
      for (const SortText& parameter : text.parameters) variant.parts.push_back(sort(parameter));
      Meaning signature{Form::Constructor, variant.name, variant.parts,
                        Type::named(declared.name.text)};
      const Metavariable* only = text.parameters.size() == 1
                                     ? grammar.metavariable(text.parameters[0].head.text)
                                     : nullptr;
      if (only != nullptr) signature.family = only->family;
      const Meaning* meaning = grammar.mean(std::move(signature));
      grammar.add_applied(meaning, variant.name);
      grammar.add_notation(meaning, text.notation);
    }
  }
}

std::size_t Definitions::kind_of(const Word& constructor) {
  const auto known = std::ranges::find(kinds, constructor.text, &VariableKind::constructor);
  if (known != kinds.end()) return known - kinds.begin();
  for (const auto& [name, all] : variants) {
    const auto found = std::ranges::find(all, constructor.text, &Variant::name);
    if (found == all.end()) continue;
    if (found->parts != std::vector{string_type()}) {
      constructor.extent.reject("the constructor of a variable takes one string, its name");
    }
    kinds.push_back({constructor.text, Type::named(name)});
    return kinds.size() - 1;
  }
  constructor.extent.reject("there is no constructor '" + constructor.text + "'");
}

void Definitions::define_binders() {
  for (const SortDeclaration& declared : document.sorts) {
    for (std::size_t at = 0; at < declared.constructors.size(); ++at) {
      const ConstructorText& text = declared.constructors[at];
      Variant& variant = variants.at(declared.name.text)[at];
      if (text.is_variable) kind_of(text.name);
      for (const BinderText& written : text.binders) {
        Binder binder{kind_of(written.variable), argument_named(text, written.name)};
        const Type& name = variant.parts[binder.name];
        if ((name.is(Type::Kind::List) ? name.parts[0] : name) != string_type()) {
          written.name.extent.reject("what is bound is a string or a list of strings");
        }
        if (std::ranges::count(variant.binders, binder.name, &Binder::name) > 0) {
          written.name.extent.reject("this is bound already; list all its scopes after one 'in'");
        }
        for (const Word& scope : written.scope) {
          binder.scope.push_back(argument_named(text, scope));
          if (holds(variant.parts[binder.scope.back()], binder.kind)) continue;
          scope.extent.reject("no " + written.variable.text + " can occur in this argument");
        }
        variant.binders.push_back(std::move(binder));
      }
    }
  }
}

bool Definitions::holds(const Type& type, std::size_t kind) const {
  std::set<std::string> seen;
  return holds(type, kind, seen);
}

bool Definitions::holds(const Type& type, std::size_t kind, std::set<std::string>& seen) const {
  const auto part_holds = [&](const Type& part) { return holds(part, kind, seen); };
  if (type.has_label()) return std::any_of(type.parts.begin(), type.parts.end() - 1, part_holds);
  if (type == kinds[kind].sort) return true;
  const auto found = variants.find(type.name);
  if (found == variants.end() || !seen.insert(type.name).second) return false;
  return std::ranges::any_of(found->second, [&](const Variant& variant) {
    return std::ranges::any_of(variant.parts, part_holds);
  });
}

void Definitions::define_function(const FunctionText& text, bool in_library) {
  const bool generic = in_library || has_parameter(text.result) ||
                       std::ranges::any_of(text.parameters, has_parameter);
  Parameters parameters;
  const auto type = [&](const SortText& written) {
    return generic ? resolve(written, &parameters, 0) : sort(written);
  };
  Meaning signature{Form::Call, text.name.text, {}, {}, functions.size()};
  for (const SortText& parameter : text.parameters) signature.parameters.push_back(type(parameter));
  signature.result = type(text.result);
  const Meaning* meaning = grammar.mean(std::move(signature));
  functions.push_back({&text, meaning, in_library});

  const std::string& name = text.name.text;
  if (in_library) library_grammar.add_applied(meaning, name);
  if (in_library && name.starts_with('_')) return;
  if (!in_library || !names.contains(name)) grammar.add_applied(meaning, name);
  grammar.add_notation(meaning, text.notation, in_library ? 1 : 0);
}

std::size_t Definitions::library_function(std::string_view name) const {
  return library_grammar.applied.find(name)->second->id;
}

void Definitions::define_binder_functions() {
  if (kinds.empty()) return;
  const auto offer = [&](const Meaning* meaning, const std::string& name) {
    if (!names.contains(name)) grammar.add_applied(meaning, name);
  };
  constexpr int tight = Notation::atomic - 1;
  const Type subject = Type::parameter(0);
  const Type bound = settled(Type::list(string_type()));
  for (std::size_t id = 0; id < kinds.size(); ++id) {
    const auto& [name, value] = kinds[id];
    offer(grammar.mean({Form::Free, name, {subject}, bound, id}), "fv_" + name);
    const Type many = Type::list(string_type(), Type::parameter(1));
    const Type values = Type::list(value, Type::parameter(2));
    const auto suits = [this, id](const Type& type) { return holds(type, id); };
    const Meaning* one = grammar.mean(
        {Form::Substitute, name, {subject, string_type(), value}, subject, id, {}, suits});
    const Meaning* several =
        grammar.mean({Form::Substitute, name, {subject, many, values}, subject, id, {}, suits});
    for (const Meaning* meaning : {one, several}) {
      offer(meaning, "subst");
      offer(meaning, "subst_" + name);
    }
    for (const char* format : {"[{1} ↦ {2}]{0}", "[{2}/{1}]{0}"}) {
      grammar.add_own(one, format, tight, 0, tight, 1);
    }
    for (const char* format : {"[{1:s} ↦ {2:s}]{0}", "[{2:s}/{1:s}]{0}"}) {
      grammar.add_own(several, format, tight, 0, tight, 2);
    }
  }
  offer(grammar.mean({Form::Free, "", {subject}, bound, kinds.size()}), "fv");
  const Meaning* alpha = grammar.mean({Form::Alpha, "alpha", {subject, subject}, bool_type()});
  offer(alpha, "alpha");
  grammar.add_own(alpha, "{0} ≡ {1}", Compare, Prepend, Prepend, 1);
}

void Definitions::define_judgments() {
  for (const JudgmentText& text : document.judgments) {
    Meaning signature{Form::Judgment, text.name.text, {}, judgment_type(), judgments.size()};
    for (const SortText& parameter : text.parameters)
      signature.parameters.push_back(sort(parameter));
    judgments.push_back(grammar.mean(std::move(signature)));
    grammar.add_applied(judgments.back(), text.name.text);
    grammar.add_notation(judgments.back(), text.notation);
  }
}

}  // namespace authoring
}  // namespace typecert
