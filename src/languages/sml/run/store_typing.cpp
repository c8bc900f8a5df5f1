#include "src/languages/sml/run/store_typing.hpp"

#include "src/languages/sml/run/heap_inference.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

/// Works downwards from a value and its type, one function for each judgment.
class Prover {
 public:
  Prover(Builder& builder, StaticTypes& statics, HeapInference& heap)
      : builder_(builder),
        statics_(statics),
        heap_(heap),
        world_{"w", builder.make("World", {statics.facts(), heap.sigma()})} {}

  StepId store(TermId store, TermId typing) {
    if (builder_.head(store) == "Bare")
      return once({store, typing}, [&] { return builder_.apply("Store_None", {}, {world_}); });
    const StepId left = this->store(part(store, 0), part(typing, 0));
    const StepId right = this->store(part(store, 3), part(typing, 3));
    const Builder::Given address{"a", part(store, 1)};
    const TermId content = part(store, 2);
    if (builder_.head(content) == "Name")
      return builder_.apply("Store_Name", {name(address.value, content), left, right}, {address});
    const StepId typed = value(part(content, 0), part(part(typing, 2), 0));
    return builder_.apply("Store_Cell",
                          {builder_.apply("Cell_Typed", {typed}, {address}), left, right});
  }

  StepId result(TermId result, TermId env) {
    const TermId content = part(result, 0);
    if (builder_.head(result) == "Declares") {
      const Setting top{builder_.list("sites", {}), builder_.make("Identity")};
      return builder_.apply("Result_Declares", {scope(content, env, top)});
    }
    if (builder_.head(content) == "Exits")
      return builder_.apply("Result_Exits", {},
                            {world_, {"status", part(content, 0)}, {"env", env}});
    const TermId exn = builder_.make("Con", {builder_.make("Exn"), builder_.make("NoTys")});
    return builder_.apply("Result_Thrown", {value(part(content, 0), exn)}, {{"env", env}});
  }

 private:
  /// What turns a static type into a run-time one.
  struct Setting {
    TermId applications, theta;
  };
  using Goal = std::array<TermId, 4>;
  struct GoalHash {
    std::size_t operator()(const Goal& goal) const { return hash_terms(0, goal); }
  };

  [[nodiscard]] TermId part(TermId term, std::size_t n) const { return builder_.argument(term, n); }

  /// The sorts of the terms tell the judgment, so one table serves all.
  template <class Derive>
  StepId once(const Goal& goal, const Derive& derive) {
    const Nested nested;
    if (const auto known = done_.find(goal); known != done_.end()) return known->second;
    const StepId step = derive();
    return done_[goal] = step;
  }

  StepId name(TermId number, TermId stored) {
    const TermId theta = heap_.substitution_for_name(number);
    return once({stored, theta}, [&] {
      return builder_.apply(
          "Name_Typed", {statics_.denotation(part(stored, 2), statics_.declared_type(stored))},
          {world_, {"theta", theta}, {"x", part(stored, 0)}, {"site", part(stored, 1)}});
    });
  }

  StepId value(TermId v, TermId t) {
    return once({v, t}, [&] {
      const std::string_view form = builder_.head(v);
      const Builder::Given type{"t", t};
      if (form == "VNumber")
        return builder_.apply("T_Number", {}, {world_, {"s", part(v, 0)}, {"n", part(v, 1)}});
      if (form == "VString")
        return builder_.apply("T_String", {}, {world_, {"bits", part(v, 0)}, {"s", part(v, 1)}});
      if (form == "VRecord") return builder_.apply("T_Record", {fields(part(v, 0), part(t, 0))});
      if (form == "VAddress") return builder_.apply("T_Address", {}, {world_, {"a", part(v, 0)}});
      if (form == "VRef") return builder_.apply("T_Ref", {}, {world_, type});
      if (form == "VTag") return builder_.apply("T_Tag", {}, {world_, type, {"tag", part(v, 0)}});
      if (form == "VTagged") return tagged(v, t);
      if (form == "VPrimitive")
        return builder_.apply("T_Primitive", {}, {world_, type, {"p", part(v, 0)}});
      if (form != "VVector") return closure(v, t);
      return builder_.apply("T_Vector", {elements(part(v, 1), part(part(t, 1), 0))},
                            {{"n", part(v, 0)}});
    });
  }

  StepId tagged(TermId v, TermId t) {
    const TermId arrow = part(builder_.call("tag_type", {part(v, 0), world_.value}), 0);
    const TermId types = builder_.call("read_off", {part(arrow, 1), t, builder_.make("NoArgs")});
    return builder_.apply("T_Tagged",
                          {value(part(v, 1), builder_.call("instance", {part(arrow, 0), types}))},
                          {{"tag", part(v, 0)}, {"t", t}});
  }

  StepId fields(TermId values, TermId row) {
    return once({values, row}, [&] {
      if (builder_.head(values) == "NoValues") return builder_.apply("T_FieldsNone", {}, {world_});
      return builder_.apply(
          "T_FieldsMore",
          {value(part(values, 1), part(row, 1)), fields(part(values, 2), part(row, 2))},
          {{"l", part(values, 0)}});
    });
  }

  StepId elements(TermId tree, TermId t) {
    return once({tree, t}, [&] {
      if (builder_.head(tree) == "NoElements")
        return builder_.apply("T_ElementsNone", {}, {world_, {"t", t}});
      return builder_.apply("T_ElementsMore", {value(part(tree, 0), t), elements(part(tree, 1), t),
                                               elements(part(tree, 2), t)});
    });
  }

  StepId closure(TermId v, TermId t) {
    const Code& code = statics_.code_of(v);
    const TermId e = builder_.terms().arguments(v).back();
    const Setting setting{builder_.call("under_way", {e}), heap_.substitution_for(v, t)};
    const std::vector<StepId> premises = {statics_.denotation(setting.applications, code.type),
                                          captures(e, *code.around, setting)};
    const TermId phrase = part(v, 0);
    if (builder_.head(v) == "VRecursive")
      return builder_.apply("T_Recursive", premises, {{"code", phrase}, {"binds", part(v, 1)}});
    return builder_.apply("T_Closure", premises,
                          {{"site", part(phrase, 0)}, {"m", part(phrase, 1)}});
  }

  StepId captures(TermId e, const Surroundings& around, const Setting& setting) {
    return once({around.subject, e, setting.applications, setting.theta}, [&] {
      StepId step = builder_.apply("Capture_None", {},
                                   {world_,
                                    {"e", e},
                                    {"seen", around.layers},
                                    {"applications", setting.applications},
                                    {"theta", setting.theta}});
      for (std::size_t i = around.captures.size(); i-- > 0;) {
        const Capture& capture = around.captures[i];
        const TermId binding = builder_.call("fetch", {capture.id, capture.space, e});
        step = builder_.apply("Capture_More", {agree(binding, capture.entry, setting), step},
                              {{"space", capture.space}, {"id", capture.id}});
      }
      return step;
    });
  }

  StepId agree(TermId binding, TermId entry, const Setting& setting) {
    return once({binding, entry, setting.applications, setting.theta}, [&] {
      const Builder::Given applications{"applications", setting.applications};
      const Builder::Given theta{"theta", setting.theta};
      const std::string_view form = builder_.head(binding);
      if (form == "Module")
        return builder_.apply("Agree_Structure",
                              {scope(part(binding, 0), part(entry, 0), setting)});
      if (form == "Constructors")
        return builder_.apply("Agree_Type", {scope(part(binding, 0), part(entry, 2), setting)},
                              {{"k", part(entry, 0)}, {"f", part(entry, 1)}});
      if (form != "Value")
        return builder_.apply("Agree_NoValue", {},
                              {world_, {"b", binding}, {"entry", entry}, applications, theta});
      const TermId v = part(binding, 1);
      if (heap_.is_primitive_at(v, entry))
        return builder_.apply("Agree_Primitive", {},
                              {world_, {"p", part(v, 0)}, applications, theta});
      const StepId denotes = statics_.denotation(setting.applications, part(entry, 1));
      const TermId t = builder_.call("substitute", {builder_.concluded(denotes, 3), setting.theta});
      const TermId body = builder_.call("unbind", {t, builder_.call("fresh_level", {t})});
      return builder_.apply("Agree_Value", {denotes, value(v, body)},
                            {{"status", part(entry, 0)}, theta});
    });
  }

  StepId scope(TermId e, TermId env, const Setting& setting) {
    return once({e, env, setting.applications, setting.theta}, [&] {
      const StepId all =
          captures(builder_.call("searchable", {e}), statics_.members_of(env), setting);
      return builder_.apply("Scope_Has", {all}, {{"e", e}, {"env", env}});
    });
  }

  Builder& builder_;
  StaticTypes& statics_;
  HeapInference& heap_;
  Builder::Given world_;
  std::unordered_map<Goal, StepId, GoalHash> done_;
};

}  // namespace

StepId prove_preservation(Builder& builder, StepId elaborated, StepId ran) {
  StaticTypes statics(builder, builder.concluded(elaborated, 0));
  const TermId env = builder.concluded(elaborated, 2);
  const TermId result = builder.concluded(ran, 2);
  const TermId cells = builder.argument(builder.concluded(ran, 3), 1);
  HeapInference heap(builder, statics, result, cells, env);
  Prover prover(builder, statics, heap);
  return builder.apply("Preserved", {elaborated, ran, prover.store(cells, heap.sigma()),
                                     prover.result(result, env)});
}

}  // namespace typecert::sml
