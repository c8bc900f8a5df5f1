#include "src/languages/imp/infer.hpp"

#include <unordered_map>

#include "src/languages/common/scanner.hpp"
#include "src/languages/imp/constraints.hpp"
#include "src/support/stack.hpp"

namespace typecert::imp {
namespace {

template <class Item>
std::vector<Name> labels(const std::vector<Item>& items) {
  std::vector<Name> result;
  result.reserve(items.size());
  for (const Item& item : items) result.push_back(item.label);
  return result;
}

/// A smaller type for a variable never makes a term harder to type. So nothing is lost by using
/// subsumption only where a type is dictated: at a method's body and at an annotated update.
class Inference {
 public:
  Inference(const Program& program, const Text& text)
      : program_(program), text_(text), constraints_(text) {
    unknowns_.resize(program.nodes.size());
  }

  NodeTerms run(Builder& builder) {
    visit(program_.root());
    NodeTerms types;
    for (const Unknown type : unknowns_) types.push_back(constraints_.solution(builder, type));
    return types;
  }

 private:
  Unknown visit(NodeId id) {
    const Nested guard;
    return unknowns_[id] = constrain(program_.nodes[id]);
  }

  Unknown constrain(const Node& node) {
    using enum Node::Kind;
    switch (node.kind) {
      case Variable: return variable(node.name);
      case Object: return object(node);
      case Select: return constraints_.component(visit(node.subject), node.name);
      case Update: return update(node);
      case Clone: return visit(node.subject);
      case Let: break;
    }
    return visit_under(node.name, visit(node.subject), node.body);
  }

  Unknown variable(const Name& name) {
    const std::vector<Unknown>& bindings = scope_[name.text];
    if (!bindings.empty()) return bindings.back();
    throw rejection(text_, name.span, "the variable '" + std::string(name.text) + "' is not bound");
  }

  Unknown visit_under(const Name& name, Unknown type, NodeId body) {
    std::vector<Unknown>& bindings = scope_[name.text];
    bindings.push_back(type);
    const Unknown result = visit(body);
    bindings.pop_back();
    return result;
  }

  Unknown object(const Node& node) {
    const Unknown self = constraints_.exactly(labels(node.methods), {"object", node.span});
    for (const Method& method : node.methods) {
      if (method.annotation) constraints_.require_equal(self, annotation(*method.annotation));
    }
    for (const Method& method : node.methods) constrain_method(method, self);
    return self;
  }

  Unknown update(const Node& node) {
    const Method& method = node.methods[0];
    const Unknown subject = visit(node.subject);
    const Unknown self = method.annotation ? annotation(*method.annotation) : subject;
    if (method.annotation) constraints_.require_subtype(subject, self);
    constrain_method(method, self);
    return self;
  }

  void constrain_method(const Method& method, Unknown self) {
    const Unknown component = constraints_.component(self, method.label);
    constraints_.require_subtype(visit_under(method.self, self, method.body), component);
  }

  Unknown annotation(TypeId id) {
    const Nested guard;
    const Type& type = program_.types[id];
    const Unknown result = constraints_.exactly(labels(type.components), {"type", type.span});
    for (const auto& [label, component] : type.components) {
      constraints_.require_equal(constraints_.component(result, label), annotation(component));
    }
    return result;
  }

  const Program& program_;
  const Text& text_;
  Constraints constraints_;
  Table<NodeId, Unknown> unknowns_;
  std::unordered_map<std::string_view, std::vector<Unknown>> scope_;
};

}  // namespace

NodeTerms infer(Builder& builder, const Program& program, const Text& text) {
  return Inference(program, text).run(builder);
}

}  // namespace typecert::imp
