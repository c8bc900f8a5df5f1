#include "src/authoring/binders.hpp"

#include <algorithm>
#include <span>

namespace typecert::authoring {
namespace {

/// The variable for an argument of a constructor: a1, a2 and so on.
std::string part_name(std::size_t at, const char* stem = "a") {
  return stem + std::to_string(at + 1);
}

Texts part_names(const Variant& variant, const char* stem = "a") {
  Texts names;
  while (names.size() < variant.parts.size()) names.push_back(part_name(names.size(), stem));
  return names;
}

/// The variable for the map of one kind.
std::string map_name(std::size_t kind) { return "σ" + std::to_string(kind + 1); }
std::string scope_name(std::size_t kind) { return "ρ" + std::to_string(kind + 1); }

bool binds_in(const Binder& binder, std::size_t part) {
  return std::ranges::count(binder.scope, part) > 0;
}

}  // namespace

std::vector<std::size_t> BinderFunctions::kinds_in(const Type& subject) const {
  std::vector<std::size_t> held;
  for (std::size_t kind = 0; kind < kinds_.size(); ++kind) {
    if (out_.definitions.holds(subject, kind)) held.push_back(kind);
  }
  return held;
}

std::string BinderFunctions::define(
    const std::string& wanted, Label label, const std::vector<Type>& parameters, const Type& result,
    const std::function<Output::Equations(const std::string&)>& equations) {
  std::string key = wanted;
  for (const Type& parameter : parameters) key += ";" + parameter.text();
  if (const auto known = defined_.find(key); known != defined_.end()) return known->second;
  std::string name = defined_[key] = out_.take_name(wanted, std::move(label));
  const std::string text = out_.function(name, parameters, result, equations(name));
  out_.generated_functions += text;
  return name;
}

Type BinderFunctions::names_type() const {
  return out_.definitions.settled(Type::list(string_type()));
}

Type BinderFunctions::pairs_of(const Type& value) const {
  return out_.definitions.settled(Type::list({Type::Kind::Tuple, "", {string_type(), value, {}}}));
}

std::optional<std::size_t> BinderFunctions::kind_of(const Variant& variant) const {
  const auto found = std::ranges::find(kinds_, variant.name, &VariableKind::constructor);
  if (found == kinds_.end()) return std::nullopt;
  return found - kinds_.begin();
}

std::string BinderFunctions::pair(const Type& pairs, const std::string& name,
                                  const std::string& value) {
  return construct(out_.shape(pairs.parts[0]).variants[0], {name, value});
}

std::string BinderFunctions::union_of(const Texts& lists) {
  const Type names = names_type();
  std::string all;
  for (const std::string& next : lists) {
    all = all.empty() ? next : out_.call("union", {names, names}, names, {all, next});
  }
  return all.empty() ? "[]" : all;
}

/// What a binder's argument binds, as a list of the one sort that free variables have.
std::string BinderFunctions::as_names(const Type& type, const std::string& text) {
  if (!type.is(Type::Kind::List)) return "[" + text + "]";
  if (type == names_type()) return text;
  const auto equations = [](const std::string& self) -> Output::Equations {
    return {{{"[]"}, "[]"}, {{"x :: xs"}, "x :: " + applied(self, {"xs"})}};
  };
  return applied(define("names_of_" + type.text(), {}, {type}, names_type(), equations), {text});
}

// Free variables

std::string BinderFunctions::free(const Type& subject, std::size_t kind) {
  const Shape& shape = out_.shape(subject);
  const std::string& variable = kinds_[kind].constructor;
  const Label label = {
      kinds_in(subject).size() == 1 || subject == kinds_[kind].sort ? "fv" : "fv_" + variable};
  return define("fv_" + variable + "_" + shape.name, label, {subject}, names_type(), [&](auto&) {
    Output::Equations equations;
    for (const Variant& variant : shape.variants) {
      Texts lists;
      for (std::size_t part = 0; part < variant.parts.size(); ++part) {
        if (!out_.definitions.holds(variant.parts[part], kind)) continue;
        lists.push_back(free_in_part(variant, part, kind, 0));
      }
      equations.emplace_back(Texts{construct(variant, part_names(variant))},
                             kind_of(variant) == kind ? "[a1]" : union_of(lists));
    }
    return equations;
  });
}

/// The first `outer` binders of the variant are taken not to bind.
std::string BinderFunctions::free_in_part(const Variant& variant, std::size_t part,
                                          std::size_t kind, std::size_t outer) {
  const Type names = names_type();
  std::string text = applied(free(variant.parts[part], kind), {part_name(part)});
  for (const Binder& binder : std::span(variant.binders).subspan(outer)) {
    if (binder.kind != kind || !binds_in(binder, part)) continue;
    const std::string bound = as_names(variant.parts[binder.name], part_name(binder.name));
    text = out_.call("minus", {names, names}, names, {text, bound});
  }
  return text;
}

// Substitution

std::string BinderFunctions::substitute(const Type& subject, std::size_t kind, const Type& names,
                                        const Type& values) {
  const bool several = names.is(Type::Kind::List);
  const std::string wanted = (several ? "subst_all_" : "subst_") + kinds_[kind].constructor + "_" +
                             out_.shape(subject).name;
  constexpr int tight = Notation::atomic - 1;
  const Label label = {"subst", {"[{1} ↦ {2}]{0}", tight, Notation::Side::Right}};
  return define(wanted, label, {subject, names, values}, subject, [&](auto&) {
    const Type pairs = pairs_of(kinds_[kind].sort);
    const std::string map = several ? out_.call("zip", {names, values}, pairs, {"x", "v"})
                                    : "[" + pair(pairs, "x", "v") + "]";
    Texts arguments = {"a"};
    for (const std::size_t held : kinds_in(subject)) arguments.push_back(held == kind ? map : "[]");
    return Output::Equations{{{"a", "x", "v"}, applied(apply(subject), arguments)}};
  });
}

/// `(subject, a map for each kind that it holds): subject`
std::string BinderFunctions::apply(const Type& subject) {
  const Shape& shape = out_.shape(subject);
  std::vector<Type> parameters = {subject};
  for (const std::size_t kind : kinds_in(subject))
    parameters.push_back(pairs_of(kinds_[kind].sort));
  return define("apply_" + shape.name, {}, parameters, subject, [&](auto&) {
    Output::Equations equations;
    for (const Variant& variant : shape.variants) {
      Texts patterns = {construct(variant, part_names(variant))};
      for (const std::size_t kind : kinds_in(subject)) patterns.push_back(map_name(kind));
      equations.emplace_back(patterns, apply_to(subject, variant));
    }
    return equations;
  });
}

std::string BinderFunctions::apply_to(const Type& subject, const Variant& variant) {
  if (const auto kind = kind_of(variant)) return value_of(*kind, "a1");
  Texts parts = part_names(variant);
  for (std::size_t at = 0; at < variant.binders.size(); ++at) {
    parts[variant.binders[at].name] = new_name(subject, variant, at);
  }
  for (std::size_t part = 0; part < parts.size(); ++part) {
    Texts arguments = {part_name(part)};
    for (const std::size_t kind : kinds_in(variant.parts[part])) {
      arguments.push_back(map_in_part(subject, variant, part, kind, variant.binders.size()));
    }
    if (arguments.size() > 1) parts[part] = applied(apply(variant.parts[part]), arguments);
  }
  return construct(variant, parts);
}

/// The kind's map, with the renamings of the variant's first so many binders.
std::string BinderFunctions::map_in_part(const Type& subject, const Variant& variant,
                                         std::size_t part, std::size_t kind, std::size_t binders) {
  std::string map = map_name(kind);
  for (std::size_t at = 0; at < binders; ++at) {
    const Binder& binder = variant.binders[at];
    if (binder.kind != kind || !binds_in(binder, part)) continue;
    map = applied(renaming(kind, variant.parts[binder.name]),
                  {part_name(binder.name), new_name(subject, variant, at), map});
  }
  return map;
}

/// What the kind's map makes of a variable.
std::string BinderFunctions::value_of(std::size_t kind, const std::string& name) {
  const Type& sort = kinds_[kind].sort;
  const Type option = out_.definitions.settled({Type::Kind::Option, "", {sort, {}}});
  const std::string found =
      out_.call("lookup", {pairs_of(sort), string_type()}, option, {map_name(kind), name});
  return out_.call("or_else", {option, sort}, sort,
                   {found, applied(kinds_[kind].constructor, {name})});
}

/// `(names of kind from, their map): list string`: the free variables of kind `to` in their values.
std::string BinderFunctions::image(std::size_t from, std::size_t to) {
  const Type& sort = kinds_[from].sort;
  const std::string wanted = "fv_" + kinds_[to].constructor + "_after_" + kinds_[from].constructor;
  return define(wanted, {}, {names_type(), pairs_of(sort)}, names_type(), [&](auto& self) {
    const std::string map = map_name(from);
    const std::string first = applied(free(sort, to), {value_of(from, "x")});
    return Output::Equations{{{"[]", "_"}, "[]"},
                             {{"x :: xs", map}, union_of({first, applied(self, {"xs", map})})}};
  });
}

/// A call that gives what a binder binds after the substitution. It avoids what is then free in its
/// scope, within which the variant's later binders lie and its earlier ones do not.
std::string BinderFunctions::new_name(const Type& subject, const Variant& variant, std::size_t at) {
  const Binder& binder = variant.binders[at];
  const Type& bound = variant.parts[binder.name];
  std::vector<Type> parameters = variant.parts;
  Texts arguments = part_names(variant);
  for (const std::size_t kind : kinds_in(subject)) {
    parameters.push_back(pairs_of(kinds_[kind].sort));
    arguments.push_back(map_name(kind));
  }
  const auto equations = [&](const std::string&) {
    Texts avoid;
    for (const std::size_t part : binder.scope) {
      for (const std::size_t kind : kinds_in(variant.parts[part])) {
        if (!out_.definitions.holds(kinds_[kind].sort, binder.kind)) continue;
        const std::size_t outer = kind == binder.kind ? at : 0;
        avoid.push_back(
            applied(image(kind, binder.kind), {free_in_part(variant, part, kind, outer),
                                               map_in_part(subject, variant, part, kind, outer)}));
      }
    }
    const bool several = bound.is(Type::Kind::List);
    const std::string body = out_.call(several ? "_fresh_names" : "fresh", {bound, names_type()},
                                       bound, {part_name(binder.name), union_of(avoid)});
    return Output::Equations{{arguments, body}};
  };
  const std::string wanted = "binder_" + variant.name + "_" + std::to_string(binder.name + 1);
  return applied(define(wanted, {}, parameters, bound, equations), arguments);
}

/// `(old names, new names, map): map`. Of two equal names in a list, the later binds.
std::string BinderFunctions::renaming(std::size_t kind, const Type& names) {
  const auto& variable = kinds_[kind].constructor;
  const Type pairs = pairs_of(kinds_[kind].sort);
  return define("rename_" + variable, {}, {names, names, pairs}, pairs, [&](auto& self) {
    const std::string longer = pair(pairs, "x", applied(variable, {"y"})) + " :: σ";
    if (!names.is(Type::Kind::List)) return Output::Equations{{{"x", "y", "σ"}, longer}};
    return Output::Equations{{{"x :: xs", "y :: ys", "σ"}, applied(self, {"xs", "ys", longer})},
                             {{"_", "_", "σ"}, "σ"}};
  });
}

// α-equivalence

std::string BinderFunctions::equivalent(const Type& subject) {
  const Label label = {"alpha", {"{0} ≡ {1}"}};
  return define("alpha_" + out_.shape(subject).name, label, {subject, subject}, bool_type(),
                [&](auto&) {
                  Texts arguments = {"a", "b"};
                  arguments.resize(2 + kinds_in(subject).size(), "[]");
                  const bool binds = arguments.size() > 2;
                  return Output::Equations{
                      {{"a", "b"}, binds ? applied(compare(subject), arguments) : "a == b"}};
                });
}

/// `(subject, subject, for each kind the pairs of binders that are passed): bool`
std::string BinderFunctions::compare(const Type& subject) {
  const Shape& shape = out_.shape(subject);
  std::vector<Type> parameters = {subject, subject};
  parameters.resize(2 + kinds_in(subject).size(), pairs_of(string_type()));
  return define("alpha_under_" + shape.name, {}, parameters, bool_type(), [&](auto&) {
    Output::Equations equations;
    for (const Variant& variant : shape.variants) {
      Texts patterns = {construct(variant, part_names(variant)),
                        construct(variant, part_names(variant, "b"))};
      for (const std::size_t kind : kinds_in(subject)) patterns.push_back(scope_name(kind));
      equations.emplace_back(patterns, compare_as(variant));
    }
    if (equations.size() > 1) equations.emplace_back(Texts(parameters.size(), "_"), "false");
    return equations;
  });
}

std::string BinderFunctions::compare_as(const Variant& variant) {
  const Type pairs = pairs_of(string_type());
  if (const auto kind = kind_of(variant)) {
    return out_.call("_same_name", {pairs, string_type(), string_type()}, bool_type(),
                     {scope_name(*kind), "a1", "b1"});
  }
  const auto passing = [&](const Binder& binder, const std::string& outer) {
    const Type& bound = variant.parts[binder.name];
    const Texts both = {part_name(binder.name), part_name(binder.name, "b")};
    if (!bound.is(Type::Kind::List)) return pair(pairs, both[0], both[1]) + " :: " + outer;
    return out_.call("_reverse_onto", {pairs, pairs}, pairs,
                     {out_.call("zip", {bound, bound}, pairs, both), outer});
  };
  Texts tests;
  for (std::size_t part = 0; part < variant.parts.size(); ++part) {
    const Type& sort = variant.parts[part];
    Texts arguments = {part_name(part), part_name(part, "b")};
    if (std::ranges::count(variant.binders, part, &Binder::name) > 0) {
      if (!sort.is(Type::Kind::List)) continue;
      for (std::string& side : arguments) side = out_.call("length", {sort}, int_type(), {side});
    }
    for (const std::size_t kind : kinds_in(sort)) {
      std::string scope = scope_name(kind);
      for (const Binder& binder : variant.binders) {
        if (binder.kind == kind && binds_in(binder, part)) scope = passing(binder, scope);
      }
      arguments.push_back(scope);
    }
    tests.push_back(arguments.size() > 2 ? applied(compare(sort), arguments)
                                         : join(arguments, " == "));
  }
  return tests.empty() ? "true" : join(tests, " && ");
}

}  // namespace typecert::authoring
