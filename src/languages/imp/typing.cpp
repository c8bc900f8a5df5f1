#include "src/languages/imp/typing.hpp"

#include "src/languages/imp/infer.hpp"
#include "src/support/stack.hpp"

namespace typecert::imp {
namespace {

StepId derived(const RunResult& result) {
  if (!result) throw std::logic_error("the inferred types do not fit the rules");
  return result.step;
}

}  // namespace

Typing::Typing(Builder& builder, Runner& runner, const Program& program, const Text& text)
    : builder_(builder),
      runner_(runner),
      program_(program),
      terms_(make_terms(builder, program)),
      types_(infer(builder, program, text)) {}

StepId Typing::program_typed() {
  return builder_.apply("Typed", {derive(program_.root(), builder_.make("NoTypes"))});
}

StepId Typing::body(const Method& method, TermId environment, TermId type) {
  const std::uint64_t key = pair_key(method.body, environment);
  if (const auto known = bodies_.find(key); known != bodies_.end()) return known->second;
  // A method has one result type, so `type` need not be part of the key.
  const StepId step = subsume(derive(method.body, environment), type);
  bodies_.emplace(key, step);
  return step;
}

StepId Typing::well_formed(TermId type) { return derived(runner_.run("well_formed", {type})); }

StepId Typing::subtype(TermId lower, TermId upper) {
  return derived(runner_.run("subtype", {lower, upper}));
}

TermId Typing::component(TermId type, std::string_view label) {
  return builder_.argument(builder_.call("component_of", {type, builder_.string(label)}), 0);
}

TermId Typing::declare(TermId environment, std::string_view variable, TermId type) {
  return builder_.call("declare", {environment, builder_.string(variable), type});
}

StepId Typing::derive(NodeId id, TermId environment) {
  const Nested guard;
  const StepId step = derive_form(id, environment);
  builder_.locate(step, terms_[id], program_.nodes[id].span);
  return step;
}

StepId Typing::derive_form(NodeId id, TermId environment) {
  using enum Node::Kind;
  const Node& node = program_.nodes[id];
  switch (node.kind) {
    case Variable: return variable(id, environment);
    case Object: return object(id, environment);
    case Select:
      return builder_.apply("Val_Select", {derive(node.subject, environment)},
                            {{"l", builder_.string(node.name.text)}});
    case Update: return update(id, environment);
    case Clone: return builder_.apply("Val_Clone", {derive(node.subject, environment)});
    case Let: break;
  }
  const StepId subject = derive(node.subject, environment);
  const StepId body = derive(node.body, declare(environment, node.name.text, types_[node.subject]));
  return builder_.apply("Val_Let", {subject, body}, {{"x", builder_.string(node.name.text)}});
}

StepId Typing::variable(NodeId id, TermId environment) {
  const TermId name = builder_.argument(terms_[id], 0);
  const TermId declared = builder_.argument(builder_.call("type_of", {environment, name}), 0);
  const StepId step =
      builder_.apply("Val_Var", {well_formed(declared)}, {{"e", environment}, {"x", name}});
  return subsume(step, types_[id]);
}

StepId Typing::object(NodeId id, TermId environment) {
  const std::vector<Method>& methods = program_.nodes[id].methods;
  const std::vector<TermId> definitions = builder_.elements(builder_.argument(terms_[id], 0));
  const TermId self = types_[id];
  StepId rest = builder_.apply("Val_Methods_Nil", {}, {{"e", environment}, {"α", self}});
  for (std::size_t i = methods.size(); i-- > 0;) {
    const StepId first =
        method(methods[i], builder_.argument(definitions[i], 1), environment, self);
    rest = builder_.apply("Val_Methods_Cons", {first, rest},
                          {{"l", builder_.argument(definitions[i], 0)}});
  }
  return builder_.apply("Val_Obj", {well_formed(self), rest});
}

StepId Typing::update(NodeId id, TermId environment) {
  const Node& node = program_.nodes[id];
  const StepId subject = subsume(derive(node.subject, environment), types_[id]);
  const StepId replacement =
      method(node.methods[0], builder_.argument(terms_[id], 2), environment, types_[id]);
  return builder_.apply("Val_Update", {subject, replacement},
                        {{"l", builder_.argument(terms_[id], 1)}});
}

StepId Typing::method(const Method& method, TermId term, TermId environment, TermId self) {
  const StepId step = body(method, declare(environment, method.self.text, self),
                           component(self, method.label.text));
  return builder_.apply("Val_Method", {step},
                        {{"e", environment},
                         {"α", self},
                         {"x", builder_.argument(term, 0)},
                         {"note", builder_.argument(term, 1)}});
}

StepId Typing::subsume(StepId step, TermId type) {
  const TermId found = builder_.concluded(step, 2);
  return found == type ? step : builder_.apply("Val_Sub", {step, subtype(found, type)});
}

}  // namespace typecert::imp
