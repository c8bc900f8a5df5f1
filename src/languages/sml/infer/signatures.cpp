// Signature expressions and specifications. A signature's flexible names are those made inside it.
#include "src/languages/sml/infer/elaborator.hpp"
#include "src/languages/sml/infer/type_variables.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {

const Package* Elaborator::packed_signature(const SigExp& sig) {
  if (sig.kind == SigExp::Kind::Id) {
    script_.add("Signature_Named", sig.span);
    return lookup(Space::Signatures, sig.id).package;
  }
  Script::Line& line = script_.add("Signature_Packed");
  const std::int64_t low = position_.next;
  const Package* const package = store_.pack(signature(sig), low);
  line.witnesses = {package};
  return package;
}

const Env* Elaborator::signature(const SigExp& sig) {
  const Nested nested;
  if (sig.kind == SigExp::Kind::Where) return refined_signature(sig);
  if (sig.kind == SigExp::Kind::Sig) {
    script_.add("Sig_Specs", sig.span);
    return specifications(sig.specs);
  }
  const std::int64_t stamp = position_.next++;
  script_.add("Sig_Id", sig.span).witnesses = {stamp};
  return store_.unpack(*lookup(Space::Signatures, sig.id).package, stamp);
}

const Env* Elaborator::specifications(const std::vector<Spec>& specs) {
  const std::int64_t low = position_.next;
  Context::Scope scope(context_);
  Links links(low);
  Env all;
  const auto linked = [&] {
    const Env* const env = store_.keep(std::exchange(all, {}));
    return links.empty() ? env : store_.realise(env, links.realiser(types_));
  };
  for (const Spec& spec : specs) {
    if (spec.kind == Spec::Kind::ShareTypes) {
      share_types(all, spec.ids, links);
    } else if (spec.kind == Spec::Kind::ShareStructures) {
      share_structures(all, spec.ids, links);
    } else {
      const Env env = specification(spec);
      context_.add(env);
      all.add(env);
    }
    if (!links.gave_equality()) continue;
    const Env* const middle = linked();
    middle->pattern() != nullptr ? all.open(middle) : all.add(*middle);
    links = Links(low);
    scope.reset();
    context_.add(all);
  }
  require_distinct(all, "this signature");
  return linked();
}

Env Elaborator::specification(const Spec& spec) {
  Env env;
  switch (spec.kind) {
    case Spec::Kind::Val:
      script_.add("Spec_Val", spec.span);
      for (const ConBind& value : spec.values)
        env.add(value_specification(value.name, value.type.value()));
      return env;
    case Spec::Kind::Abbreviation:
      script_.add("Spec_Abbreviation", spec.span);
      return abbreviations(spec.types);
    case Spec::Kind::Exception:
      script_.add("Spec_Exception", spec.span);
      return exceptions(spec.values);
    case Spec::Kind::Include:
      script_.add("Spec_Include", spec.span);
      env.open(signature(spec.structures[0].signature));
      return env;
    case Spec::Kind::Replicate:
      script_.add("Spec_Replicate", spec.span);
      return replication(spec.name, spec.ids[0]);
    case Spec::Kind::Datatype: {
      NewDatatypes made = datatypes(spec.types, spec.withtypes);
      script_.add("Spec_Datatype", spec.span).witnesses = {made.equalities, made.stamp};
      return std::move(made.env);
    }
    case Spec::Kind::Structure:
      script_.add("Spec_Structure", spec.span);
      for (const SigBind& bind : spec.structures)
        env.add(structure_entry(bind.name, signature(bind.signature)));
      return env;
    default: break;
  }
  const bool equality = spec.kind == Spec::Kind::Eqtype;
  const std::int64_t stamp = position_.next++;
  script_.add(equality ? "Spec_Eqtype" : "Spec_Type", spec.span).witnesses = {stamp};
  for (const TypeBind& bind : spec.types) {
    const Context::Scope scope(context_);
    const TypeName* const name =
        types_.new_name({.stamp = stamp,
                         .index = static_cast<std::uint32_t>(env.items().size()),
                         .arity = bind_parameters(bind.parameters).size(),
                         .equality = equality ? Equality::IfArguments : Equality::Never,
                         .text = bind.name.text});
    env.add(type_entry(bind.name, name, store_.empty()));
  }
  return env;
}

const Entry* Elaborator::value_specification(const Name& name, const Ty& written) {
  require_bindable(name, false);
  const Context::Scope scope(context_);
  bind_parameters(type_variables(written));
  return store_.keep({Space::Values, name.text, name.span, type(written)});
}

}  // namespace typecert::sml
