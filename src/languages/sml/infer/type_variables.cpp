#include "src/languages/sml/infer/type_variables.hpp"

#include <algorithm>

#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

bool has(const std::vector<Name>& names, const std::string& text) {
  return std::ranges::count(names, text, &Name::text) > 0;
}

struct Collector {
  std::vector<Name> found;

  template <class... Phrases>
  void all(const std::vector<Phrases>&... lists) {
    const Nested nested;
    (std::ranges::for_each(lists, [&](const auto& phrase) { add(phrase); }), ...);
  }

  void add(const Name& name) {
    if (!has(found, name.text)) found.push_back(name);
  }
  void add(const Ty& ty) {
    ty.kind == Ty::Kind::Var ? add(Name{ty.id.name, ty.span}) : all(ty.parts);
  }
  void add(const Pat& pat) { all(pat.parts, pat.type); }
  void add(const Exp& exp) { all(exp.decs, exp.parts, exp.type, exp.arms); }
  void add(const Dec& dec) { all(dec.datatypes, dec.types, dec.exceptions, dec.hidden, dec.body); }
  void add(const Arm& arm) {
    add(arm.pat);
    add(arm.exp);
  }
  void add(const ConBind& bind) {
    if (bind.type) add(*bind.type);
  }
  void add(const TypeBind& bind) {
    Collector inner;
    if (bind.definition) inner.add(*bind.definition);
    inner.all(bind.constructors);
    for (const Name& name : inner.found) {
      if (!has(bind.parameters, name.text)) add(name);
    }
  }
};

}  // namespace

std::vector<Name> type_variables(const Ty& ty) {
  Collector collector;
  collector.add(ty);
  return collector.found;
}

std::vector<Name> unguarded_type_variables(const Dec& value_declaration) {
  Collector collector;
  collector.all(value_declaration.type_variables, value_declaration.plain,
                value_declaration.recursive);
  return collector.found;
}

}  // namespace typecert::sml
