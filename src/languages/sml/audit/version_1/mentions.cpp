#include "src/languages/sml/audit/version_1/mentions.hpp"

#include <array>
#include <list>
#include <unordered_map>
#include <utility>

#include "src/support/stack.hpp"

namespace typecert::sml::version_1 {
namespace {

class Walker {
 public:
  template <class Phrase>
  Mentions run(const Phrase& phrase) {
    scope_.push_back({});
    walk(phrase);
    scope_.pop_front();
    for (const Binding& binding : scope_) found_.bound.push_back(binding.bound);
    return std::move(found_);
  }

 private:
  static constexpr std::size_t spaces = static_cast<std::size_t>(Space::Signature) + 1;
  struct Uses {
    std::array<std::uint32_t, spaces> bindings{};  ///< How many are in scope.
    std::array<bool, spaces> reported{};
  };
  struct Binding {
    BoundName bound;
    std::uint32_t* count;
  };
  /// The latest binding at some moment.
  using Mark = std::list<Binding>::iterator;

  Uses& uses(std::string_view name) {
    const auto [entry, added] = uses_.try_emplace(name);
    if (added) found_.names.push_back(name);
    return entry->second;
  }
  static std::uint32_t& bindings(Uses& uses, Space space) {
    return uses
        .bindings[static_cast<std::size_t>(space == Space::Constructor ? Space::Value : space)];
  }

  void mention(Space space, const LongId& id) {
    Uses& last = uses(id.name);
    for (const std::string& structure : id.path) uses(structure);
    if (!id.path.empty()) {
      if (bindings(uses(id.path[0]), Space::Structure) == 0) found_.free.push_back({space, &id});
    } else if (bindings(last, space) == 0 &&
               !std::exchange(last.reported[static_cast<std::size_t>(space)], true)) {
      found_.free.push_back({space, &id});
    }
  }
  void bind(Space space, std::string_view name) {
    scope_.push_back({{space, name}, &++bindings(uses(name), space)});
  }
  Mark mark() { return std::prev(scope_.end()); }
  /// Ends the scope of the bindings after `begin`, up to and with `end`.
  void forget(Mark begin, Mark end) {
    for (++begin, ++end; begin != end; begin = scope_.erase(begin)) --*begin->count;
  }
  void forget(Mark begin) { forget(begin, mark()); }

  template <class Phrase>
  void walk(const std::vector<Phrase>& phrases) {
    for (const Phrase& phrase : phrases) walk(phrase);
  }
  void walk(const std::optional<Ty>& ty) {
    if (ty) walk(*ty);
  }
  template <class Declaration>
  void local(const Declaration& dec) {
    const auto begin = mark();
    walk(dec.hidden);
    const auto end = mark();
    walk(dec.body);
    forget(begin, end);
  }

  void walk(const Ty& ty) {
    const Nested nested;
    if (ty.kind == Ty::Kind::Con) mention(Space::Type, ty.id);
    walk(ty.parts);
  }

  void walk(const Pat& pat) {
    const Nested nested;
    if (!pat.id.name.empty()) mention(Space::Constructor, pat.id);
    walk(pat.parts);
    walk(pat.type);
  }

  // A constructor that this takes for a variable has been mentioned by the same pattern.
  void bind(const Pat& pat) {
    const Nested nested;
    const bool variable = pat.kind == Pat::Kind::Id || pat.kind == Pat::Kind::Layered;
    if (variable && pat.id.path.empty()) bind(Space::Value, pat.id.name);
    for (const Pat& part : pat.parts) bind(part);
  }

  void walk(const Exp& exp) {
    const Nested nested;
    if (exp.kind == Exp::Kind::Id) mention(Space::Value, exp.id);
    const auto outside = mark();
    walk(exp.decs);
    walk(exp.parts);
    walk(exp.type);
    forget(outside);
    for (const Arm& arm : exp.arms) {
      walk(arm.pat);
      bind(arm.pat);
      walk(arm.exp);
      forget(outside);
    }
  }

  void values(const Dec& dec) {
    for (const Arm& arm : dec.plain) walk(arm.pat), walk(arm.exp);
    for (const Arm& arm : dec.recursive) walk(arm.pat);
    for (const Arm& arm : dec.recursive) bind(arm.pat);
    for (const Arm& arm : dec.recursive) walk(arm.exp);
    for (const Arm& arm : dec.plain) bind(arm.pat);
  }

  void constructors(const std::vector<ConBind>& binds, Space space = Space::Constructor) {
    for (const ConBind& one : binds) {
      walk(one.type);
      if (one.same_as) mention(Space::Value, *one.same_as);
    }
    for (const ConBind& one : binds) bind(space, one.name.text);
  }

  void abbreviations(const std::vector<TypeBind>& binds) {
    for (const TypeBind& one : binds) walk(one.definition);
    for (const TypeBind& one : binds) bind(Space::Type, one.name.text);
  }

  void datatypes(const std::vector<TypeBind>& binds) {
    for (const TypeBind& one : binds) constructors(one.constructors);
  }

  void walk(const Dec& dec) {
    const Nested nested;
    switch (dec.kind) {
      case Dec::Kind::Val: return values(dec);
      case Dec::Kind::Exception: return constructors(dec.exceptions);
      case Dec::Kind::Local: return local(dec);
      case Dec::Kind::Replicate:
        mention(Space::Type, dec.ids[0]);
        return bind(Space::Type, dec.name.text);
      case Dec::Kind::Open:
        for (const LongId& id : dec.ids) mention(Space::Structure, id);
        return;
      default: break;
    }
    abbreviations(dec.datatypes);
    abbreviations(dec.types);
    const auto begin = mark();
    datatypes(dec.datatypes);
    const auto end = mark();
    walk(dec.body);
    if (dec.kind == Dec::Kind::Abstype) forget(begin, end);
  }

  void walk(const SigExp& sig) {
    const Nested nested;
    if (sig.kind == SigExp::Kind::Id) mention(Space::Signature, sig.id);
    const auto outside = mark();
    walk(sig.specs);
    forget(outside);
    walk(sig.inner);
    for (const Refinement& one : sig.refinements) walk(one.definition);
  }

  void walk(const Spec& spec) {
    constructors(spec.values, spec.kind == Spec::Kind::Val ? Space::Value : Space::Constructor);
    abbreviations(spec.types);
    datatypes(spec.types);
    signatures(spec.structures, Space::Structure);
    const bool structures = spec.kind == Spec::Kind::ShareStructures;
    for (const LongId& id : spec.ids) mention(structures ? Space::Structure : Space::Type, id);
    if (spec.kind == Spec::Kind::Replicate) bind(Space::Type, spec.name.text);
  }

  void signatures(const std::vector<SigBind>& binds, Space space) {
    for (const SigBind& one : binds) walk(one.signature);
    for (const SigBind& one : binds) bind(space, one.name.text);
  }

  void walk(const StrExp& str) {
    const Nested nested;
    if (str.kind == StrExp::Kind::Id) mention(Space::Structure, str.id);
    const auto outside = mark();
    walk(str.decs);
    walk(str.inner);
    forget(outside);
    walk(str.signature);
  }

  void walk(const StrDec& dec) {
    const Nested nested;
    if (dec.kind == StrDec::Kind::Core) return walk(dec.core);
    if (dec.kind == StrDec::Kind::Local) return local(dec);
    for (const StrBind& one : dec.structures) walk(one.structure);
    for (const StrBind& one : dec.structures) bind(Space::Structure, one.name.text);
  }

  void walk(const FunBind& functor) {
    walk(functor.signature);
    const auto outside = mark();
    bind(Space::Structure, functor.parameter.text);
    walk(functor.body);
    forget(outside);
  }

  void walk(const TopDec& dec) {
    walk(dec.strdec);
    signatures(dec.signatures, Space::Signature);
    walk(dec.functors);
  }

  Mentions found_;
  std::unordered_map<std::string_view, Uses> uses_;
  std::list<Binding> scope_;  ///< The first is a placeholder, so that there is always a mark.
};

}  // namespace

Mentions mentions(const std::vector<TopDec>& decs) { return Walker().run(decs); }
Mentions mentions(const TopDec& dec) { return Walker().run(dec); }
Mentions mentions(const StrDec& dec) { return Walker().run(dec); }
Mentions mentions(const Spec& spec) { return Walker().run(spec); }

}  // namespace typecert::sml::version_1
