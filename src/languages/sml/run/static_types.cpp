#include "src/languages/sml/run/static_types.hpp"

namespace typecert::sml {

TermId StaticTypes::fact_of(TermId subject) {
  const TermId fact = builder_.call("fact_of", {facts_, subject});
  if (builder_.head(fact) == "NoFact")
    throw Error(Status::Limit, "internal fault: the run made a value from code without a typing");
  return fact;
}

const Surroundings& StaticTypes::surroundings(TermId subject, std::string_view collector,
                                              TermId layers) {
  const auto [known, is_new] = surroundings_.try_emplace(subject, Surroundings{subject, layers});
  if (!is_new) return known->second;
  const TermId mentions = builder_.call(collector, {subject});
  for (const TermId mention : builder_.elements(mentions)) {
    const TermId space = builder_.argument(mention, 0);
    const TermId id = builder_.argument(mention, 1);
    known->second.captures.push_back({space, id, builder_.call("look_up", {id, space, layers})});
  }
  return known->second;
}

const Code& StaticTypes::code_of(TermId closure) {
  const TermId phrase = builder_.argument(closure, 0);
  if (const auto known = codes_.find(phrase); known != codes_.end()) return known->second;
  const TermId function = fact_of(builder_.make("AtSite", {builder_.call("site_in", {phrase})}));
  const TermId type = builder_.argument(function, 1);
  if (builder_.head(closure) == "VClosure")
    return codes_[phrase] = {
               type, &surroundings(phrase, "mentions_of_exp", builder_.argument(function, 0))};
  const TermId group = builder_.argument(closure, 1);
  const TermId around = builder_.argument(fact_of(builder_.call("group_of", {group})), 0);
  return codes_[phrase] = {type, &surroundings(group, "mentions_of_group", around)};
}

const Surroundings& StaticTypes::members_of(TermId env) {
  if (const auto known = surroundings_.find(env); known != surroundings_.end())
    return known->second;
  return surroundings(env, "mentions_of_env",
                      builder_.call("layered", {env, builder_.make("Bottom")}));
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
