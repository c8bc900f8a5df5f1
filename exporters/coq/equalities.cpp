#include "exporters/coq/equalities.hpp"

#include "exporters/coq/text.hpp"

namespace typecert::coq {
namespace {

class Deriver {
 public:
  Deriver(const Names& names, const Group<SortId>& group) : names_(names), group_(group) {}

  std::string all() const {
    std::string text = tests() + reflexivity() + soundness();
    for (const SortId sort : group_.members) text += corollaries(sort);
    return text;
  }

 private:
  /// One definition for each member, joined into a mutual one. `rest` follows the binders.
  template <class Rest>
  std::string define(const std::string& keyword, std::string Equality::*name,
                     const std::string& binders, const Rest& rest) const {
    Strings definitions;
    for (const SortId sort : group_.members) {
      definitions.push_back(names_.equalities.at(sort).*name + " (" + binders + " : " +
                            names_.sorts[sort] + ")" +
                            (group_.recursive ? " {struct " + x_ + "}" : "") + " : " + rest(sort));
    }
    return (group_.recursive ? "Fixpoint" : keyword) + " " + join(definitions, "\nwith ") + ".\n";
  }

  std::string clause(ConstructorId id) const {
    const std::vector<SortId>& parts = names_.calculus.constructors[id].parameters;
    Scope scope(&scope_);
    const Strings xs = numbered(scope, "x", parts.size());
    const Strings ys = numbered(scope, "y", parts.size());
    Strings tests;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      tests.push_back(applied(names_.equalities.at(parts[i]).test, {xs[i], ys[i]}).text);
    }
    const std::string& name = names_.constructors[id];
    return "  | " + applied(name, xs).text + ", " + applied(name, ys).text + " => " +
           (tests.empty() ? "true" : join(tests, " && ")) + "\n";
  }

  std::string tests() const {
    return define("Definition", &Equality::test, both_, [&](SortId sort) {
      const std::vector<ConstructorId>& constructors = names_.calculus.sorts[sort].constructors;
      std::string text = "bool :=\n  match " + x_ + ", " + y_ + " with\n";
      for (const ConstructorId id : constructors) text += clause(id);
      return text + (constructors.size() > 1 ? "  | _, _ => false\n" : "") + "  end";
    });
  }

  /// A tactic that applies the given lemma of whichever sort a part has.
  std::string by_parts(std::string Equality::*lemma) const {
    std::set<std::string> tactics;
    for (const SortId sort : group_.members) {
      for (const ConstructorId id : names_.calculus.sorts[sort].constructors) {
        for (const SortId part : names_.calculus.constructors[id].parameters) {
          tactics.insert("simple apply (" + names_.equalities.at(part).*lemma + ")");
        }
      }
    }
    return tactics.empty() ? "fail"
                           : "first [" + join({tactics.begin(), tactics.end()}, " | ") + "]";
  }

  std::string unfold() const {
    Strings tests;
    for (const SortId sort : group_.members) tests.push_back(names_.equalities.at(sort).test);
    return "cbn [" + join(tests, " ") + "]";
  }

  std::string reflexivity() const {
    const auto statement = [&](SortId sort) {
      return applied(names_.equalities.at(sort).test, {x_, x_}).text + " = true";
    };
    return "\n" + define("Lemma", &Equality::refl, x_, statement) + "Proof.\n  all: destruct " +
           x_ + "; " + unfold() + "; repeat (simple apply Datatypes.andb_true_intro; split).\n" +
           "  all: try " + by_parts(&Equality::refl) + "; reflexivity.\nQed.\n";
  }

  std::string soundness() const {
    const auto statement = [&](SortId sort) {
      return names_.equalities.at(sort).test + " " + both_ + " = true -> " + x_ + " = " + y_;
    };
    return "\n" + define("Lemma", &Equality::sound, both_, statement) + "Proof.\n  all: destruct " +
           x_ + ", " + y_ + "; try exact (Builtins.never_true _); " + unfold() +
           ".\n  all: intro; Builtins.split_tests; f_equal; try reflexivity.\n  all: " +
           by_parts(&Equality::sound) + "; assumption.\nQed.\n";
  }

  std::string corollaries(SortId sort) const {
    const Equality& lemmas = names_.equalities.at(sort);
    const std::string all = " : forall " + both_ + " : " + names_.sorts[sort] + ", ";
    const std::string test = lemmas.test + " " + both_;
    const std::string equal = x_ + " = " + y_;
    return "\nLemma " + lemmas.eq + all + test + " = true <-> " + equal +
           ".\nProof. exact (Builtins.eqb_eq _ " + lemmas.refl + " " + lemmas.sound +
           "). Qed.\n\nLemma " + lemmas.spec + all + "Bool.reflect (" + equal + ") (" + test +
           ").\nProof. exact (Builtins.eqb_spec _ " + lemmas.eq + "). Qed.\n";
  }

  const Names& names_;
  const Group<SortId>& group_;
  Scope scope_{&names_.globals};
  std::string x_ = scope_.take("x");
  std::string y_ = scope_.take("y");
  std::string both_ = x_ + " " + y_;
};

}  // namespace

std::string define_equalities(const Names& names, const Group<SortId>& group) {
  return Deriver(names, group).all();
}

}  // namespace typecert::coq
