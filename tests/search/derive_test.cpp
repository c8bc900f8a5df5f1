#include "src/search/derive.hpp"

#include <catch2/catch.hpp>
#include <random>

#include "checker/kernel/kernel.hpp"
#include "checker/rules/loader.hpp"
#include "checker/text/notation.hpp"
#include "tests/support/folder.hpp"

namespace typecert {
namespace {

constexpr std::uint64_t fuel = 20'000;

std::shared_ptr<const Calculus> search_rules() {
  return load_rule_file(test::project_file("tests/search/search.rules"));
}

/// The derived judgment or, after its status, the error with its notes.
std::string outcome(const std::shared_ptr<const Calculus>& rules, const std::string& goal) {
  try {
    const Certificate found = derive({rules}, {"goal", goal}, {.fuel = fuel}).certificate;
    return Printer{*rules, found.terms}.conclusion(found.steps[found.claims.at(0)]);
  } catch (const Error& error) {
    return std::to_string(static_cast<int>(error.status)) + " " + render(error);
  }
}

using Cases = std::vector<std::pair<std::string, std::string>>;

TEST_CASE("the search derives what the runner cannot") {
  const auto rules = search_rules();
  for (const auto& [goal, expected] : Cases{
           {"below(Nat, Top)", "Nat <: Top"},
           {"below(x, Int)", "Nat <: Int"},
           {"subtype(Fun(Real, Nat), Fun(Nat, Top))", "subtype(Real → Nat, Nat → Top)"},
           {"subtype(Fun(Fun(Nat, Top), Nat), Fun(Fun(Real, Int), Real))",
            "subtype((Nat → Top) → Nat, (Real → Int) → Real)"},
           {"pair_sums([1, 9, 4, 7], 11)", "pair_sums([1, 9, 4, 7], 11, 4, 7)"},
           {"member([1, 2, 3], 3)", "member([1, 2, 3], 3)"},
           {"member([1, 2, 3], 1 + 1)", "member([1, 2, 3], 2)"},
           {"composite(391)", "composite(391, 17)"},
           {R"(fresh(["a", "b"]))", R"(fresh(["a", "b"], "c"))"},
           {"sized(1, Fun(Nat, _))", "sized(1, Nat → Top)"},
           {"even(200)", "even(200)"},
           {"climbs(0)", "climbs(0)"},
           {"grandparent(100)", "grandparent(100, 25)"},
           {R"(has_type(Empty, Lam("f", App(Var("f"), One))))", "∅ ⊢ λf. f 1 : (Nat → Top) → Top"},
           {R"(has_type(Empty, Lam("x", Var("x")), Fun(Real, _)))", "∅ ⊢ λx. x : Real → Real"},
       }) {
    CHECK(outcome(rules, goal) == expected);
  }
  CHECK_THAT(outcome(rules, "sized(3)"), Catch::StartsWith("sized(3, "));
  CHECK_THAT(outcome(rules, "doubled(60, _, _)"), Catch::StartsWith("doubled(60, Top, (((("));
}

TEST_CASE("a failure says whether the rules or the fuel ended the search") {
  const auto rules = search_rules();
  for (const std::string goal : {"below(Real, Nat)", "pair_sums([1, 9, 4, 7], 12)", "even(201)",
                                 "contradiction(true)", "contradiction(false)", "circular(1)",
                                 R"(has_type(Empty, Lam("x", App(Var("x"), Var("x")))))"}) {
    CHECK_THAT(outcome(rules, goal), Catch::StartsWith("1 ") && Catch::Contains("no derivation"));
  }
  for (const std::string goal : {"composite(397)", "climbs(101)", "sized(-1)"}) {
    CHECK_THAT(outcome(rules, goal), Catch::StartsWith("3 ") && Catch::Contains("--fuel 20000") &&
                                         Catch::Contains("there may still be one"));
  }
}

TEST_CASE("a failure names the deepest premise, and why") {
  const auto rules = search_rules();
  for (const auto& [goal, expected] : Cases{
           {R"(has_type(Empty, Lam("x", App(One, Var("x")))))",
            "rule T_App: there is no derivation; the deepest failed premise is "
            "∅, x:?a ⊢ 1 : ?b → ?c\nnote: no rule's conclusion matches it\n"
            "note: it is premise 1 of T_App for ∅, x:?a ⊢ 1 x : ?b\n"
            "note: which is premise 1 of T_Lam for ∅ ⊢ λx. 1 x : ?a\n"},
           {R"(has_type(Empty, Var("y")))",
            "T_Var needs lookup(∅, y) = Found(?a), but the left side is Missing"},
           {"has_type(Empty, One, Int)", "the rules do derive ∅ ⊢ 1 : Nat"},
           {"even(3)", "the deepest failed premise is even(1)\nnote: Even_Next needs 0 ≤ -1"},
           {"circular(1)", "leads back to a goal that is already under way"},
       }) {
    CHECK_THAT(outcome(rules, goal), Catch::Contains(expected));
  }
}

TEST_CASE("what the search finds is a certificate, with its witnesses and variables") {
  const auto rules = search_rules();
  Derived derived = derive({rules}, {"goal", "composite(35, divisor)"}, {.needs_claim = true});
  REQUIRE(derived.answers[0].size() == 1);
  CHECK(derived.answers[0][0].first == "divisor");
  CHECK(Terms::small(derived.answers[0][0].second) == 5);
  const Checked checked = check(std::move(derived.certificate));
  CHECK(Terms::small(checked->steps[checked->claims[0]].witnesses[0]) == 5);
  CHECK_THROWS_WITH(derive({rules}, {"goal", "member([1])"}, {.needs_claim = true}),
                    Catch::Contains("declared with 'claim', and member is not"));
}

TEST_CASE("the search agrees with the transitive closure of random graphs") {
  constexpr std::size_t nodes = 6;
  std::mt19937 random(1);  // NOLINT(*-msc51-cpp, *-msc32-c)
  for (int round = 0; round < 20; ++round) {
    std::string text =
        "calculus graph version 1 claim path(in int, in int)\n"
        "rule path(a, b) path(b, c) --- Join path(a, c)\n";
    std::vector<std::vector<bool>> reaches(nodes, std::vector<bool>(nodes));
    const auto goal = [](std::size_t from, std::size_t to) {
      return "path(" + std::to_string(from) + ", " + std::to_string(to) + ")";
    };
    for (std::size_t edge = 0; edge < nodes + 1; ++edge) {
      const std::size_t from = random() % nodes;
      const std::size_t to = random() % nodes;
      reaches[from][to] = true;
      text += "rule --- Edge" + std::to_string(edge) + " " + goal(from, to) + "\n";
    }
    for (std::size_t via = 0; via < nodes; ++via) {
      for (auto& row : reaches) {
        for (std::size_t to = 0; to < nodes; ++to)
          row[to] = row[to] || (row[via] && reaches[via][to]);
      }
    }
    const auto rules = load_rules({"graph.rules", text}, {});
    for (std::size_t pair = 0; pair < nodes * nodes; ++pair) {
      const std::string asked = goal(pair / nodes, pair % nodes);
      CHECK_THAT(outcome(rules, asked),
                 Catch::StartsWith(reaches[pair / nodes][pair % nodes] ? asked : "1 "));
    }
  }
}

TEST_CASE("System F types what it should, and no more") {
  const auto rules = load_rule_file(test::project_file("examples/system-f/system-f.rules"));
  const std::string first = R"(TLam(TLam(Lam("x", TVar(1), Lam("y", TVar(0), Var("x"))))))";
  const std::string applied = "App(" + first + ", " + first + ")";
  for (const auto& [term, expected] : Cases{
           {first, " : ∀. ∀. #1 → #0 → #1"},
           {R"(TLam(Lam("x", TVar(0), TLam(Var("x")))))", " : ∀. #0 → (∀. #1)"},
           {"TLam(TApp(" + first + ", TVar(0)))", " : ∀. ∀. #1 → #0 → #1"},
           {R"(TLam(Lam("x", All(TVar(1)), TApp(Var("x"), All(TVar(0))))))", " : ∀. (∀. #1) → #0"},
           {R"(Var("x"))", "T_Var needs lookup("},
           {R"(Lam("x", TVar(0), Var("x")))", "T_Lam needs scoped("},
           {R"(TLam(Lam("x", TVar(-1), Var("x"))))", "T_Lam needs scoped("},
           {"TApp(" + first + ", TVar(0))", "T_TApp needs scoped("},
           {applied, "premise 1 of T_App"},
       }) {
    CHECK_THAT(outcome(rules, "typed(" + term + ")"), Catch::Contains(expected));
  }
}

}  // namespace
}  // namespace typecert
