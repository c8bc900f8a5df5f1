#include "src/languages/sml/audit/version_1/representations.hpp"

#include "src/languages/sml/run/term_view.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml::version_1 {

Representations::Representations(Builder& builder, const Steps& steps,
                                 const std::vector<StepId>& typing)
    : builder_(builder), top_level_(builder.make("Missing")) {
  const TermView view(builder.calculus(), builder.terms());
  for (const StepId id : typing) {
    const Step step = steps[id];
    const std::string_view rule = builder.calculus().rules[step.rule].name;
    if (rule == "S_Apply") note_application(steps, id);
    if (rule == "S_Opaque") {
      for (const TermId maps : view.chain(step.witnesses[0]))
        note_abstract(view.part(maps, 0), view.part(maps, 1));
    }
    if (rule != "D_Abstype") continue;
    const TermId hiding =
        builder.call("abstraction", {view.part(step.conclusion[1], 1), step.witnesses[0],
                                     step.witnesses[1], step.witnesses[2]});
    for (const TermId maps : view.chain(hiding))
      note_abstract(view.part(view.part(maps, 1), 0), as_function(view.part(maps, 0)));
  }
}

/// Notes the application's realisation, and the abstract types of its copy of the functor's body.
void Representations::note_application(const Steps& steps, StepId id) {
  const Step step = steps[id];
  const TermId phrase = step.conclusion[1];
  const TermId functor = builder_.call(
      "find", {step.conclusion[0],
               builder_.make("Key", {builder_.make("Functors"), builder_.argument(phrase, 1)})});
  const auto number = [&](TermId term) { return builder_.terms().integer(term).get_si(); };
  const TermId middle = builder_.argument(functor, 1);
  const TermId high = builder_.argument(functor, 2);
  const TermId by =
      builder_.integer(builder_.terms().integer(steps[step.premises[0]].conclusion[3]) -
                       builder_.terms().integer(middle));
  const TermId realisation = builder_.make("Shifts", {middle, high, by, step.witnesses[0]});
  applications_[builder_.argument(phrase, 0)] = realisation;
  const std::vector<std::pair<const std::int64_t, std::pair<TermId, TermId>>> body(
      abstract_.lower_bound(number(middle)),
      abstract_.lower_bound(std::max(number(middle), number(high))));
  for (const auto& [stamp, hidden] : body) {
    const TermId moved = builder_.call("realise", {as_function(hidden.first), realisation});
    note_abstract(builder_.argument(moved, 0),
                  builder_.call("realise", {hidden.second, realisation}));
  }
}

void Representations::note_abstract(TermId name, TermId function) {
  abstract_.try_emplace(builder_.terms().integer(builder_.argument(name, 0)).get_si(), name,
                        function);
}

/// The name applied to its parameters.
TermId Representations::as_function(TermId name) {
  TermId parameters = builder_.make("NoTys");
  for (std::int64_t i = builder_.terms().integer(builder_.argument(name, 1)).get_si(); i-- > 0;) {
    parameters = builder_.make(
        "Tys", {builder_.make("Bound", {builder_.integer(i), builder_.make("Any")}), parameters});
  }
  return builder_.make("Con", {name, parameters});
}

TermId Representations::realisation_for(TermId term, TermId instance) {
  TermId result = builder_.make("Identity");
  for (const TermId name :
       TermView(builder_.calculus(), builder_.terms()).find_all({term}, "TyName")) {
    const TermId function = of(name, instance);
    if (function != TermId::None) result = builder_.make("Maps", {name, function, result});
  }
  return result;
}

TermId Representations::of(TermId name, TermId instance) {
  const Nested nested;
  if (const auto known = known_.find({name, instance}); known != known_.end()) return known->second;
  TermId function = TermId::None;
  TermId outer = top_level_;
  if (instance != top_level_) {
    const auto application = applications_.find(builder_.argument(instance, 0));
    if (application == applications_.end()) return TermId::None;
    function = builder_.call("realise", {as_function(name), application->second});
    outer = builder_.argument(instance, 1);
  } else {
    const auto hidden =
        abstract_.find(builder_.terms().integer(builder_.argument(name, 0)).get_si());
    if (hidden == abstract_.end() || hidden->second.first != name) return TermId::None;
    function = hidden->second.second;
  }
  function = builder_.call("realise", {function, realisation_for(function, outer)});
  return known_[{name, instance}] = function == as_function(name) ? TermId::None : function;
}

TermId Representations::instance_of(TermId scope) {
  return builder_.call("bound_to", {scope, builder_.call("instance_key")});
}

}  // namespace typecert::sml::version_1
