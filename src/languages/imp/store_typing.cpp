#include "src/languages/imp/store_typing.hpp"

#include "src/languages/imp/allocations.hpp"
#include "src/support/stack.hpp"

namespace typecert::imp {
namespace {

/// The rules that the two systems have in the same form.
struct ClosureRules {
  std::string_view stack_empty, stack_var, ground, bind;
};

/// What store types and coinduction have in common: typing a closure, given how to type the
/// results that it holds.
class RunTyping {
 public:
  RunTyping(Builder& builder, Typing& typing, StepId evaluates, ClosureRules rules)
      : builder(builder),
        typing(typing),
        value(builder.concluded(evaluates, 2)),
        store(builder.concluded(evaluates, 3)),
        allocations(trace_allocations(builder, typing, builder.steps()[evaluates].premises[0])),
        rules_(rules) {}
  RunTyping(const RunTyping&) = delete;
  RunTyping(RunTyping&&) = delete;
  RunTyping& operator=(const RunTyping&) = delete;
  RunTyping& operator=(RunTyping&&) = delete;
  virtual ~RunTyping() = default;

 protected:
  /// Types a result at the type that it was allocated with.
  virtual StepId derive_result(TermId result, TermId type) = 0;
  /// Applies a rule whose premises do not say which store or store type is meant.
  virtual StepId apply_here(std::string_view rule, const std::vector<StepId>& premises) = 0;

  StepId result_typed(TermId result) {
    if (const auto known = steps_.find(result); known != steps_.end()) return known->second;
    const StepId step = derive_result(result, type_of(result));
    return steps_[result] = step;
  }

  StepId result_is_of_program_type() {
    return typing.subtype(type_of(value), typing.type_of(typing.program().root()));
  }

  [[nodiscard]] std::vector<TermId> slots(TermId result) const {
    return builder.elements(builder.argument(result, 0));
  }

  [[nodiscard]] bool is_wrapped(TermId closure) const { return builder.head(closure) == "Wrapped"; }

  /// The premises that type the closure at an address: of its wrapped body, or of its stack and
  /// its bare body.
  std::vector<StepId> closure_premises(TermId address, TermId closure) {
    const Allocations::Location& location = allocations.at(address);
    const Method& method = *allocations.methods.at(pair_key(address, closure));
    if (is_wrapped(closure)) {
      return {wrapped_body(method, location, builder.argument(closure, 1))};
    }
    const StepId stack = stack_typed(builder.argument(closure, 2));
    const TermId environment = typing.declare(builder.steps()[stack].conclusion.back(),
                                              method.self.text, location.self_type);
    return {stack, typing.body(method, environment, location.result_type)};
  }

  Builder& builder;
  Typing& typing;
  TermId value;
  TermId store;
  Allocations allocations;

 private:
  TermId type_of(TermId result) {
    const TermId list = builder.argument(result, 0);
    if (builder.head(list) == "slots_nil") {
      return builder.make("Object", {builder.list("components", {})});
    }
    return allocations.at(builder.argument(builder.argument(list, 0), 1)).self_type;
  }

  StepId stack_typed(TermId stack) {
    if (const auto known = steps_.find(stack); known != steps_.end()) return known->second;
    if (builder.head(stack) == "NoResults") {
      return steps_[stack] = apply_here(rules_.stack_empty, {});
    }
    const Nested guard;
    const auto part = [&](std::size_t n) { return builder.argument(stack, n); };
    const StepId step = builder.apply(
        rules_.stack_var, {result_typed(part(1)), stack_typed(part(2)), stack_typed(part(3))},
        {{"x", part(0)}});
    return steps_[stack] = step;
  }

  StepId wrapped_body(const Method& method, const Allocations::Location& location, TermId body) {
    struct Bound {
      TermId result, variable, outer_environment;
    };
    std::vector<Bound> bindings;
    TermId environment =
        typing.declare(builder.make("NoTypes"), method.self.text, location.self_type);
    for (; builder.head(body) == "Bind"; body = builder.argument(body, 2)) {
      const Bound bound{builder.argument(body, 0), builder.argument(body, 1), environment};
      bindings.push_back(bound);
      environment = builder.call("declare", {environment, bound.variable, type_of(bound.result)});
    }
    StepId step =
        apply_here(rules_.ground, {typing.body(method, environment, location.result_type)});
    for (std::size_t i = bindings.size(); i-- > 0;) {
      step = builder.apply(rules_.bind, {result_typed(bindings[i].result), step},
                           {{"y", bindings[i].variable}, {"e", bindings[i].outer_environment}});
    }
    return step;
  }

  ClosureRules rules_;
  std::unordered_map<TermId, StepId> steps_;  ///< For results and stacks.
};

/// schemas/imp-1/store-types.rules.
class ByStoreType final : RunTyping {
 public:
  ByStoreType(Builder& builder, Typing& typing, StepId evaluates)
      : RunTyping(builder, typing, evaluates, {"Stack_Empty", "Stack_Var", "T_Ground", "T_Bind"}),
        store_type_(store_type(builder.argument(store, 1))),
        no_cells_(apply_here("Store_Empty", {})) {}

  StepId join(StepId typed, StepId evaluates) {
    const StepId store_typed =
        builder.apply("Store_Typing", {cells_typed(builder.argument(store, 1))},
                      {{"n", builder.argument(store, 0)}});
    return builder.apply("Typed_Run", {typed, evaluates, store_typed, result_typed(value),
                                       result_is_of_program_type()});
  }

 private:
  TermId method_type(TermId address) {
    const Allocations::Location& location = allocations.at(address);
    return builder.make("Method", {location.self_type, location.result_type});
  }

  // The tree of cells is no deeper than an address has bits.
  TermId store_type(TermId cells) {
    if (builder.head(cells) == "NoCells") return builder.make("NoMethodTypes");
    const auto part = [&](std::size_t n) { return builder.argument(cells, n); };
    return builder.make("MethodTypes",
                        {part(0), method_type(part(0)), store_type(part(2)), store_type(part(3))});
  }

  StepId cells_typed(TermId cells) {
    if (builder.head(cells) == "NoCells") return no_cells_;
    const auto part = [&](std::size_t n) { return builder.argument(cells, n); };
    const Allocations::Location& location = allocations.at(part(0));
    const StepId cell = builder.apply(
        "Cell_Typing", {typing.well_formed(location.self_type), closure_typed(part(0), part(1))},
        {{"ι", part(0)}, {"l", location.label}});
    return builder.apply("Store_Cell", {cell, cells_typed(part(2)), cells_typed(part(3))});
  }

  StepId closure_typed(TermId address, TermId closure) {
    const std::uint64_t key = pair_key(closure, method_type(address));
    if (const auto known = closures_.find(key); known != closures_.end()) return known->second;
    const StepId step = builder.apply(
        is_wrapped(closure) ? "Closure_Wrapped" : "Closure_Stack",
        closure_premises(address, closure),
        {{"x", builder.argument(closure, 0)}, {"α", allocations.at(address).self_type}});
    return closures_[key] = step;
  }

  StepId derive_result(TermId result, TermId type) override {
    StepId rest = builder.apply("Res_Slots_Nil", {}, {{"Σ", store_type_}, {"α", type}});
    const std::vector<TermId> all = slots(result);
    for (std::size_t i = all.size(); i-- > 0;) {
      const TermId address = builder.argument(all[i], 1);
      const Allocations::Location& location = allocations.at(address);
      rest = builder.apply("Res_Slots_Cons", {rest},
                           {{"l", location.label}, {"ι", address}, {"β", location.result_type}});
    }
    return builder.apply("Res_Obj", {typing.well_formed(type), rest});
  }

  StepId apply_here(std::string_view rule, const std::vector<StepId>& premises) override {
    return builder.apply(rule, premises, {{"Σ", store_type_}});
  }

  TermId store_type_;
  StepId no_cells_;
  std::unordered_map<std::uint64_t, StepId> closures_;  ///< By closure and method type.
};

/// schemas/imp-1/coinductive.rules. Without update a closure holds only results older than itself,
/// so the store has no loop and the derivation needs no hypothesis.
class Coinductively final : RunTyping {
 public:
  Coinductively(Builder& builder, Typing& typing, StepId evaluates)
      : RunTyping(builder, typing, evaluates,
                  {"Co_Stack_Empty", "Co_Stack_Var", "T_Coground", "T_Cobind"}),
        no_hypotheses_(builder.list("hypotheses", {})) {}

  StepId join(StepId typed, StepId evaluates) {
    // Oldest first, so that a long chain of pointers is never followed on the stack.
    for (const TermId result : allocations.results) result_typed(result);
    return builder.apply("Cotyped_Run",
                         {typed, evaluates, result_typed(value), result_is_of_program_type()});
  }

 private:
  StepId cell(TermId address, TermId self_type) {
    const TermId closure = builder.argument(builder.call("read", {store, address}), 0);
    return builder.apply(is_wrapped(closure) ? "Co_Cell_Wrapped" : "Co_Cell_Stack",
                         closure_premises(address, closure), {{"ι", address}, {"α", self_type}});
  }

  StepId derive_result(TermId result, TermId type) override {
    StepId rest =
        builder.apply("Co_Slots_Nil", {}, {{"hs", no_hypotheses_}, {"σ", store}, {"α", type}});
    const std::vector<TermId> all = slots(result);
    for (std::size_t i = all.size(); i-- > 0;) {
      rest = builder.apply("Co_Slots_Cons", {cell(builder.argument(all[i], 1), type), rest},
                           {{"l", builder.argument(all[i], 0)}});
    }
    return builder.apply("T_Cores_Acyclic", {typing.well_formed(type), rest});
  }

  StepId apply_here(std::string_view rule, const std::vector<StepId>& premises) override {
    return builder.apply(rule, premises, {{"hs", no_hypotheses_}, {"σ", store}});
  }

  TermId no_hypotheses_;
};

}  // namespace

StepId type_run_by_store_type(Builder& builder, Typing& typing, StepId typed, StepId evaluates) {
  return ByStoreType(builder, typing, evaluates).join(typed, evaluates);
}

StepId type_run_coinductively(Builder& builder, Typing& typing, StepId typed, StepId evaluates) {
  return Coinductively(builder, typing, evaluates).join(typed, evaluates);
}

}  // namespace typecert::imp
