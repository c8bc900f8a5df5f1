#include "src/languages/imp/terms.hpp"

namespace typecert::imp {
namespace {

class Translation {
 public:
  explicit Translation(Builder& builder) : builder_(builder) {}

  NodeTerms run(const Program& program) {
    for (const Type& type : program.types) types_.push_back(type_term(type));
    for (const Node& node : program.nodes) nodes_.push_back(node_term(node));
    return std::move(nodes_);
  }

 private:
  TermId name(const Name& name) { return builder_.string(name.text); }

  TermId type_term(const Type& type) {
    std::vector<TermId> components;
    components.reserve(type.components.size());
    for (const auto& [label, component] : type.components) {
      components.push_back(builder_.make("Component", {name(label), types_[component]}));
    }
    return builder_.make("Object", {builder_.list("components", components)});
  }

  TermId method_term(const Method& method) {
    const TermId annotation = method.annotation
                                  ? builder_.make("Annotated", {types_[*method.annotation]})
                                  : builder_.make("Unannotated");
    return builder_.make("Sigma", {name(method.self), annotation, nodes_[method.body]});
  }

  TermId object_term(const Node& node) {
    std::vector<TermId> definitions;
    definitions.reserve(node.methods.size());
    for (const Method& method : node.methods) {
      definitions.push_back(builder_.make("Define", {name(method.label), method_term(method)}));
    }
    return builder_.make("Obj", {builder_.list("definitions", definitions)});
  }

  TermId node_term(const Node& node) {
    using enum Node::Kind;
    switch (node.kind) {
      case Variable: return builder_.make("Var", {name(node.name)});
      case Object: return object_term(node);
      case Select: return builder_.make("Select", {nodes_[node.subject], name(node.name)});
      case Update:
        return builder_.make("Update",
                             {nodes_[node.subject], name(node.name), method_term(node.methods[0])});
      case Clone: return builder_.make("Clone", {nodes_[node.subject]});
      case Let: break;
    }
    return builder_.make("Let", {name(node.name), nodes_[node.subject], nodes_[node.body]});
  }

  Builder& builder_;
  Table<TypeId, TermId> types_;
  NodeTerms nodes_;
};

}  // namespace

NodeTerms make_terms(Builder& builder, const Program& program) {
  return Translation(builder).run(program);
}

}  // namespace typecert::imp
