#include "src/languages/sml/library/modules.hpp"

#include <utility>

#include "src/languages/sml/syntax/parser.hpp"

namespace typecert::sml::library {
namespace {

template <class Found>
Found& required(Found* found, std::string_view name) {
  if (found == nullptr) throw std::logic_error("the library lacks " + std::string(name));
  return *found;
}

}  // namespace

StrExp* Part::structure() const {
  if (top != nullptr && top->kind == TopDec::Kind::Functor) return &top->functors[0].body;
  return dec != nullptr && !dec->structures.empty() ? &dec->structures[0].structure : nullptr;
}

bool Part::is_module() const {
  return spec != nullptr ? spec->kind == Spec::Kind::Structure : structure() != nullptr;
}

Part& Scope::add(std::vector<BoundName> bound) {
  parts.push_back({std::move(bound), this, parts.size()});
  Part& part = parts.back();
  for (const BoundName& one : part.bound) binders.emplace(one.name, std::pair(one.space, &part));
  return part;
}

Part* Scope::find(Space space, std::string_view wanted, std::size_t before) const {
  Part* latest = nullptr;
  for (auto [entry, end] = binders.equal_range(wanted); entry != end; ++entry) {
    const auto [binds, part] = entry->second;
    const bool later = latest == nullptr || part->position > latest->position;
    if (serves_as(binds, space) && later && part->position < before) latest = part;
  }
  return latest;
}

Modules::Modules(Dialect dialect, std::vector<Text>& sources, bool as_first_edition)
    : catalogue_(dialect, as_first_edition), sources_(sources) {
  load(0);
}

std::vector<TopDec> Modules::parsed(Text text) {
  const auto number = static_cast<std::uint32_t>(sources_.size());
  sources_.push_back(std::move(text));
  ParseContext context;
  context.fixities = fixities();
  std::vector<TopDec> decs = parse(sources_.back(), number, context, Author::Library);
  for (TopDec& dec : decs) dec.ends_unit = true;
  return decs;
}

const Modules::File& Modules::load(std::size_t file) {
  const auto [entry, is_new] = files_.try_emplace(file);
  if (!is_new) return entry->second;
  entry->second.decs = parsed(catalogue_.text(file));
  for (TopDec& dec : entry->second.decs) {
    Part& part = top_.add(bound_by(dec));
    part.top = &dec;
    if (dec.kind == TopDec::Kind::Strdec) part.dec = &dec.strdec;
    entry->second.parts.push_back(&part);
  }
  return entry->second;
}

Part* Modules::lookup(const Part* from, Space space, std::string_view name) {
  for (; from != nullptr && from->scope != &top_; from = from->scope->owner) {
    if (Part* const binder = from->scope->find(space, name, from->position)) return binder;
  }
  if (const auto file = catalogue_.declaring(space, std::string(name))) load(*file);
  return top_.find(space, name);
}

// NOLINTBEGIN(misc-no-recursion): as deep as the library's own modules.
Scope* Modules::structure(const Part* from, std::span<const std::string> path) {
  Scope* scope = &top_;
  for (const std::string& name : path) {
    Part* const part =
        scope == &top_ ? lookup(from, Space::Structure, name) : scope->find(Space::Structure, name);
    if (part == nullptr) return nullptr;
    scope = &exports(*part);
  }
  return scope;
}

// The library ascribes only transparently, and so loses nothing by dropping `where` and `sharing`.
void Modules::flatten(const SigExp& signature, std::vector<Specification>& all) {
  const std::size_t first = all.size();
  if (signature.kind == SigExp::Kind::Id) {
    const std::string& name = signature.id.name;
    flatten(required(lookup(nullptr, Space::Signature, name), name).top->signatures[0].signature,
            all);
  }
  for (const SigExp& inner : signature.inner) flatten(inner, all);
  for (const Refinement& refinement : signature.refinements) {
    for (Specification& one : std::span(all).subspan(first)) {
      const std::vector<TypeBind>& types = one.spec->types;
      if (refinement.id.path.empty() && !types.empty() && types[0].name.text == refinement.id.name)
        one.definition = &refinement.definition;
    }
  }
  for (const Spec& spec : signature.specs) {
    if (spec.kind == Spec::Kind::Include) {
      flatten(spec.structures[0].signature, all);
    } else if (spec.kind != Spec::Kind::ShareTypes && spec.kind != Spec::Kind::ShareStructures) {
      all.push_back({&spec});
    }
  }
}

Scope& Modules::new_scope(const Part& owner) {
  const std::string& outer = owner.scope->name;
  scopes_.push_back({(outer.empty() ? "" : outer + ".").append(owner.bound[0].name), &owner});
  return scopes_.back();
}

/// The scope of `struct ... end`, or of the structure that a name stands for.
Scope& Modules::members(Part& part, StrExp& body,
                        const std::vector<Specification>& specifications) {
  if (body.kind == StrExp::Kind::Id) {
    std::vector<std::string> path = body.id.path;
    path.push_back(body.id.name);
    // Nothing is selected from a functor's parameter.
    Scope* const named = structure(&part, path);
    return named != nullptr ? *named : new_scope(part);
  }
  Scope& scope = *(part.members = &new_scope(part));
  complete(body.decs, specifications, scope.name);
  for (StrDec& member : body.decs) scope.add(bound_by(member)).dec = &member;
  for (const Specification& one : specifications) {
    if (one.spec->kind != Spec::Kind::Structure) continue;
    const SigBind& inner = one.spec->structures[0];
    scope.find(Space::Structure, inner.name.text)->expected = &inner.signature;
  }
  return scope;
}

Scope& Modules::exports(Part& part) {
  if (part.exports != nullptr) return *part.exports;
  StrExp* const whole = part.structure();
  const SigExp* signature = nullptr;
  if (whole == nullptr) {
    signature = &part.spec->structures[0].signature;
  } else if (whole->kind == StrExp::Kind::Transparent) {
    signature = &whole->signature;
  }
  std::vector<Specification> specifications;
  if (const SigExp* wanted = signature != nullptr ? signature : part.expected)
    flatten(*wanted, specifications);

  if (whole == nullptr) {
    const std::string_view name = part.bound[0].name;
    part.exports =
        &exports(required(part.scope->implementation->find(Space::Structure, name), name));
  } else {
    part.exports = &members(part, signature != nullptr ? whole->inner[0] : *whole, specifications);
  }
  if (signature == nullptr) return *part.exports;
  part.specs = &new_scope(part);
  part.specs->implementation = std::exchange(part.exports, part.specs);
  for (const Specification& one : specifications)
    part.specs->add(bound_by(*one.spec)).spec = one.spec;
  return *part.specs;
}
// NOLINTEND(misc-no-recursion)

}  // namespace typecert::sml::library
