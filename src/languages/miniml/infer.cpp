#include "src/languages/miniml/infer.hpp"

#include "src/languages/common/printing.hpp"
#include "src/languages/common/scanner.hpp"
#include "src/support/stack.hpp"

namespace typecert::miniml {
namespace {

/// Reduction shares subterms, so a small term can have exponentially many occurrences to type.
constexpr std::uint64_t work_per_evaluated_node = 500;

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

struct Enough {};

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

  [[nodiscard]] std::size_t solved() const { return solved_; }

  std::uint64_t work_per_node = 1;
  /// Called with the number of equations between types that have been solved so far.
  std::function<void(std::size_t)> before_equation;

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
    if (before_equation) before_equation(solved_);
    const Types::Unified result = types_.unify(type(node), wanted);
    if (result != Types::Unified::Yes) {
      throw Mismatch{node, type(node), wanted, subject, demand, result == Types::Unified::Circular};
    }
    ++solved_;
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
  std::size_t solved_ = 0;
};

std::string describe(const Builder& builder, Types& types, const Mismatch& mismatch) {
  const std::string found = print(builder, types.term(mismatch.found));
  return std::string(mismatch.subject) + " has type " + found + ", but " + mismatch.demand + " " +
         print(builder, types.term(mismatch.wanted)) +
         (mismatch.circular ? "; a type cannot contain itself" : "");
}

/// A run without occurs checks. It is linear, but does not say where a program first goes wrong.
struct Attempt {
  std::optional<TypedTree> tree;  ///< There is none if it met a fault.
  std::size_t equations;          ///< How many it solved.
};

Attempt attempt(Builder& builder, TermId program, std::size_t most_equations) {
  TypedTree tree{Types(builder)};
  Inferencer inferencer(builder, tree);
  inferencer.before_equation = [&](std::size_t solved) {
    if (solved == most_equations) throw Enough{};
  };
  const auto failure = [&] { return Attempt{std::nullopt, inferencer.solved()}; };
  try {
    inferencer.infer(program);
  } catch (const Enough&) {  // NOLINT(*-empty-catch): the prefix is judged below.
  } catch (const Mismatch&) {
    return failure();
  } catch (const Unbound&) {
    return failure();
  } catch (const Error&) {
    // A limit may have been reached only because inference went on past a circular type.
    return failure();
  }
  if (tree.types.is_circular()) return failure();
  return {std::move(tree), inferencer.solved()};
}

/// How many of the first `solved` equations need no occurs check, by bisection. Mostly none made a
/// circular type, so the search starts at the end.
std::size_t harmless_equations(Builder& builder, TermId program, std::size_t solved) {
  std::size_t good = 0;
  std::size_t bad = solved;
  for (std::size_t probe = bad - 1; good + 1 < bad; probe = good + (bad - good) / 2) {
    (attempt(builder, program, probe).tree ? good : bad) = probe;
  }
  return good;
}

}  // namespace

TypedTree infer(Builder& builder, const Program& program, const Text& text) {
  Attempt first = attempt(builder, program.term, std::numeric_limits<std::size_t>::max());
  if (first.tree) return std::move(*first.tree);

  const std::size_t harmless = harmless_equations(builder, program.term, first.equations);
  TypedTree tree{Types(builder)};
  Inferencer inferencer(builder, tree);
  inferencer.before_equation = [&](std::size_t solved) {
    if (solved == harmless) tree.types.start_occurs_checks();
  };
  const auto next_span = [&] { return program.spans[tree.nodes.size()]; };
  try {
    inferencer.infer(program.term);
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
  TypedTree tree{Types(builder)};
  Inferencer inferencer(builder, tree, outside);
  inferencer.work_per_node = work_per_evaluated_node;
  try {
    inferencer.infer(expression);
  } catch (const Mismatch&) {
    throw std::logic_error("evaluation did not preserve typing");
  } catch (const Unbound&) {
    throw std::logic_error("evaluation left an identifier unbound");
  }
  return tree;
}

}  // namespace typecert::miniml
