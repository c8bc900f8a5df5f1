#include "src/languages/sml/audit/version_1/translation.hpp"

#include <algorithm>

#include "src/support/stack.hpp"

namespace typecert::sml::version_1 {

TermId Translation::operator()(TermId term) {
  const Nested nested;
  if (const auto known = done_.find(term); known != done_.end()) return known->second;
  const TermId translated = translate(term);
  return done_[term] = translated;
}

/// Most constructors have kept their names and their arguments.
TermId Translation::translate(TermId term) {
  const Terms& terms = old_.terms();
  if (terms.head(term) == ConstructorId::Integer) return builder_.integer(terms.integer(term));
  if (terms.head(term) == ConstructorId::String) return builder_.string(terms.string(term));
  const std::string_view form = old_.head(term);
  const auto part = [&](std::size_t n) { return (*this)(old_.part(term, n)); };
  if (form == "TyName") return name(term);
  if (form == "Con" && old_.text(old_.part(term, 0), 0).starts_with('-')) {
    const TermId tyname = old_.part(term, 0);
    return builder_.make("Undetermined", {builder_.integer(-1 - old_.number(tyname, 0)),
                                          truth(old_.head(old_.part(tyname, 2)) != "Never")});
  }
  if (form == "Val" && old_.head(old_.part(term, 0)) == "Constructor" &&
      part(1) == builder_.call("ref_type"))
    return builder_.make("Val", {builder_.make("Reference"), part(1)});
  std::vector<TermId> parts;
  if (form == "SigEntry") return builder_.make(form, {package(part(2), part(0), part(1), parts)});
  if (form == "FunEntry") {
    const TermId parameter = package(part(3), part(0), part(1), parts);
    return builder_.make(form, {parameter, package(part(4), part(1), part(2), parts)});
  }
  for (std::size_t i = 0; i < terms.arguments(term).size(); ++i) parts.push_back(part(i));
  return builder_.terms().make(builder_.calculus().constructor(form), parts);
}

/// The built-in names go by their stamps in schemas/sml-1/initial.rules.
TermId Translation::name(TermId tyname) {
  constexpr std::array<std::pair<std::string_view, int>, 7> scalars = {{{"IntType", 63},
                                                                        {"IntType", 0},
                                                                        {"WordType", 63},
                                                                        {"WordType", 8},
                                                                        {"RealType", 64},
                                                                        {"CharType", 8},
                                                                        {"StringType", 8}}};
  constexpr std::array<std::string_view, 6> others = {"Exn", "Bool",  "List",
                                                      "Ref", "Array", "Vector"};
  const mpz_class stamp = old_.terms().integer(old_.part(tyname, 0));
  if (stamp < scalars.size()) {
    const auto [kind, width] = scalars.at(stamp.get_ui());
    return builder_.make("Scalar", {builder_.make(kind, {builder_.integer(width)})});
  }
  if (stamp < scalars.size() + others.size())
    return builder_.make(others.at(stamp.get_ui() - scalars.size()));
  return builder_.make(
      "Declared",
      {builder_.integer(stamp), builder_.integer(0), (*this)(old_.part(tyname, 1)),
       truth(old_.head(old_.part(tyname, 2)) != "Never"), (*this)(old_.part(tyname, 3))});
}

/// It binds the stamps from `low` below `high`. `parameters` holds, by slot, the names that the
/// functor's parameter binds; it is left holding those of this package.
TermId Translation::package(TermId env, TermId low, TermId high, std::vector<TermId>& parameters) {
  const Terms& terms = builder_.terms();
  const std::vector<TermId> names =
      TermView(builder_.calculus(), terms).find_all({env}, "Declared");
  std::vector<TermId> bound(names.size(), TermId::None);
  TermId functions = builder_.make("NoArgs");
  TermId slots = builder_.make("NoSlots");
  for (std::size_t i = names.size(); i-- > 0;) {
    const TermId function = builder_.call("name_function", {names[i]});
    const mpz_class stamp = terms.integer(terms.argument(names[i], 0));
    const auto passed = std::ranges::find(parameters, names[i]);
    TermId slot = builder_.make("Fixed", {function});
    if (passed != parameters.end()) {
      slot = builder_.make("Passed", {builder_.integer(passed - parameters.begin())});
    } else if (terms.integer(low) <= stamp && stamp < terms.integer(high)) {
      slot = builder_.make("Flexible", {bound[i] = names[i]});
    }
    functions = builder_.call("push", {functions, function});
    slots = builder_.call("push_slot", {slots, slot});
  }
  parameters = std::move(bound);
  return builder_.make("Package", {builder_.call("template_of", {env, functions}), slots});
}

bool has_become(Builder& builder, TermId old, TermId current) {
  const TermView view(builder.calculus(), builder.terms());
  const TermId name = view.part(old, 0);
  return view.head(name) == "Declared" && view.text(name, 4) == "char" &&
         current == builder.call("scalar_type", {builder.make("CharType", {builder.integer(8)})});
}

}  // namespace typecert::sml::version_1
