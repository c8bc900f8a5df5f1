#include "src/languages/sml/run/static_types.hpp"

namespace typecert::sml {

TermId StaticTypes::fact_of(TermId subject) {
  const TermId fact = builder_.call("fact_of", {facts_, subject});
  if (builder_.head(fact) == "NoFact")
    throw Error(Status::Limit, "internal fault: the run made a value from code without a typing");
  return fact;
}

Code StaticTypes::captured(TermId type, TermId layers, TermId mentions) {
  Code code{type, layers};
  for (const TermId mention : builder_.elements(mentions)) {
    const TermId space = builder_.argument(mention, 0);
    const TermId id = builder_.argument(mention, 1);
    code.captures.push_back({space, id, builder_.call("look_up", {id, space, layers})});
  }
  return code;
}

const Code& StaticTypes::code_of(TermId closure) {
  const TermId phrase = builder_.argument(closure, 0);
  if (const auto known = codes_.find(phrase); known != codes_.end()) return known->second;
  const TermId function = fact_of(builder_.make("AtSite", {builder_.call("site_in", {phrase})}));
  const TermId type = builder_.argument(function, 1);
  const TermId none = builder_.list("mentions", {});
  if (builder_.head(closure) == "VClosure") {
    return codes_[phrase] = captured(type, builder_.argument(function, 0),
                                     builder_.call("in_exp", {phrase, none}));
  }
  const TermId group = builder_.argument(closure, 1);
  const TermId around = builder_.argument(fact_of(builder_.call("group_of", {group})), 0);
  return codes_[phrase] = captured(type, around, builder_.call("in_valbinds", {group, none}));
}

const Code& StaticTypes::members_of(TermId env) {
  if (const auto known = codes_.find(env); known != codes_.end()) return known->second;
  return codes_[env] =
             captured(TermId::None, builder_.call("layered", {env, builder_.make("Bottom")}),
                      builder_.call("in_env", {env, builder_.list("mentions", {})}));
}

TermId StaticTypes::declared_type(TermId name) {
  const TermId fact = fact_of(builder_.make("AtSite", {builder_.argument(name, 1)}));
  const TermId key = builder_.make("Key", {builder_.make("Values"), builder_.argument(name, 0)});
  return builder_.argument(builder_.call("get", {builder_.argument(fact, 0), key}), 1);
}

StepId StaticTypes::denotation(TermId applications, TermId type) {
  const auto [known, is_new] = denotations_.try_emplace({applications, type});
  if (!is_new) return known->second;
  const RunResult result = runner_.run("denotes", {facts_, applications, type});
  if (!result) throw Error(Status::Limit, "internal fault: a type has no run-time type");
  return known->second = result.step;
}

}  // namespace typecert::sml
