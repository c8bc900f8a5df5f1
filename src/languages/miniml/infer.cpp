#include "src/languages/miniml/infer.hpp"

#include "src/languages/common/printing.hpp"
#include "src/languages/common/scanner.hpp"
#include "src/support/stack.hpp"

namespace typecert::miniml {
namespace {

/// Reduction shares subterms, so a small term can have exponentially many occurrences to type.
constexpr std::uint64_t work_per_node = 100;

/// The expression at `node` has type `found`, where `wanted` is needed.
struct Mismatch {
  NodeId node;
  TypeId found, wanted;
  const char *subject, *demand;
  bool circular = false;
};

struct Unbound {
  TermId name;
};

class Inferencer {
 public:
  Inferencer(Builder& builder, TypedTree& tree, Outside outside = {})
      : builder_(builder), nodes_(tree.nodes), types_(tree.types), outside_(std::move(outside)) {}

  NodeId infer(TermId expression) {
    const Nested guard;
    types_.charge(work_per_node);
    TypedNode node{expression};
    const std::string_view form = builder_.head(expression);
    if (form == "Var") {
      node.type = types_.instantiate(scheme_of(part(node, 0)), node.instance);
    } else if (form == "Lam") {
      lambda(node);
    } else if (form == "Rec") {
      rec(node);
    } else if (form == "App") {
      application(node);
    } else if (form == "LetIn") {
      let(node);
    }
    nodes_.push_back(std::move(node));
    return static_cast<NodeId>(nodes_.size() - 1);
  }

 private:
  TypeId scheme_of(TermId name) {
    std::vector<TypeId>& schemes = scope_[name];
    if (!schemes.empty()) return schemes.back();
    if (!outside_) throw Unbound{name};
    return schemes.emplace_back(outside_(name, types_));
  }

  NodeId infer_under(TermId name, TypeId scheme, TermId body) {
    scope_[name].push_back(scheme);
    const NodeId node = infer(body);
    scope_[name].pop_back();
    return node;
  }

  void lambda(TypedNode& node) {
    const TypeId parameter = types_.fresh();
    node.first = infer_under(part(node, 0), parameter, part(node, 1));
    node.type = types_.arrow(parameter, type(node.first));
  }

  void rec(TypedNode& node) {
    const TypeId parameter = types_.fresh();
    const TypeId result = types_.fresh();
    node.type = types_.arrow(parameter, result);
    scope_[part(node, 1)].push_back(parameter);
    node.first = infer_under(part(node, 0), node.type, part(node, 2));
    scope_[part(node, 1)].pop_back();
    require(node.first, result, "the body", "the function's own uses need the result type");
  }

  void application(TypedNode& node) {
    node.first = infer(part(node, 0));
    node.second = infer(part(node, 1));
    const TypeId function = type(node.first);
    if (types_.kind(function) == Types::Kind::Arrow) {
      require(node.second, types_.domain(function), "the argument", "the function expects");
    } else {
      require(node.first, types_.arrow(type(node.second), types_.fresh()), "this expression",
              "it is applied as a function of type");
    }
    node.type = types_.range(function);
  }

  void let(TypedNode& node) {
    types_.enter_let();
    node.first = infer(part(node, 1));
    types_.leave_let();
    node.generalised = types_.generalise(type(node.first));
    node.second = infer_under(part(node, 0), type(node.first), part(node, 2));
    node.type = type(node.second);
  }

  void require(NodeId node, TypeId wanted, const char* subject, const char* demand) {
    const Types::Unified result = types_.unify(type(node), wanted);
    if (result == Types::Unified::Yes) return;
    throw Mismatch{node, type(node), wanted, subject, demand, result == Types::Unified::Circular};
  }

  [[nodiscard]] TypeId type(NodeId node) const { return nodes_[node].type; }
  [[nodiscard]] TermId part(const TypedNode& node, std::size_t n) const {
    return builder_.argument(node.expression, n);
  }

  Builder& builder_;
  Table<NodeId, TypedNode>& nodes_;
  Types& types_;
  Outside outside_;
  std::unordered_map<TermId, std::vector<TypeId>> scope_;
};

std::string describe(const Builder& builder, Types& types, const Mismatch& mismatch) {
  const std::string found = print(builder, types.term(mismatch.found));
  return std::string(mismatch.subject) + " has type " + found + ", but " + mismatch.demand + " " +
         print(builder, types.term(mismatch.wanted)) +
         (mismatch.circular ? "; a type cannot contain itself" : "");
}

/// Linear, but it only says whether the program is well typed.
std::optional<TypedTree> infer_quickly(Builder& builder, TermId program) {
  TypedTree tree{Types(builder, Types::OccursCheck::Deferred)};
  try {
    Inferencer(builder, tree).infer(program);
    if (!tree.types.is_circular()) return tree;
  } catch (const Mismatch&) {
    return std::nullopt;
  } catch (const Unbound&) {
    return std::nullopt;
  } catch (const Error&) {
    // A limit may have been reached only because inference went on past a circular type.
    return std::nullopt;
  }
  return std::nullopt;
}

}  // namespace

TypedTree infer(Builder& builder, const Program& program, const Text& text) {
  if (std::optional<TypedTree> tree = infer_quickly(builder, program.term)) return std::move(*tree);
  TypedTree tree{Types(builder, Types::OccursCheck::AtEachBinding)};
  const auto next_span = [&] { return program.spans[tree.nodes.size()]; };
  try {
    Inferencer(builder, tree).infer(program.term);
  } catch (const Mismatch& mismatch) {
    const Span span = program.spans[index(mismatch.node)];
    throw rejection(text, span, describe(builder, tree.types, mismatch));
  } catch (const Unbound& unbound) {
    const std::string name(builder.terms().string(unbound.name));
    throw rejection(text, next_span(), "unbound variable '" + name + "'");
  } catch (const Error& limit) {
    throw Error(limit.status, std::string("type inference stops here: ") + limit.what(),
                text.place(next_span().begin, next_span().end));
  }
  return tree;
}

TypedTree infer_again(Builder& builder, TermId expression, const Outside& outside) {
  TypedTree tree{Types(builder, Types::OccursCheck::Deferred)};
  try {
    Inferencer(builder, tree, outside).infer(expression);
  } catch (const Mismatch&) {
    throw std::logic_error("evaluation did not preserve typing");
  } catch (const Unbound&) {
    throw std::logic_error("evaluation left an identifier unbound");
  }
  return tree;
}

}  // namespace typecert::miniml
