#include "src/languages/sml/project/module_scopes.hpp"

#include <utility>

#include "src/languages/sml/library/library.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

using Space = TopDec::Space;
using Declared = std::vector<std::pair<Symbol, Span>>;

std::shared_ptr<const Shape> shape_of(Shapes members) {
  return std::make_shared<const Shape>(Shape{std::move(members)});
}

std::shared_ptr<const Shape> member(const Shape& shape, const std::string& name) {
  const auto found = shape.members.find({Space::Structures, name});
  if (found != shape.members.end()) return found->second;
  Shape unknown{{}, shape.library_path};
  if (!unknown.library_path.empty()) unknown.library_path.push_back(name);
  return std::make_shared<const Shape>(std::move(unknown));
}

/// Bases share a table with the signatures, under names that no signature has.
Symbol basis_symbol(const std::string& name) { return {Space::Signatures, " " + name}; }

void declare(const StrDec& dec, Declared& all) {
  const Nested nested;
  for (const StrBind& bind : dec.structures) {
    all.push_back({{Space::Structures, bind.name.text}, bind.name.span});
  }
  for (const StrDec& shown : dec.body) declare(shown, all);
}

void declare(const TopDec& dec, Declared& all) {
  const Nested nested;
  declare(dec.strdec, all);
  for (const SigBind& bind : dec.signatures) {
    all.push_back({{Space::Signatures, bind.name.text}, bind.name.span});
  }
  for (const FunBind& bind : dec.functors) {
    all.push_back({{Space::Functors, bind.name.text}, bind.name.span});
  }
  for (const TopDec& shown : dec.body) declare(shown, all);
}

}  // namespace

std::string spell(const Symbol& symbol) {
  constexpr std::array<std::string_view, 3> words = {"structure ", "signature ", "functor "};
  return std::string(words.at(static_cast<std::size_t>(symbol.space))) + symbol.name;
}

bool is_basis(const Symbol& symbol) { return symbol.name.starts_with(' '); }

Declared declared_symbols(const std::vector<TopDec>& decs) {
  Declared all;
  for (const TopDec& dec : decs) declare(dec, all);
  return all;
}

Shapes ModuleScopes::declarations(const std::vector<TopDec>& decs) {
  return scoped([&] { walk(decs); });
}

Shapes ModuleScopes::scoped(const std::function<void()>& work) {
  scopes_.emplace_back();
  work();
  Shapes bound = std::move(scopes_.back());
  scopes_.pop_back();
  return bound;
}

ModuleScopes::Ref ModuleScopes::find(const Symbol& symbol, Span mention) {
  for (auto scope = scopes_.rbegin(); scope != scopes_.rend(); ++scope) {
    if (const auto found = scope->find(symbol); found != scope->end()) return found->second;
  }
  if (Ref shape = outside_(symbol, mention)) return shape;
  if (symbol.space != Space::Structures) return shape_of({});
  return std::make_shared<const Shape>(Shape{{}, {symbol.name}});
}

ModuleScopes::Ref ModuleScopes::structure_at(const LongId& id) {
  if (id.path.empty()) return find({Space::Structures, id.name}, id.span);
  Ref shape = find({Space::Structures, id.path[0]}, id.span);
  for (std::size_t i = 1; i < id.path.size(); ++i) shape = member(*shape, id.path[i]);
  return member(*shape, id.name);
}

void ModuleScopes::mention(const LongId& id) {
  if (!id.path.empty()) find({Space::Structures, id.path[0]}, id.span);
}

void ModuleScopes::bind(const Shapes& shapes) {
  for (const auto& [symbol, shape] : shapes) scopes_.back()[symbol] = shape;
}

void ModuleScopes::open(const Shape& shape) {
  bind(shape.members);
  if (shape.library_path.empty()) return;
  for (const std::string& name : library_names(dialect_, NameKind::Structure, shape.library_path)) {
    scopes_.back()[{Space::Structures, name}] = member(shape, name);
  }
}

template <class Declaration>
void ModuleScopes::local(const Declaration& dec) {
  Shapes shown;
  scoped([&] {
    walk(dec.hidden);
    shown = scoped([&] { walk(dec.body); });
  });
  bind(shown);
}

void ModuleScopes::walk(const Ty& ty) {
  const Nested nested;
  mention(ty.id);
  walk(ty.parts);
}

void ModuleScopes::walk(const Pat& pat) {
  const Nested nested;
  mention(pat.id);
  walk(pat.parts);
  walk(pat.type);
}

void ModuleScopes::walk(const Exp& exp) {
  const Nested nested;
  if (exp.kind == Exp::Kind::Let) {
    scoped([&] {
      walk(exp.decs);
      walk(exp.parts);
    });
    return;
  }
  mention(exp.id);
  walk(exp.parts);
  walk(exp.type);
  walk(exp.arms);
}

void ModuleScopes::walk(const Arm& arm) {
  walk(arm.pat);
  walk(arm.exp);
}

void ModuleScopes::walk(const ConBind& bind) {
  if (bind.type) walk(*bind.type);
  if (bind.same_as) mention(*bind.same_as);
}

void ModuleScopes::walk(const TypeBind& bind) {
  if (bind.definition) walk(*bind.definition);
  walk(bind.constructors);
}

void ModuleScopes::walk(const Dec& dec) {
  const Nested nested;
  if (dec.kind == Dec::Kind::Local) return local(dec);
  if (dec.kind == Dec::Kind::Replicate) return mention(dec.ids[0]);
  std::vector<Ref> opened;
  opened.reserve(dec.ids.size());
  for (const LongId& id : dec.ids) opened.push_back(structure_at(id));
  for (const Ref& shape : opened) open(*shape);
  walk(dec.plain);
  walk(dec.recursive);
  walk(dec.datatypes);
  walk(dec.types);
  walk(dec.exceptions);
  walk(dec.type);
  walk(dec.body);
}

// The left side of `where`, and both sides of `sharing`, are names within the signature.
ModuleScopes::Ref ModuleScopes::shape(const SigExp& sig) {
  const Nested nested;
  if (sig.kind == SigExp::Kind::Id) return find({Space::Signatures, sig.id.name}, sig.id.span);
  if (sig.kind == SigExp::Kind::Sig) return shape_of(scoped([&] { walk(sig.specs); }));
  for (const Refinement& where : sig.refinements) {
    walk(where.definition);
    if (where.structure) structure_at(*where.structure);
  }
  return shape(sig.inner[0]);
}

void ModuleScopes::walk(const Spec& spec) {
  if (spec.kind == Spec::Kind::Include) return open(*shape(spec.structures[0].signature));
  if (spec.kind == Spec::Kind::Replicate) return mention(spec.ids[0]);
  walk(spec.values);
  walk(spec.types);
  walk(spec.withtypes);
  Shapes bound;
  for (const SigBind& one : spec.structures) {
    bound[{Space::Structures, one.name.text}] = shape(one.signature);
  }
  bind(bound);
}

ModuleScopes::Ref ModuleScopes::shape(const StrExp& str) {
  const Nested nested;
  switch (str.kind) {
    case StrExp::Kind::Struct: return shape_of(scoped([&] { walk(str.decs); }));
    case StrExp::Kind::Id: return structure_at(str.id);
    case StrExp::Kind::Transparent:
    case StrExp::Kind::Opaque: shape(str.inner[0]); return shape(str.signature);
    case StrExp::Kind::Apply:
      shape(str.inner[0]);
      return find({Space::Functors, str.id.name}, str.id.span);
    case StrExp::Kind::Let: break;
  }
  Ref result;
  scoped([&] {
    walk(str.decs);
    result = shape(str.inner[0]);
  });
  return result;
}

void ModuleScopes::walk(const StrDec& dec) {
  const Nested nested;
  if (dec.kind == StrDec::Kind::Core) return walk(dec.core);
  if (dec.kind == StrDec::Kind::Local) return local(dec);
  Shapes bound;
  for (const StrBind& one : dec.structures) {
    bound[{Space::Structures, one.name.text}] = shape(one.structure);
  }
  bind(bound);
}

void ModuleScopes::modules(const TopDec& dec) {
  Shapes bound;
  for (const SigBind& one : dec.signatures) {
    bound[{Space::Signatures, one.name.text}] = shape(one.signature);
  }
  for (const FunBind& one : dec.functors) {
    scoped([&] {
      bind({{{Space::Structures, one.parameter.text}, shape(one.signature)}});
      bound[{Space::Functors, one.name.text}] = shape(one.body);
    });
  }
  for (const Renaming& one : dec.renamings) {
    bound[{dec.space, one.name.text}] = find({dec.space, one.old.text}, one.old.span);
  }
  bind(bound);
}

void ModuleScopes::walk(const TopDec& dec) {
  const Nested nested;
  switch (dec.kind) {
    case TopDec::Kind::Strdec: return walk(dec.strdec);
    case TopDec::Kind::Signature:
    case TopDec::Kind::Functor:
    case TopDec::Kind::Rename: return modules(dec);
    case TopDec::Kind::Source: return walk(dec.body);
    case TopDec::Kind::Hide: return local(dec);
    case TopDec::Kind::NameBasis:
      return bind({{basis_symbol(dec.name.text), shape_of(declarations(dec.body))}});
    case TopDec::Kind::OpenBasis: return open(*find(basis_symbol(dec.name.text), dec.span));
    case TopDec::Kind::Define: {
      std::vector<Shapes> outer = std::exchange(scopes_, {});
      units_[dec.name.text] = declarations(dec.body);
      scopes_ = std::move(outer);
      [[fallthrough]];
    }
    case TopDec::Kind::Import: return bind(units_[dec.name.text]);
    case TopDec::Kind::Initial: return;
  }
}

}  // namespace typecert::sml
