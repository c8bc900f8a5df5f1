#include "src/languages/sml/run/heap_inference.hpp"

#include <algorithm>
#include <limits>

#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

constexpr std::int64_t any_stamp = std::numeric_limits<std::int64_t>::max();
/// The unknowns of cells and names are shared; those of a value are generalised in its scheme.
constexpr Position shared{0, any_stamp};
constexpr Position local{1, any_stamp};

}  // namespace

HeapInference::HeapInference(Builder& builder, StaticIndex& statics, StepId ran, TermId env,
                             const Limits& limits)
    : builder_(builder), statics_(statics), types_(limits), terms_(builder, types_) {
  declare_names(ran);
  const TermId result = builder.concluded(ran, 1);
  const TermId store = builder.argument(builder.concluded(ran, 2), 1);
  constrain_store(store);
  if (builder.head(result) == "Aborts") {
    type_of(builder.argument(result, 0), local);
  } else {
    constrain_scope(builder.argument(result, 0), env, nullptr);
  }
  sigma_ = describe_store(store);
}

void HeapInference::unify(Type* a, Type* b) {
  if (unifier_.unify(a, b))
    throw Error(Status::Limit, "internal fault: no store typing was found for this run");
  types_.recent_unknowns.clear();
}

/// The steps of the run tell which declaration made each name.
void HeapInference::declare_names(StepId ran) {
  const RuleId datatype = builder_.calculus().rule("V_Datatype");
  const RuleId exception = builder_.calculus().rule("V_ExbindNew");
  for (std::uint32_t n = 0; n < index(ran); ++n) {
    const Step step = builder_.steps()[StepId{n}];
    if (step.rule == datatype) declare_constructors(step);
    if (step.rule != exception) continue;
    const bool bare = builder_.head(builder_.argument(builder_.argument(step.conclusion[2], 0),
                                                      1)) == "NoArgument";
    Type* const exn = types_.basic(Basic::Exn);
    slots_[builder_.argument(step.conclusion[1], 0)] =
        bare ? exn : types_.arrow(types_.unknown(shared), exn);
  }
}

void HeapInference::declare_constructors(const Step& step) {
  TermId env = statics_.datatypes_at(builder_.argument(step.conclusion[2], 0), step.conclusion[0]);
  TypeTerms::Reader read(terms_, [&](TermId variable) {
    return terms_.is_free(variable) ? types_.unknown(shared, terms_.kind_of(variable))
                                    : terms_.bound(variable);
  });
  for (TermId scope = builder_.argument(step.conclusion[3], 0); builder_.head(scope) == "Local";
       scope = builder_.argument(scope, 2), env = builder_.argument(env, 2)) {
    const TermId binding = builder_.argument(scope, 1);
    if (builder_.head(binding) != "Value") continue;
    const TermId tag = builder_.argument(builder_.argument(binding, 1), 0);
    slots_[builder_.argument(tag, 0)] = read(builder_.argument(builder_.argument(env, 1), 1));
  }
}

Type* HeapInference::cell(TermId address) {
  Type*& type = slots_[address];
  return type != nullptr ? type : type = types_.unknown(shared);
}

void HeapInference::constrain_store(TermId store) {
  if (builder_.head(store) == "Bare") return;
  const TermId slot = builder_.argument(store, 2);
  if (builder_.head(slot) == "Cell")
    unify(cell(builder_.argument(store, 1)), type_of(builder_.argument(slot, 0), shared));
  constrain_store(builder_.argument(store, 0));
  constrain_store(builder_.argument(store, 3));
}

TermId HeapInference::describe_store(TermId store) {
  if (builder_.head(store) == "Bare") return builder_.make("NoTyping");
  const TermId number = builder_.argument(store, 1);
  const bool is_cell = builder_.head(builder_.argument(store, 2)) == "Cell";
  return builder_.make(
      "Typing", {describe_store(builder_.argument(store, 0)), number,
                 builder_.make(is_cell ? "CellType" : "NameType", {terms_.term(slots_.at(number))}),
                 describe_store(builder_.argument(store, 3))});
}

/// The scope and the environment bind the same names in the same order.
void HeapInference::constrain_scope(TermId scope, TermId env, const TypeTerms::Variables& free) {
  for (; builder_.head(scope) == "Local";
       scope = builder_.argument(scope, 2), env = builder_.argument(env, 2)) {
    constrain(builder_.argument(scope, 1), builder_.argument(env, 1), free);
  }
}

/// `free` gives the types that stand for the entry's free variables.
void HeapInference::constrain(TermId binding, TermId entry, const TypeTerms::Variables& free) {
  const Nested nested;
  const std::string_view form = builder_.head(entry);
  if ((form != "Val" && form != "Str" && form != "Type") || matched_.contains({binding, entry}))
    return;
  bool closed = true;
  const TypeTerms::Variables variables = [&](TermId variable) {
    if (!terms_.is_free(variable)) return types_.free(0, constants_++, terms_.kind_of(variable));
    closed = false;
    return free(variable);
  };
  if (form != "Val") {
    constrain_scope(builder_.argument(binding, 0), builder_.terms().arguments(entry).back(),
                    variables);
  } else if (const TermId value = builder_.argument(binding, 1); !is_primitive_at(value, entry)) {
    unify(TypeTerms::Reader(terms_, variables)(builder_.argument(entry, 1)), type_of(value, local));
  }
  if (closed) matched_.emplace(binding, entry);
}

Type* HeapInference::tag_scheme(TermId tag) {
  Type*& scheme = slots_[builder_.argument(tag, 0)];
  return scheme != nullptr ? scheme : scheme = terms_.scheme(builder_.call("built_in_type", {tag}));
}

/// A new instance of the value's principal scheme.
Type* HeapInference::type_of(TermId value, Position position) {
  const Nested nested;
  auto known = schemes_.find(value);
  if (known == schemes_.end()) {
    std::uint32_t count = 0;
    std::vector<Type*> all;
    const bool closure = builder_.head(value) == "VClosure" || builder_.head(value) == "VRecursive";
    Type* const type = closure ? infer_closure(value, all) : infer(value);
    all.insert(all.begin(), type);
    // A value such as `+` or `0w1` is one term at all its types, so overloading is generalised too.
    for (Type*& each : all) each = types_.generalise(each, local.level, count, true);
    known = schemes_.emplace(value, all[0]).first;
    if (closure) closures_[value] = std::move(all);
  }
  std::vector<Type*> arguments;
  return types_.instantiate(known->second, arguments, position);
}

Type* HeapInference::infer(TermId value) {
  const std::string_view form = builder_.head(value);
  if (form == "VInt") return types_.basic(Basic::Int);
  if (form == "VChar") return types_.basic(Basic::Char);
  if (form == "VString") return types_.basic(Basic::String);
  std::vector<Type*> parts;
  if (form == "VRef")
    return types_.instantiate(terms_.scheme(builder_.call("ref_type")), parts, local);
  const TermId first = builder_.argument(value, 0);
  if (form == "VAddress") return types_.con(types_.name(Basic::Ref), {cell(first)});
  if (form == "VPrimitive")
    return types_.instantiate(terms_.scheme(builder_.call("primitive_type", {first})), parts,
                              local);
  if (form == "VConst") {
    if (builder_.head(first) != "WordLit")
      return types_.basic(builder_.head(first) == "RealLit" ? Basic::Real : Basic::Large);
    return types_.unknown(local, {false, overload(Basic::Word) | overload(Basic::Word8)});
  }
  if (form == "VTag" || form == "VTagged") {
    Type* const tag = expanded(types_.instantiate(tag_scheme(first), parts, local));
    if (form == "VTag") return tag;
    unify(tag->parts[0], type_of(builder_.argument(value, 1), local));
    return tag->parts[1];
  }
  if (form == "VVector") {
    Type* const element = types_.unknown(local);
    for (std::vector<TermId> trees = {builder_.argument(value, 1)}; !trees.empty();) {
      const TermId tree = trees.back();
      trees.pop_back();
      if (builder_.head(tree) != "Elements") continue;
      unify(element, type_of(builder_.argument(tree, 0), local));
      trees.insert(trees.end(), {builder_.argument(tree, 1), builder_.argument(tree, 2)});
    }
    return types_.con(types_.name(Basic::Vector), {element});
  }
  Labels labels;
  for (TermId fields = first; builder_.head(fields) == "FieldValue";
       fields = builder_.argument(fields, 2)) {
    labels.push_back(terms_.label_text(builder_.argument(fields, 0)));
    parts.push_back(type_of(builder_.argument(fields, 1), local));
  }
  return types_.record(types_.labels(std::move(labels)), std::move(parts));
}

Type* HeapInference::infer_closure(TermId closure, std::vector<Type*>& variables) {
  const Code& code = statics_.code_of(closure);
  for (const TermId variable : code.variables)
    variables.push_back(types_.unknown(local, terms_.kind_of(variable)));
  const TypeTerms::Variables free = [&](TermId variable) {
    return variables.at(std::ranges::find(code.variables, variable) - code.variables.begin());
  };
  const TermId scope = builder_.terms().arguments(closure).back();
  for (const Code::Capture& capture : code.captures) {
    constrain(builder_.call("fetch", {capture.id, capture.space, scope}), capture.entry, free);
  }
  return TypeTerms::Reader(terms_, free)(code.type);
}

bool HeapInference::is_primitive_at(TermId value, TermId entry) {
  return builder_.head(value) == "VPrimitive" &&
         builder_.call("primitive_type", {builder_.argument(value, 0)}) ==
             builder_.argument(entry, 1);
}

std::vector<TermId> HeapInference::defaults(TermId closure) {
  std::vector<Type*> unknowns;
  for (Type* scheme : closures_.at(closure)) types_.instantiate(scheme, unknowns, local);
  std::vector<TermId> result;
  result.reserve(unknowns.size());
  for (Type* unknown : unknowns) result.push_back(terms_.term(unknown));
  return result;
}

TermId HeapInference::closure_scheme(TermId closure) { return terms_.list(closures_.at(closure)); }

}  // namespace typecert::sml
