#include "src/languages/sml/run/store_typing.hpp"

#include "src/languages/sml/run/heap_inference.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

/// Works downwards from a value and its type, one function for each judgment.
class Prover {
 public:
  Prover(Builder& builder, StaticIndex& statics, HeapInference& heap)
      : builder_(builder), statics_(statics), heap_(heap), sigma_{"sigma", heap.sigma()} {}

  StepId store(TermId store, TermId typing) {
    if (builder_.head(store) == "Bare")
      return once(store, typing, [&] { return builder_.apply("Store_None", {}, {sigma_}); });
    const StepId left = this->store(part(store, 0), part(typing, 0));
    const StepId right = this->store(part(store, 3), part(typing, 3));
    const Builder::Given address{"a", part(store, 1)};
    const TermId content = part(part(store, 2), 0);
    const TermId type = part(part(typing, 2), 0);
    if (builder_.head(part(store, 2)) == "Name")
      return builder_.apply("Store_Name", {left, right}, {address, {"x", content}, {"s", type}});
    return builder_.apply(
        "Store_Cell",
        {builder_.apply("Cell_Typed", {value(content, type)}, {address}), left, right});
  }

  StepId result(TermId result, TermId env) {
    if (builder_.head(result) == "Declares")
      return builder_.apply("Result_Declares", {scope(part(result, 0), env)});
    return builder_.apply(
        "Result_Aborts",
        {value(part(result, 0), builder_.call("basic", {builder_.call("exn_name")}))},
        {{"env", env}});
  }

 private:
  [[nodiscard]] TermId part(TermId term, std::size_t n) const { return builder_.argument(term, n); }

  /// The sorts of the two terms tell the judgment, so one table serves all.
  template <class Derive>
  StepId once(TermId subject, TermId against, const Derive& derive) {
    const Nested nested;
    const std::uint64_t key = std::uint64_t{index(subject)} << 32 | index(against);
    if (const auto known = done_.find(key); known != done_.end()) return known->second;
    const StepId step = derive();
    return done_[key] = step;
  }

  StepId value(TermId v, TermId t) {
    return once(v, t, [&] {
      const std::string_view form = builder_.head(v);
      if (form == "VRecord") return builder_.apply("T_Record", {fields(part(v, 0), part(t, 0))});
      if (form == "VAddress") return builder_.apply("T_Address", {}, {sigma_, {"a", part(v, 0)}});
      if (form == "VRef")
        return builder_.apply("T_Ref", {instance(builder_.call("ref_type"), t)}, {sigma_});
      if (form == "VTag")
        return builder_.apply("T_Tag", {instance(scheme_of(part(v, 0)), t)},
                              {sigma_, {"tag", part(v, 0)}});
      if (form == "VTagged") return tagged(v, t);
      if (form == "VClosure" || form == "VRecursive") return closure(v, t);
      if (form == "VVector")
        return builder_.apply("T_Vector", {elements(part(v, 1), part(part(t, 1), 0))},
                              {{"n", part(v, 0)}});
      if (form != "VPrimitive")
        return builder_.apply("T_Constant", {}, {sigma_, {"v", v}, {"t", t}});
      return builder_.apply("T_Primitive",
                            {instance(builder_.call("primitive_type", {part(v, 0)}), t)},
                            {sigma_, {"p", part(v, 0)}});
    });
  }

  TermId scheme_of(TermId tag) { return part(builder_.call("tag_type", {tag, sigma_.value}), 0); }

  StepId tagged(TermId v, TermId t) {
    const TermId arrow = builder_.call("instance", {scheme_of(part(v, 0)), part(t, 1)});
    return builder_.apply("T_Tagged", {value(builder_.make("VTag", {part(v, 0)}), arrow),
                                       value(part(v, 1), part(arrow, 0))});
  }

  StepId fields(TermId values, TermId row) {
    return once(values, row, [&] {
      if (builder_.head(values) == "NoValues") return builder_.apply("T_FieldsNone", {}, {sigma_});
      return builder_.apply(
          "T_FieldsMore",
          {value(part(values, 1), part(row, 1)), fields(part(values, 2), part(row, 2))},
          {{"l", part(values, 0)}});
    });
  }

  StepId elements(TermId tree, TermId t) {
    return once(tree, t, [&] {
      if (builder_.head(tree) == "NoElements")
        return builder_.apply("T_ElementsNone", {}, {sigma_, {"t", t}});
      return builder_.apply("T_ElementsMore", {value(part(tree, 0), t), elements(part(tree, 1), t),
                                               elements(part(tree, 2), t)});
    });
  }

  StepId closure(TermId v, TermId t) {
    const Code& code = statics_.code_of(v);
    const TermId scheme = heap_.closure_scheme(v);
    TermId images = builder_.call(
        "instance_tys", {part(scheme, 1), arguments(part(scheme, 0), t, heap_.defaults(v))});
    TermId theta = code.names;
    for (const TermId variable : code.variables) {
      theta = builder_.make("Replaces", {variable, part(images, 0), theta});
      images = part(images, 1);
    }
    const TermId scope = builder_.terms().arguments(v).back();
    StepId captured = builder_.apply(
        "Capture_None", {}, {sigma_, {"e", scope}, {"ctx", code.context}, {"theta", theta}});
    for (auto capture = code.captures.rbegin(); capture != code.captures.rend(); ++capture) {
      const TermId entry = builder_.call(
          "realise_entry",
          {builder_.call("lookup", {code.context, capture->space, capture->id}), theta});
      captured = builder_.apply(
          "Capture_More",
          {agree(builder_.call("fetch", {capture->id, capture->space, scope}), entry), captured},
          {{"space", capture->space}, {"id", capture->id}});
    }
    if (builder_.head(v) == "VClosure") return builder_.apply("T_Closure", {code.typing, captured});
    return builder_.apply("T_Recursive", {code.typing, captured}, {{"x", part(v, 0)}});
  }

  StepId agree(TermId binding, TermId entry) {
    return once(binding, entry, [&] {
      const std::string_view form = builder_.head(entry);
      if (form == "Unbound") return builder_.apply("Agree_Unbound", {}, {sigma_});
      if (form == "TypeVariable")
        return builder_.apply("Agree_TypeVariable", {}, {sigma_, {"t", part(entry, 0)}});
      if (form == "Str")
        return builder_.apply("Agree_Structure", {scope(part(binding, 0), part(entry, 0))});
      if (form == "Type")
        return builder_.apply("Agree_Type", {scope(part(binding, 0), part(entry, 2))},
                              {{"k", part(entry, 0)}, {"f", part(entry, 1)}});
      if (form != "Val") {
        const RuleId rule =
            builder_.calculus().rule(form == "SigEntry" ? "Agree_Signature" : "Agree_Functor");
        return builder_.steps().add({rule, {}, std::array{sigma_.value, binding, entry}, {}});
      }
      const TermId v = part(binding, 1);
      const TermId s = part(entry, 1);
      if (heap_.is_primitive_at(v, entry))
        return builder_.apply("Agree_Primitive", {}, {sigma_, {"p", part(v, 0)}});
      const TermId body = builder_.call("unbind", {s, builder_.call("fresh_level", {s})});
      return builder_.apply("Agree_Value", {value(v, body)},
                            {{"status", part(entry, 0)}, {"s", s}});
    });
  }

  StepId scope(TermId e, TermId env) {
    return once(e, env, [&] {
      if (builder_.head(env) == "Empty") return builder_.apply("Scope_None", {}, {sigma_});
      const StepId older = scope(part(e, 2), part(env, 2));
      return builder_.apply("Scope_More", {agree(part(e, 1), part(env, 1)), older},
                            {{"k", part(env, 0)}});
    });
  }

  StepId instance(TermId scheme, TermId t) {
    return once(scheme, t, [&] {
      return builder_.apply("Generalises", {}, {{"s", scheme}, {"ts", arguments(scheme, t)}});
    });
  }

  /// The `tys` that instantiate the scheme to the type. `found` holds those to use otherwise.
  TermId arguments(TermId scheme, TermId t, std::vector<TermId> found = {}) {
    std::set<TermId> seen;
    for (std::vector<std::pair<TermId, TermId>> pending = {{scheme, t}}; !pending.empty();) {
      const auto [pattern, term] = pending.back();
      pending.pop_back();
      if (pattern == term || !seen.insert(pattern).second) continue;
      if (builder_.head(pattern) == "Bound") {
        const std::size_t number = Terms::small(part(pattern, 0));
        if (found.size() <= number)
          found.resize(number + 1, builder_.make("Record", {builder_.make("NoRow")}));
        found[number] = term;
        continue;
      }
      for (std::size_t i = 0; i < builder_.terms().arguments(pattern).size(); ++i)
        pending.emplace_back(part(pattern, i), part(term, i));
    }
    TermId result = builder_.make("NoTys");
    for (; !found.empty(); found.pop_back()) result = builder_.make("Tys", {found.back(), result});
    return result;
  }

  Builder& builder_;
  StaticIndex& statics_;
  HeapInference& heap_;
  Builder::Given sigma_;
  std::unordered_map<std::uint64_t, StepId> done_;
};

}  // namespace

StepId prove_preservation(Builder& builder, StepId typed, StepId ran, const Limits& limits) {
  StaticIndex statics(builder, typed);
  const TermId phi = statics.representations(builder.concluded(typed, 1));
  const TermId env = builder.call("realise_env", {builder.concluded(typed, 1), phi});
  HeapInference heap(builder, statics, ran, env, limits);
  Prover prover(builder, statics, heap);
  const StepId store = prover.store(builder.argument(builder.concluded(ran, 2), 1), heap.sigma());
  return builder.apply("Preserved",
                       {typed, ran, store, prover.result(builder.concluded(ran, 1), env)},
                       {{"phi", phi}});
}

}  // namespace typecert::sml
