#include "src/languages/sml/library/completion.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "src/languages/sml/library/mentions.hpp"

namespace typecert::sml::library {
namespace {

template <class Phrase>
Phrase phrase(typename Phrase::Kind kind, Span span, std::string name = {}) {
  Phrase made;
  made.kind = kind;
  made.span = span;
  made.id = {{}, std::move(name), span};
  return made;
}

/// `fn _ => _unsupported "name"`
Exp unsupported(std::string name, Span span) {
  Exp call = phrase<Exp>(Exp::Kind::App, span);
  call.parts.push_back(phrase<Exp>(Exp::Kind::Id, span, "_unsupported"));
  call.parts.push_back(phrase<Exp>(Exp::Kind::Const, span));
  call.parts[1].constant.kind = Constant::Kind::String;
  call.parts[1].constant.text = std::move(name);
  Exp function = phrase<Exp>(Exp::Kind::Fn, span);
  function.arms.push_back({phrase<Pat>(Pat::Kind::Wild, span), std::move(call)});
  return function;
}

/// The value can have any type, and the structure's signature then picks one.
void declare_value(Dec& dec, const ConBind& value, const std::string& structure) {
  std::string name = structure + "." + value.name.text;
  if (value.type && value.type->kind == Ty::Kind::Arrow) {
    dec.plain.push_back({phrase<Pat>(Pat::Kind::Id, dec.span, value.name.text),
                         unsupported(std::move(name), dec.span)});
    return;
  }
  dec.kind = Dec::Kind::External;
  dec.name = value.name;
  dec.external = std::move(name);
  dec.type.push_back(phrase<Ty>(Ty::Kind::Var, dec.span, "'a"));
}

/// An abstract type is a datatype, whose constructor takes an `exn` to deny it equality.
void declare_type(Dec& dec, const Specification& wanted) {
  TypeBind type = wanted.spec->types[0];
  if (wanted.definition != nullptr) type.definition = *wanted.definition;
  if (type.definition) {
    dec.kind = Dec::Kind::Type;
    dec.types.push_back(std::move(type));
    return;
  }
  ConBind& constructor = type.constructors.emplace_back();
  constructor.name = {"_Abstract", dec.span};
  if (wanted.spec->kind == Spec::Kind::Type)
    constructor.type = phrase<Ty>(Ty::Kind::Con, dec.span, "exn");
  dec.kind = Dec::Kind::Datatype;
  dec.datatypes.push_back(std::move(type));
}

void replicate(Dec& dec, const Name& name, const LongId& original) {
  dec.kind = Dec::Kind::Replicate;
  dec.name = name;
  dec.ids = {original};
}

StrDec member_for(const Specification& wanted, const std::string& structure) {
  const Spec& spec = *wanted.spec;
  StrDec member;
  Dec& dec = member.core;
  member.span = dec.span = spec.span;
  switch (spec.kind) {
    case Spec::Kind::Val: declare_value(dec, spec.values[0], structure); break;
    case Spec::Kind::Datatype:
      if (wanted.definition != nullptr) {
        replicate(dec, spec.types[0].name, wanted.definition->id);
      } else {
        dec.kind = Dec::Kind::Datatype;
        dec.datatypes = spec.types;
      }
      break;
    case Spec::Kind::Replicate: replicate(dec, spec.name, spec.ids[0]); break;
    case Spec::Kind::Exception:
      dec.kind = Dec::Kind::Exception;
      dec.exceptions = spec.values;
      break;
    case Spec::Kind::Structure:
      member.kind = StrDec::Kind::Structure;
      member.structures.emplace_back().name = spec.structures[0].name;
      member.structures[0].structure.span = spec.span;
      break;
    default: declare_type(dec, wanted);
  }
  return member;
}

/// For each specification, how many members there are up to the one that meets it; 0 if none does.
std::vector<std::size_t> places(const std::vector<StrDec>& members,
                                const std::vector<Specification>& specifications) {
  std::map<std::pair<Space, std::string_view>, std::size_t> binders;
  for (std::size_t i = 0; i < members.size(); ++i) {
    for (const BoundName& bound : bound_by(members[i])) binders[{bound.space, bound.name}] = i + 1;
  }
  std::vector<std::size_t> found;
  for (const Specification& wanted : specifications) {
    const BoundName name = bound_by(*wanted.spec)[0];
    found.push_back(binders[{name.space, name.name}]);
  }
  return found;
}

}  // namespace

void complete(std::vector<StrDec>& members, const std::vector<Specification>& specifications,
              const std::string& name) {
  const std::vector<std::size_t> place = places(members, specifications);
  if (std::ranges::count(place, 0) == 0) return;
  std::vector<StrDec> written = std::exchange(members, {});
  members.reserve(written.size() + specifications.size());
  std::size_t moved = 0;
  const auto move_up_to = [&](std::size_t count) {
    while (moved < count) members.push_back(std::move(written[moved++]));
  };
  for (const bool values : {false, true}) {
    for (std::size_t i = 0; i < specifications.size(); ++i) {
      if ((specifications[i].spec->kind == Spec::Kind::Val) != values) continue;
      move_up_to(place[i]);
      if (place[i] == 0) members.push_back(member_for(specifications[i], name));
    }
    move_up_to(written.size());
  }
}

}  // namespace typecert::sml::library
