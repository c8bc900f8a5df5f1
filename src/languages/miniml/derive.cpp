#include "src/languages/miniml/derive.hpp"

#include "src/support/stack.hpp"

namespace typecert::miniml {
namespace {

/// Derives a subexpression in a context.
using Below = std::function<StepId(NodeId, TermId)>;

/// Applies the rules for one node.
class Rules {
 public:
  Rules(Builder& builder, Types& types, const TypedNode& node, TermId context, const Below& below)
      : builder_(builder), types_(types), node_(node), context_(context), below_(below) {}

  StepId syntax_directed() {
    const std::string_view form = builder_.head(node_.expression);
    if (form == "Const") return builder_.apply("T_Const", {}, {{"Γ", context_}, {"n", part(0)}});
    if (form == "Var") {
      const TermId instance = types_.substitution(node_.instance);
      return builder_.apply("T_Var", {}, {{"Γ", context_}, {"x", part(0)}, {"θ", instance}});
    }
    if (form == "Lam") return builder_.apply("T_Lam", {lambda_body()}, {{"a", domain()}});
    if (form == "Rec") {
      return builder_.apply("T_Rec", {rec_body()}, {{"a", domain()}, {"b", range()}});
    }
    const StepId first = below_(node_.first, context_);
    if (form == "App") return builder_.apply("T_App", {first, below_(node_.second, context_)});
    const TermId scheme = builder_.call("generalise", {builder_.concluded(first, 2), context_});
    return builder_.apply("T_Let", {first, let_body(scheme)});
  }

  StepId declarative() {
    const std::string_view form = builder_.head(node_.expression);
    if (form == "Const") return builder_.apply("D_Const", {}, {{"Γ", context_}, {"n", part(0)}});
    if (form == "Var") return inst(builder_.apply("D_Taut", {}, {{"Γ", context_}, {"x", part(0)}}));
    if (form == "Lam") return builder_.apply("D_Lam", {lambda_body()});
    if (form == "Rec") return builder_.apply("D_Rec", {rec_body()});
    const StepId first = below_(node_.first, context_);
    if (form == "App") return builder_.apply("D_App", {first, below_(node_.second, context_)});
    const StepId bound = gen(first);
    return builder_.apply("D_Let", {bound, let_body(builder_.concluded(bound, 2))});
  }

 private:
  StepId inst(StepId step) {
    if (node_.instance.empty()) return step;
    return builder_.apply("D_Inst", {step}, {{"θ", types_.substitution(node_.instance)}});
  }

  StepId gen(StepId step) {
    if (node_.generalised.empty()) return step;
    std::vector<TermId> numbers;
    numbers.reserve(node_.generalised.size());
    for (const TypeId each : node_.generalised) {
      numbers.push_back(builder_.integer(types_.number(each)));
    }
    return builder_.apply("D_Gen", {step}, {{"vars", builder_.list("var_list", numbers)}});
  }

  StepId lambda_body() { return below_(node_.first, assume(part(0), domain(), context_)); }
  StepId rec_body() {
    const TermId inner = assume(part(1), domain(), context_);
    return below_(node_.first, assume(part(0), types_.term(node_.type), inner));
  }
  StepId let_body(TermId scheme) {
    return below_(node_.second, builder_.make("Bind", {part(0), scheme, context_}));
  }
  TermId assume(TermId name, TermId type, TermId context) {
    return builder_.make("Bind", {name, builder_.call("trivial", {type}), context});
  }

  TermId domain() { return types_.term(types_.domain(node_.type)); }
  TermId range() { return types_.term(types_.range(node_.type)); }
  [[nodiscard]] TermId part(std::size_t n) const { return builder_.argument(node_.expression, n); }

  Builder& builder_;
  Types& types_;
  const TypedNode& node_;
  TermId context_;
  const Below& below_;
};

StepId derive_program(Builder& builder, TypedTree& tree, const Program& program,
                      StepId (Rules::*system)()) {
  const Below derive = [&](NodeId id, TermId context) {
    const Nested guard;
    const TypedNode& node = tree.nodes[id];
    const StepId step = (Rules(builder, tree.types, node, context, derive).*system)();
    builder.locate(step, node.expression, program.spans[index(id)]);
    return step;
  };
  return derive(tree.root(), builder.make("Empty"));
}

}  // namespace

StepId derive_syntax_directed(Builder& builder, TypedTree& tree, const Program& program) {
  return derive_program(builder, tree, program, &Rules::syntax_directed);
}

StepId derive_declarative(Builder& builder, TypedTree& tree, const Program& program) {
  return derive_program(builder, tree, program, &Rules::declarative);
}

StepId Retyper::retype(TermId expression, TermId type) {
  const TermId empty = builder_.make("Empty");
  const auto known = known_.find({empty, expression, type});
  if (known != known_.end()) return known->second;
  TypedTree tree = infer_again(builder_, expression);
  tree.types.specialise(tree.nodes.back().type, type);
  return derive(tree, empty);
}

StepId Retyper::derive(TypedTree& tree, NodeId id, TermId context) {
  const Nested guard;
  const TypedNode& node = tree.nodes[id];
  const Judgment judgment = {context, node.expression, tree.types.term(node.type)};
  if (const auto known = known_.find(judgment); known != known_.end()) return known->second;
  const Below below = [&](NodeId child, TermId inner) { return derive(tree, child, inner); };
  const StepId step = Rules(builder_, tree.types, node, context, below).syntax_directed();
  known_.emplace(judgment, step);
  return step;
}

}  // namespace typecert::miniml
