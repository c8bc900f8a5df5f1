#include "src/languages/sml/run/static_index.hpp"

#include <unordered_set>

#include "src/support/stack.hpp"

namespace typecert::sml {

StaticIndex::StaticIndex(Builder& builder, StepId typed)
    : builder_(builder), top_level_(builder.make("Missing")) {
  const Calculus& calculus = builder.calculus();
  const auto note_all = [&](TermId maps, bool inverted) {
    for (; builder.head(maps) == "Maps"; maps = builder.argument(maps, 2)) {
      const TermId name = builder.argument(maps, 0);
      const TermId function = builder.argument(maps, 1);
      inverted ? note_abstract(builder.argument(function, 0), as_function(name))
               : note_abstract(name, function);
    }
  };
  // Steps come after their premises, so a functor's body is indexed before its applications.
  for (std::uint32_t n = 0; n <= index(typed); ++n) {
    const StepId id{n};
    const Step step = builder.steps()[id];
    const std::string_view rule = calculus.rules[step.rule].name;
    if (rule == "E_Fn" || rule == "Rec") functions_[step.conclusion[1]] = id;
    if (rule == "D_Datatype" || rule == "D_Abstype")
      datatypes_[builder.argument(step.conclusion[1], 0)] = step.premises[0];
    if (rule == "S_Opaque") note_all(step.witnesses[0], false);
    if (rule == "S_Apply") index_application(id);
    if (rule == "D_Abstype") {
      note_all(
          builder.call("abstraction", {builder.argument(step.conclusion[1], 1), step.witnesses[0],
                                       step.witnesses[1], step.witnesses[2]}),
          true);
    }
  }
}

/// Notes the application's realisation, and the abstract types of its copy of the functor's body.
void StaticIndex::index_application(StepId id) {
  const Step step = builder_.steps()[id];
  const TermId phrase = step.conclusion[1];
  const TermId functor = builder_.call(
      "find", {step.conclusion[0],
               builder_.make("Key", {builder_.make("Functors"), builder_.argument(phrase, 1)})});
  const auto number = [&](TermId term) { return builder_.terms().integer(term).get_si(); };
  const TermId middle = builder_.argument(functor, 1);
  const TermId high = builder_.argument(functor, 2);
  const TermId by =
      builder_.integer(number(builder_.concluded(step.premises[0], 3)) - number(middle));
  const TermId realisation = builder_.make("Shifts", {middle, high, by, step.witnesses[0]});
  applications_[builder_.argument(phrase, 0)] = realisation;
  for (auto at = abstract_.lower_bound(number(middle));
       at != abstract_.end() && at->first < number(high); ++at) {
    const TermId moved = builder_.call("realise", {as_function(at->second.first), realisation});
    note_abstract(builder_.argument(moved, 0),
                  builder_.call("realise", {at->second.second, realisation}));
  }
}

void StaticIndex::note_abstract(TermId name, TermId function) {
  abstract_[builder_.terms().integer(builder_.argument(name, 0)).get_si()] = {name, function};
}

/// The name applied to its parameters.
TermId StaticIndex::as_function(TermId name) {
  TermId parameters = builder_.make("NoTys");
  for (std::int64_t i = Terms::small(builder_.argument(name, 1)); i-- > 0;) {
    parameters = builder_.make(
        "Tys", {builder_.make("Bound", {builder_.integer(i), builder_.make("Any")}), parameters});
  }
  return builder_.make("Con", {name, parameters});
}

StaticIndex::Parts StaticIndex::parts_of(std::vector<TermId> roots) const {
  const ConstructorId name = builder_.calculus().constructor("TyName");
  const ConstructorId variable = builder_.calculus().constructor("Free");
  Parts parts;
  for (std::unordered_set<TermId> seen; !roots.empty();) {
    const TermId term = roots.back();
    roots.pop_back();
    const TermSpan arguments = builder_.terms().arguments(term);
    if (arguments.empty() || !seen.insert(term).second) continue;
    if (builder_.terms().head(term) == name) parts.names.push_back(term);
    if (builder_.terms().head(term) == variable) parts.variables.push_back(term);
    roots.insert(roots.end(), arguments.begin(), arguments.end());
  }
  return parts;
}

TermId StaticIndex::realisation_of(const std::vector<TermId>& names, TermId instance) {
  TermId result = builder_.make("Identity");
  for (const TermId name : names) {
    const TermId function = representation(name, instance);
    if (function != TermId::None) result = builder_.make("Maps", {name, function, result});
  }
  return result;
}

/// A type function without abstract names, or `TermId::None` if the name represents itself.
TermId StaticIndex::representation(TermId name, TermId instance) {
  const Nested nested;
  if (const auto known = representations_.find({name, instance}); known != representations_.end())
    return known->second;
  TermId function = as_function(name);
  TermId outer = top_level_;
  if (instance != top_level_) {
    function =
        builder_.call("realise", {function, applications_.at(builder_.argument(instance, 0))});
    outer = builder_.argument(instance, 1);
  } else {
    const auto hidden =
        abstract_.find(builder_.terms().integer(builder_.argument(name, 0)).get_si());
    if (hidden == abstract_.end()) return representations_[{name, instance}] = TermId::None;
    function = hidden->second.second;
  }
  function =
      builder_.call("realise", {function, realisation_of(parts_of({function}).names, outer)});
  return representations_[{name, instance}] =
             function == as_function(name) ? TermId::None : function;
}

TermId StaticIndex::instance_of(TermId scope) {
  return builder_.call("bound_to", {scope, builder_.call("instance_key")});
}

TermId StaticIndex::representations(TermId term) {
  return realisation_of(parts_of({term}).names, top_level_);
}

TermId StaticIndex::datatypes_at(TermId site, TermId scope) {
  const TermId env = builder_.concluded(datatypes_.at(site), 5);
  return builder_.call("realise_env",
                       {env, realisation_of(parts_of({env}).names, instance_of(scope))});
}

const Code& StaticIndex::code_of(TermId closure) {
  const bool recursive = builder_.head(closure) == "VRecursive";
  const TermId phrase = builder_.argument(closure, recursive ? 1 : 0);
  const TermId instance = instance_of(builder_.argument(closure, recursive ? 2 : 1));
  const auto [at, is_new] = codes_.try_emplace({builder_.argument(closure, 0), phrase, instance});
  Code& code = at->second;
  if (!is_new) return code;

  code.typing = functions_.at(phrase);
  code.context = builder_.concluded(code.typing, 0);
  code.type = builder_.concluded(code.typing, 2);
  if (recursive) {
    const TermId key =
        builder_.make("Key", {builder_.make("Values"), builder_.argument(closure, 0)});
    code.type = builder_.argument(builder_.call("get", {code.type, key}), 1);
  }
  code.mentions =
      builder_.call(recursive ? "in_valbinds" : "in_exp", {phrase, builder_.list("mentions", {})});
  std::vector<TermId> roots = {code.type};
  for (const TermId mention : builder_.elements(code.mentions)) {
    const TermId space = builder_.argument(mention, 0);
    const TermId id = builder_.argument(mention, 1);
    roots.push_back(builder_.call("lookup", {code.context, space, id}));
    code.captures.push_back({space, id, roots.back()});
  }
  Parts parts = parts_of(std::move(roots));
  code.variables = std::move(parts.variables);
  code.names = realisation_of(parts.names, instance);
  code.type = builder_.call("realise", {code.type, code.names});
  for (Code::Capture& capture : code.captures)
    capture.entry = builder_.call("realise_entry", {capture.entry, code.names});
  return code;
}

}  // namespace typecert::sml
