// F-sub and Featherweight Java: goals in their own notation, and each of their side conditions.
#include <catch2/catch.hpp>
#include <random>

#include "src/authoring/goal.hpp"
#include "src/producer/builder.hpp"
#include "tests/authoring/support.hpp"
#include "tests/support/folder.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;
using Catch::EndsWith;
using Catch::StartsWith;

Rules example(const std::string& name) {
  return load_authored_file(project_file("examples/" + name + "/" + name + ".rules"));
}

/// The author's rules that none of the goals' derivations applies.
std::set<std::string> unused_rules(const Rules& rules, const Cases& cases,
                                   const std::string& prefix) {
  std::set<std::string> unused;
  for (const Rule& rule : rules.calculus->rules) unused.insert(rule.name);
  for (const auto& each : cases) {
    const Certificate found = derive(rules, {"goal", prefix + each.first + "\n"}).certificate;
    for (std::uint32_t id = 0; id < found.steps.size(); ++id) {
      unused.erase(rules.calculus->rules[found.steps[StepId{id}].rule].name);
    }
  }
  return unused;
}

TEST_CASE("F-sub types and runs what it should") {
  const Rules rules = example("fsub");
  const std::string id = "(λX<:Top. λx:X. x)";
  const Cases cases = {
      {"⊢ λx:Top. x : ?t", " : Top → Top"},
      {"⊢ λX<:Top → Top. λf:X. λy:Top. f y : ?t", " : ∀X<:Top → Top. X → Top → Top"},
      {"⊢ λX<:Top. λx:X. λX<:Top. x : ?t", " : ∀X<:Top. X → (∀X'<:Top. X)"},
      {"⊢ λY<:Top. (λX<:Top. λY<:Top. λx:X. x) [Y] : ?t", " : ∀Y<:Top. ∀Y'<:Top. Y → Y"},
      {"⊢ (λi:∀Y<:Top. Y → Y. i [Top] i) " + id + " : ?t ⟶* ?v", " : Top ⟶* λX<:Top. λx:X. x"},
      {"⊢ (λx:Top. x) ((λx:Top. " + id + ") " + id + " [Top]) : ?t ⟶* ?v", " ⟶* λx:Top. x"},
      {"∅ ⊢ ∀X<:Top. Top → X <: ∀Y<:Top → Top. Y → Top → Top", "Y → Top → Top"},
      {"(λx:Top. λy:Top. x) (λz:Top. y) ⟶ ?t", " ⟶ λy':Top. λz:Top. y"},
      {"(λx:Top. λX<:Top. x) (λz:X. z) ⟶ ?t", " ⟶ λX'<:Top. λz:X. z"},
  };
  for (const auto& [goal, expected] : cases) CHECK_THAT(derived(rules, goal), EndsWith(expected));
  CHECK(unused_rules(rules, cases, "").empty());

  for (const auto& [goal, expected] : Cases{
           {"⊢ y : ?t", "T-Var needs"},
           {"⊢ λx:Y. x : ?t", "T-Abs needs"},
           {"⊢ λX<:Y. λx:Top. x : ?t", "T-TAbs needs"},
           {"⊢ " + id + " [Y] : ?t", "T-TApp needs"},
           {"⊢ λx:Top. x : Y → Top", "T-Sub needs"},
           {"⊢ λX<:Top. λX<:Top. λx:X'. x : ?t", "T-Abs needs"},
           {"⊢ λx:Top. x x : ?t", "Top <: ?a → ?b"},
           {"∅ ⊢ X <: Top → Top", "S-TVar needs"},
           {"∅ ⊢ ∀X<:Top → Top. X <: ∀X<:Top. X", "Top <: Top → Top"},
           {"∅, X<:Top ⊢ ∀X<:Top. X <: ∀Y<:Top. X", "premise 2 of S-All"},
           {"(λx:Top. x) y ⟶ ?t", "no derivation"},
           {"f ((λx:Top. x) (λx:Top. x)) ⟶ ?t", "no derivation"},
           {"y ⟶* ?v", "no derivation"},
       }) {
    CHECK_THAT(derived(rules, goal), StartsWith("1 ") && Contains(expected));
  }
}

TEST_CASE("Featherweight Java types and runs what it should") {
  const Rules rules = example("fj");
  const std::string classes = R"(
    class A extends Object { A self() { return this; } }
    class B extends A {}
    class C extends B { A self() { return new B(); } }
    class Pair extends Object { A fst; A snd; Pair with(A x, A y) { return new Pair(y, x); } }
  )";
  const std::string pair = "new Pair(new A(), new B())";
  const Cases cases = {
      {"⊢ new B().self() : ?c ⟶* ?v", " : A ⟶* new B()"},
      {"⊢ ((A)new C()).self() : ?c ⟶* ?v", " : A ⟶* new B()"},
      {"⊢ (B)" + pair + ".snd : ?c ⟶* ?v", " : B ⟶* new B()"},
      {"⊢ (C)new A() : ?c ⟶* ?v", " : C ⟶* (C)new A()"},
      {"⊢ " + pair + ".with(new C(), (A)new B()).fst : ?c ⟶* ?v", " : A ⟶* new B()"},
      {"⊢ new Pair(new A(), (A)new C()) : ?c ⟶* ?v", " ⟶* new Pair(new A(), new C())"},
      {"⊢ ((Pair)(Object)new A()).with((A)new B(), new B()) : ?c ⟶* ?v",
       " ⟶* ((Pair)new A()).with(new B(), new B())"},
  };
  for (const auto& [goal, expected] : cases) {
    CHECK_THAT(derived(rules, classes + goal), EndsWith(expected));
  }
  CHECK(unused_rules(rules, cases, classes).empty());

  const std::string nothing = "⊢ new Object()";
  for (const std::string& program : std::vector<std::string>{
           "⊢ x",
           "⊢ new D()",
           "⊢ new A().fst",
           "⊢ new A().with(new A(), new A())",
           "⊢ new Pair(new A())",
           "⊢ new Pair(new A(), new Object())",
           "⊢ " + pair + ".with(new A(), new Object())",
           "⊢ (Pair)new A()",
           "class A extends Object {} " + nothing,
           "class Object extends A {} " + nothing,
           "class D extends D {} " + nothing,
           "class D extends Nothing {} " + nothing,
           "class D extends Pair { A fst; } " + nothing,
           "class D extends A { B self() { return new B(); } } " + nothing,
           "class D extends A { A self(A x) { return x; } } " + nothing,
           "class D extends A { B other() { return this; } } " + nothing,
           "class D extends A { A other(A this) { return this; } } " + nothing,
           "class D extends A { A m() { return this; } A m() { return this; } } " + nothing,
       }) {
    INFO(program);
    CHECK_THAT(derived(rules, classes + program + " : ?c ⟶* ?v"),
               StartsWith("1 ") && Contains("no derivation"));
  }
}

TEST_CASE("a goal may be typed in ASCII, or with constructors, and its faults have a place") {
  const Rules rules = example("fsub");
  for (const std::string goal :
       {R"(|- \X<:Top. \f:X->X. f : forall X<:Top. ?t)", "⊢λX<:Top.λf:X→X.f:_",
        R"(typed(TAbs("X", Top, Abs("f", Arrow(TVar("X"), TVar("X")), Var("f")))))",
        "typed(TAbs(X, Top, λf:X → X. f), ?t)  # a comment"}) {
    CHECK(derived(rules, goal) == "⊢ λX<:Top. λf:X → X. f : ∀X<:Top. (X → X) → X → X");
  }
  for (const auto& [goal, expected] : Cases{
           {"⊢ λx:Top x : ?t", "1 goal:1:10: error: expected '.', found 'x'"},
           {"⊢ λx:Top. (x : ?t", "1 goal:1:14: error: expected ')'"},
           {"⊢ λx:?t. ?t : ?u",
            "1 goal:1:10: error: expected the sort term, but ?t has the sort ty"},
           {"typed(Unit, t)", "1 goal:1:7: error: there is no constructor 'Unit'"},
           {"⊢ x : ?t by T-Var", "1 goal:1:13: error: expected a rule for typed"},
           {"⊢ x : ?t by Typed(T-Nope)", "1 goal:1:19: error: there is no rule 'T-Nope'"},
           {"⊢ x : ?t by Typed(_, _)", "1 goal:1:13: error: this rule has only 1 premise"},
           {"⊢ x : ?t by Typed[U = Top]", "1 goal:1:19: error: Typed has no variable 'U'"},
           {"⊢ x : ?t by Typed(_) more", "1 goal:1:22: error: expected the end of the goal"},
       }) {
    CHECK_THAT(derived(rules, goal), StartsWith(expected));
  }
}

TEST_CASE("an ambiguous goal shows both readings") {
  const Rules rules = load_authored(rule_text(R"(
    sort e = Num(int) "{0}" | Minus(e, e) "{0} - {1}"
    claim ok(in e) "{0} ok"
    rule --- Ok ok(_))"));
  CHECK_THAT(derived(rules, "1 - 2 - 3 ok"),
             StartsWith("1 goal:1:1: error: this can be read in two ways") &&
                 Contains("ok(Minus(Minus(Num(1), Num(2)), Num(3)))") &&
                 Contains("ok(Minus(Num(1), Minus(Num(2), Num(3))))"));
  CHECK(derived(rules, "(1 - 2) - 3 ok") == "1 - 2 - 3 ok");
}

TEST_CASE("what is printed reads back as the same term") {
  const auto [name, sort, before, after] =
      GENERATE(table<std::string, std::string, std::string, std::string>(
          {{"fsub", "term", "⊢ ", " : ?t"}, {"fj", "table", "", " ⊢ x : ?c ⟶* ?v"}}));
  const Rules rules = example(name);
  const Calculus& calculus = *rules.calculus;
  Builder builder(rules.calculus);
  std::mt19937 random(3);  // NOLINT(*-msc51-cpp, *-msc32-c)
  const std::function<TermId(SortId, int)> any = [&](SortId id, int depth) {
    const std::vector<ConstructorId>& all = calculus.sorts[id].constructors;
    if (all.empty())
      return builder.string(std::vector{"x", "Y'", "new", "Top", "a b", ""}[random() % 6]);
    const ConstructorId chosen = all[depth <= 0 ? 0 : random() % all.size()];
    std::vector<TermId> parts;
    for (const SortId part : calculus.constructors[chosen].parameters) {
      parts.push_back(any(part, depth - 1));
    }
    return builder.terms().make(chosen, parts);
  };
  for (int round = 0; round < 150; ++round) {
    const TermId term = any(SortId{calculus.names.at(sort).id}, 6);
    std::string text = before;
    text.append(Printer{calculus, builder.terms(), 100'000}.term(term)).append(after);
    INFO(text);
    REQUIRE(read_goal(rules, builder.terms(), {"goal", text}).assertion.arguments[0].constant ==
            term);
  }
}

}  // namespace
}  // namespace typecert::test
