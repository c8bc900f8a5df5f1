#include <catch2/catch.hpp>

#include "tests/authoring/support.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;
using Catch::StartsWith;

std::string value_of(const std::string& declarations, const std::string& call) {
  return result_or_error([&] {
    return try_call(rule_text(declarations), {}, {"call", call + "\n"});
  });
}

std::string fault_of(const std::string& declarations) {
  return result_or_error([&] { return load_authored(rule_text(declarations)).plain; });
}

TEST_CASE("the library serves every sort") {
  const std::string sorts = "metavar n: int\nsort colour = Red | Green";
  for (const auto& [call, expected] : Cases{
           {"length([Red, Red, Green])", "3"},
           {"[1] ++ [2, 3]", "[1, 2, 3]"},
           {R"("a" ++ "b")", "ab"},
           {"reverse([Red, Green])", "[Green, Red]"},
           {"concat([[1], [], [2, 3]])", "[1, 2, 3]"},
           {"(nth([Red], 0), nth([Red], 1), nth([Red], -1))", "(Some(Red), None, None)"},
           {"(take([1, 2, 3], 2), drop([1, 2, 3], 2), take([1], 5), drop([1], -1))",
            "([1, 2], [3], [1], [1])"},
           {"zip([1, 2, 3], [Red, Green])", "[(1, Red), (2, Green)]"},
           {"(all([true, false]), any([true, false]), sum([1, 2, 3]))", "(false, true, 6)"},
           {"(Red ∈ [Green], Red ∉ [Green], member([Red], Red))", "(false, true, true)"},
           {"(distinct([1, 2]), distinct([1, 2, 1]))", "(true, false)"},
           {"(minus([1, 2, 1], [1]), union([1, 2], [2, 3]))", "([2], [1, 2, 3])"},
           {"([1] ⊆ [2, 1], subset([3], [2, 1]))", "(true, false)"},
           {"(or_else(None, 1), or_else(Some(2), 1), is_some(Some(Red)))", "(1, 2, true)"},
           {"(first((1, Red)), second((1, Red)))", "(1, Red)"},
           {"(lookup([(Red, 1), (Red, 2)], Red), [(Red, 1)](Green))", "(Some(1), None)"},
           {"put([(Red, 1), (Green, 2)], Red, 3)", "[(Red, 3), (Green, 2)]"},
           {"[(Red, 1)][Green ↦ 2]", "[(Red, 1), (Green, 2)]"},
           {"remove([(Red, 1), (Green, 2), (Red, 3)], Red)", "[(Green, 2)]"},
           {"(keys([(Red, 1)]), values([(Red, 1)]))", "([Red], [1])"},
           {"same_map([(1, 2), (3, 4)], [(3, 4), (1, 2), (1, 5)])", "true"},
           {"same_map([(1, 2)], [(1, 2), (3, 4)])", "false"},
           {"(fresh(x, [y]), fresh(x, [x', x]))", "(x, x'')"},
           {"[1] == [] || [] != [1]", "true"},
       }) {
    CHECK(value_of(sorts, call) == expected);
  }
}

TEST_CASE("functions may use let, comprehensions, notation, aliases and sort parameters") {
  const std::string functions = R"(
metavar N, M: number
sort number = int
sort tree = Node(N, list tree) | Leaf
function total(tree): number  "Σ{0}"
  | ΣLeaf = 0
  | ΣNode(N, below) = N + sum([Σeach for each ∈ below])
function scaled(N, N, tree): tree
  | scaled(_, _, Leaf) = Leaf
  | scaled(N, M, Node(n, below)) = Node(n * N, [scaled(N, M, t) for t ∈ below])
function roots(list tree, N): list int
  | roots(trees, M) = [N for Node(N, _) in trees if N > M]
function split(N): (int, int)
  | split(N) = (N / 10, N % 10)
function swap(N): int
  | swap(N) = let (high, low) = split(N) in let N = low * 10 in N + high
function shadow(int, list int): list int
  | shadow(y, ys) = let x = y in [x * y for y ∈ ys]
function twice('a): list 'a
  | twice(x) = [x, x]
function length(int): int
  | length(_) = 42
)";
  const std::string tree = "Node(1, [Node(2, []), Leaf, Node(3, [Node(4, [])])])";
  for (const auto& [call, expected] : Cases{
           {"Σ" + tree, "10"},
           {"total(scaled(2, 0, " + tree + "))", "20"},
           {"roots([Leaf, Node(1, []), Node(5, [])], 2)", "[5]"},
           {"swap(47)", "74"},
           {"shadow(10, [1, 2])", "[10, 20]"},
           {"(twice(1), twice(Leaf))", "([1, 1], [Leaf, Leaf])"},
           {"length(1)", "42"},
           {"(1 - (2 - 3)) * -2", "-4"},
       }) {
    CHECK(value_of(functions, call) == expected);
  }
}

TEST_CASE("a premise may range over lists") {
  const Rules rules = load_authored(rule_text(R"(
metavar n, m, k: int   ns, ms: list int
judgment half(in n, out m)  "half of {0} is {1}"
judgment divides(in n, in m)  "{0} ∣ {1}"
judgment halves(in ns, out ms)
judgment common(in k, in ns)
judgment even(in ns)
judgment same_half(in ns, out m)
judgment above(in ns, in ms, in k)
judgment nested(in list list int)

n % 2 = 0                   m % n = 0
------------------ Half     --------- Divides
half of n is n / 2          n ∣ m

half of ns is ms            k ∣ ns                  half of n is m for n ∈ ns
---------------- Halves     ------------- Common    ------------------------- Even
halves(ns, ms)              common(k, ns)           even(ns)

half of n is m for n ∈ ns               n > m + k for n ∈ ns, m ∈ ms
------------------------- Same-Half     ---------------------------- Above
same_half(ns, m)                        above(ns, ms, k)

rule 2 ∣ n for n in ns for ns in rows --- Nested nested(rows)
)"));
  for (const std::string goal :
       {"halves([], [])", "halves([2, 8], [1, 4])", "common(3, [3, 9])", "even([2, 4])",
        "same_half([4, 4], 2)", "above([5, 9], [1, 2], 3)", "nested([[2], [], [4, 6]])"}) {
    CHECK(derived(rules, goal) == goal);
  }
  CHECK(derived(rules, "halves([2, 8], ?ms)") == "halves([2, 8], [1, 4])");
  for (const std::string goal : {"halves([2, 3])", "halves([2, 8], [1])", "common(3, [3, 10])",
                                 "even([2, 5])", "same_half([4, 6])", "above([5, 5], [1, 2], 3)",
                                 "above([5], [1, 2], 3)", "nested([[2], [4, 7]])"}) {
    CHECK_THAT(derived(rules, goal), StartsWith("1 ") && Contains("no derivation"));
  }
}

TEST_CASE("the expansion is a plain file with the same hash, whatever the comments and the name") {
  const std::string declarations =
      "metavar T: option int\nclaim c(in T)\nrule let ns = [1]  T = nth(ns, 0) --- C-One c(T)";
  const Rules rules = load_authored(rule_text(declarations));
  CHECK(rules.is_expanded);
  CHECK(load_rules({"plain", rules.plain}, {})->sha256 == rules.calculus->sha256);
  const Text moved = {"elsewhere/u.rules", "# A comment\n\n" + rule_text(declarations).content};
  CHECK(load_authored(moved).plain == rules.plain);
  CHECK(derived(rules, "c(?x)") == "c(Some(1))");

  const Rule& shown = rules.shown()->rules[rules.calculus->rule("C_One")];
  CHECK(shown.name == "C-One");
  CHECK(shown.variables[0].name == "T");
  CHECK(rules.wording.generated_functions.size() == rules.calculus->functions.size());

  const Text plain = rule_text("claim c(in int) rule --- C c(1)");
  CHECK(!load_authored(plain).is_expanded);
  CHECK(load_authored(plain).calculus->sha256 == sha256(plain.content));
}

TEST_CASE("generated names give way to the author's") {
  const std::string taken = R"(
metavar T: int
sort int_list = Some_int | None
function length_int_list_2(T, int): int | length_int_list_2(T, _T) = T - _T
)";
  CHECK(value_of(taken, "(length([7]), length_int_list_2(5, 3), nth([7], 0), None == Some_int)") ==
        "(1, 2, Some(7), false)");
}

TEST_CASE("an error points into the author's file") {
  const std::string lambda = R"(metavar x, y: string   t: term   T: ty
sort ty = Base | Arrow(T, T) "{0} → {1}" right 5
sort term = Var(x) "{0}" | Lam(x, t) "λ{0}. {1}" right 1 binds Var(x) in t | App(t, t) "{0} {1}" left 9 | Or(t, t) "{0} or {1}"
judgment ok(in t, out T) "⊢ {0} : {1}"
)";
  for (const auto& [text, expected] : Cases{
           {"rule --- A ⊢ T : T",
            ":6:14: error: rule A: expected the sort term, but this has the sort ty"},
           {"rule --- A ⊢ t : U",
            ":6:18: error: rule A: there is no constructor or metavariable 'U'"},
           {"rule --- A ⊢ t : size_of(t)", ":6:18: error: rule A: there is no function 'size_of'"},
           {"rule okay(t, T) --- A ⊢ t : T", ":6:6: error: rule A: there is no judgment 'okay'"},
           {"rule --- A ⊢ Lam(x) : T", ":6:14: error: rule A: 'Lam' takes 2 argument(s), not 1"},
           {"rule --- A ⊢ λx : T", ":6:17: error: rule A: expected '.', found ':'"},
           {"rule --- A ⊢ t :",
            ":6:17: error: rule A: expected a phrase of the sort ty after this"},
           {"rule --- A ⊢ t1 or t2 or t3 : T",
            ":6:12: error: rule A: this can be read in two ways"},
           {"rule --- A ⊢ a : a",
            ":6:18: error: rule A: expected the sort ty, but 'a' has the sort term"},
           {"rule T1 != T --- A ⊢ t : T", ":6:6: error: nothing gives 'T1' a value"},
           {"rule [] == [] --- A ⊢ t : T", ":6:6: error: rule A: nothing tells the sort"},
           {"rule fv(T) == [] --- A ⊢ t : T",
            ":6:9: error: rule A: no variable can occur in the sort ty"},
           {"rule choose U: ty --- A ⊢ t : T",
            ":6:13: error: rule A: a variable starts with a capital"},
           {"rule --- A-B ⊢ t : T rule --- A_B ⊢ t : T",
            ":6:31: error: the name 'A_B' is already taken"},
           {"function f(t): int | f(x) = 1", ":6:10: error: this function is partial"},
           {"function f(option t): int | f(Some(_)) = 1", "no equation covers f(None)"},
           {"function f(t): int | f(t) = 1 | f(x) = 2", ":6:35: error: earlier equations cover"},
           {"function f(t): t | f(t) = t'", ":6:27: error: no pattern binds this variable"},
           {"function f(t): t | f(t) = let Var(x) = t in t", ":6:31: error: this pattern can fail"},
           {"function f(t): t | f(t) = t ++ t",
            ":6:27: error: '++' joins two strings or two lists"},
           {"function f(t): t | f(t1 t2) = f(t1) | f(λx. t) = f([x ↦ x]t) | f(t) = t",
            ":6:50: error: this call is not structurally recursive: the other recursive calls "
            "shrink "
            "argument 1"},
           {"function f('a): 'a | f(a) = a + 1", "expected the sort"},
           {"function f('a, t): int | f(a, t1 t2) = f([a], t1) | f(_, _) = 0", "ever larger sorts"},
           {"sort a = list b sort b = option a", "this sort is defined by itself"},
           {"sort a = A(nothing)", ":6:12: error: there is no sort 'nothing'"},
           {"sort a = A(a, (int, a))", ":6:6: error: this sort has no finite term"},
           {"sort a = A(x, t) binds Var(y) in t", ":6:28: error: A has no argument 'y'"},
           {"sort a = A(x, t, t) binds Var(x) in t",
            ":6:37: error: two arguments of A are called 't'"},
           {"sort a = A(x, T) binds Var(x) in T",
            ":6:34: error: no Var can occur in this argument"},
           {"sort a = A(T, t) binds Var(T) in t",
            ":6:28: error: what is bound is a string or a list"},
           {"sort a = A(x, t) binds Lam(x) in t",
            ":6:24: error: the constructor of a variable takes"},
           {"metavar t: int", ":6:9: error: this metavariable is already declared"},
           {"metavar ts: list t\nrule --- A ⊢ ts : T", ":7:14: error: rule A: only in a premise"},
           {"\n⊢ t : T\n---\n⊢ t : T", ":8:1: error: expected the rule's name after its bar"},
           {"\n⊢ t : T\n--- A", ":8:5: error: this rule has no conclusion"},
           {"\n--- A  --- B\n⊢ t1 t2 t3 : T", ":8:1: error: this reaches across two rules"},
           {"\n--- A\n⊢ t : T\n--- B\n⊢ t : T", ":9:1: error: expected a blank line between"},
           {"\n⊢ t : T", ":7:1: error: expected 'sort', 'metavar'"},
       }) {
    CHECK_THAT(fault_of(lambda + text), StartsWith("1 t.rules:") && Contains(expected));
  }
}

TEST_CASE("a plain file is told which call is not structural, and what to do") {
  CHECK_THAT(fault_of(R"(sort term = Var(string) | Lam(string, term)
function subst(term, string, term): term
  | subst(Var(y), x, v) = if x == y then v else Var(y)
  | subst(Lam(y, e), x, v) = Lam(y ++ "'", subst(subst(e, y, Var(y ++ "'")), x, v)))"),
             StartsWith("1 t.rules:5:44: error: this call is not structurally recursive") &&
                 Contains("binds Var(x) in t"));
}

}  // namespace
}  // namespace typecert::test
