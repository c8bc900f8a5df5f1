#include "src/languages/sml/run/heap_inference.hpp"

#include "src/support/stack.hpp"

namespace typecert::sml {

HeapInference::HeapInference(Builder& builder, StaticTypes& statics, TermId result, TermId store,
                             TermId env)
    : builder_(builder), statics_(statics), types_(builder) {
  declare(store);
  constrain_store(store);
  const TermId content = builder.argument(result, 0);
  if (builder.head(result) == "Declares") {
    Instance none;
    constrain_scope(builder.call("searchable", {content}), statics.members_of(env),
                    builder.list("sites", {}), none);
  } else if (builder.head(content) == "Thrown") {
    type_of(builder.argument(content, 0));
  }
  sigma_ = describe_store(store);
}

void HeapInference::declare(TermId store) {
  if (builder_.head(store) == "Bare") return;
  const TermId number = builder_.argument(store, 1);
  const TermId content = builder_.argument(store, 2);
  if (builder_.head(content) == "Cell") {
    cells_[number] = types_.unknown(true);
  } else {
    Instance& name = names_[number];
    name.type = statics_.denoted(builder_.argument(content, 2), statics_.declared_type(content));
    instantiate(name.type, name, true);
  }
  declare(builder_.argument(store, 0));
  declare(builder_.argument(store, 3));
}

void HeapInference::constrain_store(TermId store) {
  if (builder_.head(store) == "Bare") return;
  const TermId content = builder_.argument(store, 2);
  if (builder_.head(content) == "Cell")
    types_.unify(cells_.at(builder_.argument(store, 1)), type_of(builder_.argument(content, 0)));
  constrain_store(builder_.argument(store, 0));
  constrain_store(builder_.argument(store, 3));
}

TermId HeapInference::describe_store(TermId store) {
  if (builder_.head(store) == "Bare") return builder_.make("NoTyping");
  const TermId number = builder_.argument(store, 1);
  const TermId described =
      cells_.contains(number)
          ? builder_.make("CellType", {types_.term(cells_.at(number))})
          : builder_.make("NameType",
                          {builder_.call("substitute",
                                         {names_.at(number).type, substitution_for_name(number)})});
  return builder_.make("Typing", {describe_store(builder_.argument(store, 0)), number, described,
                                  describe_store(builder_.argument(store, 3))});
}

/// This and `constrain` say whether the entries were without free variables.
bool HeapInference::constrain_scope(TermId scope, const Surroundings& around, TermId applications,
                                    Instance& instance) {
  if (matched_.contains({scope, around.subject, applications})) return true;
  bool closed = true;
  for (const Capture& capture : around.captures) {
    const TermId binding = builder_.call("fetch", {capture.id, capture.space, scope});
    closed = constrain(binding, capture.entry, applications, instance) && closed;
  }
  if (closed) matched_.insert({scope, around.subject, applications});
  return closed;
}

bool HeapInference::constrain(TermId binding, TermId entry, TermId applications,
                              Instance& instance) {
  const Nested nested;
  const std::string_view form = builder_.head(binding);
  if (form != "Value" && form != "Module" && form != "Constructors") return true;
  if (matched_.contains({binding, entry, applications})) return true;
  bool closed = true;
  if (form != "Value") {
    closed = constrain_scope(builder_.call("searchable", {builder_.argument(binding, 0)}),
                             statics_.members_of(builder_.terms().arguments(entry).back()),
                             applications, instance);
  } else if (const TermId value = builder_.argument(binding, 1); !is_primitive_at(value, entry)) {
    // The value must have the scheme's body whatever its bound variables are, so each is a
    // constant.
    const auto meaning = [&](TermId term) {
      if (!types_.is_free(term)) {
        return types_.known(builder_.make(
            "Free", {builder_.integer(0), builder_.integer(constants_++), builder_.make("Any")}));
      }
      closed = false;
      return variable(instance, term);
    };
    HeapType* const wanted =
        types_.read(statics_.denoted(applications, builder_.argument(entry, 1)), meaning);
    types_.unify(wanted, type_of(value));
  }
  if (closed) matched_.insert({binding, entry, applications});
  return closed;
}

HeapType* HeapInference::variable(Instance& instance, TermId free, bool shared) {
  HeapType*& type = instance.free[free];
  return type != nullptr ? type : type = types_.unknown_for(free, shared);
}

HeapType* HeapInference::instantiate(TermId scheme, Instance& instance, bool shared) {
  return types_.read(scheme, [&](TermId term) {
    return types_.is_free(term) ? variable(instance, term, shared)
                                : types_.unknown_for(term, false);
  });
}

/// A new instance of the value's principal scheme.
HeapType* HeapInference::type_of(TermId value) {
  const Nested nested;
  auto known = schemes_.find(value);
  if (known == schemes_.end()) {
    HeapType* const scheme = infer(value);
    known = schemes_.emplace(value, scheme).first;
  }
  return types_.instances({known->second})[0];
}

HeapType* HeapInference::applied(std::string_view name, HeapType* argument) {
  HeapType* const arguments =
      types_.compound("Tys", {argument, types_.known(builder_.make("NoTys"))});
  return types_.compound("Con", {types_.known(builder_.make(name)), arguments});
}

HeapType* HeapInference::infer(TermId value) {
  const std::string_view form = builder_.head(value);
  Instance none;
  if (form == "VRef") return instantiate(builder_.call("ref_type"), none);
  if (form == "NoValues") return types_.known(builder_.make("NoRow"));
  if (form == "NoElements") return types_.unknown(false);
  if (form == "VTag" || form == "VTagged") return infer_tagged(value);
  if (form == "VClosure" || form == "VRecursive") return infer_closure(value);
  const auto part = [&](std::size_t n) { return builder_.argument(value, n); };
  if (form == "VNumber") return types_.known(builder_.call("scalar_type", {part(0)}));
  if (form == "VString")
    return types_.known(builder_.call("scalar_type", {builder_.make("StringType", {part(0)})}));
  if (form == "VAddress") return applied("Ref", cells_.at(part(0)));
  if (form == "VPrimitive") return instantiate(builder_.call("primitive_type", {part(0)}), none);
  if (form == "VVector") return applied("Vector", type_of(part(1)));
  if (form == "VRecord") return types_.compound("Record", {infer(part(0))});
  if (form == "FieldValue")
    return types_.compound("Row", {types_.known(part(0)), type_of(part(1)), infer(part(2))});
  HeapType* const element = type_of(part(0));
  types_.unify(element, type_of(part(1)));
  types_.unify(element, type_of(part(2)));
  return element;
}

HeapType* HeapInference::infer_tagged(TermId value) {
  const TermId tag = builder_.argument(value, 0);
  Instance built_in;
  if (builder_.head(tag) == "BuiltIn")
    built_in.type = builder_.call("built_in_type", {builder_.argument(tag, 0)});
  Instance& name = built_in.type != TermId::None ? built_in : names_.at(builder_.argument(tag, 0));
  HeapType* const type = instantiate(name.type, name, true);
  if (builder_.head(value) == "VTag") return type;
  HeapType* const result = types_.unknown(false);
  types_.unify(type, types_.compound("Arrow", {type_of(builder_.argument(value, 1)), result}));
  return result;
}

HeapType* HeapInference::infer_closure(TermId closure) {
  const Code& code = statics_.code_of(closure);
  const TermId scope = builder_.terms().arguments(closure).back();
  const TermId applications = builder_.call("under_way", {scope});
  Instance instance{statics_.denoted(applications, code.type)};
  constrain_scope(scope, *code.around, applications, instance);
  HeapType* const type = instantiate(instance.type, instance);
  closures_[closure] = std::move(instance);
  return type;
}

bool HeapInference::is_primitive_at(TermId value, TermId entry) {
  return builder_.head(value) == "VPrimitive" &&
         builder_.call("primitive_type", {builder_.argument(value, 0)}) ==
             builder_.argument(entry, 1);
}

TermId HeapInference::substitution(const Instance& instance, std::span<HeapType* const> types) {
  TermId theta = builder_.make("Identity");
  for (std::size_t i = 0; const auto& [free, type] : instance.free)
    theta =
        builder_.make("Replaces", {free, types_.term(types.empty() ? type : types[i++]), theta});
  return theta;
}

TermId HeapInference::substitution_for_name(TermId number) {
  return substitution(names_.at(number), {});
}

TermId HeapInference::substitution_for(TermId closure, TermId type) {
  const Instance& instance = closures_.at(closure);
  if (instance.free.empty()) return builder_.make("Identity");
  std::vector<HeapType*> all;
  all.reserve(instance.free.size() + 1);
  for (const auto& [free, image] : instance.free) all.push_back(image);
  all.push_back(schemes_.at(closure));
  all = types_.instances(all);
  types_.unify(all.back(), types_.known(type));
  return substitution(instance, all);
}

}  // namespace typecert::sml
