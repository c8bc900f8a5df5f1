// Standard ML as `show` presents it: with the rules that `certify` uses, and with version 1.
#include <algorithm>
#include <catch2/catch.hpp>

#include "tests/show/subject.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;

constexpr const char* trees = R"(datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
fun insert (x, Leaf) = Node (Leaf, x, Leaf)
  | insert (x, t as Node (l, y, r)) =
      if x < y then Node (insert (x, l), y, r) (* left *)
      else if y < x then Node (l, y, insert (x, r)) else t
fun toList Leaf = []
  | toList (Node (l, x, r)) = toList l @ x :: toList r
val t = ref (foldl insert Leaf [2, 3, 1])
val sorted = toList (!t)
val () = print (Int.toString (length sorted) ^ "\n")
)";

TEST_CASE("a derivation opens at the user's declarations, as a list") {
  const Subject subject("p.sml", trees);
  const Words rows = lines(subject.show({"--depth", "1"}).out);
  REQUIRE(rows.size() > 7);
  CHECK_THAT(rows[1], Contains("the library  (folded; --step "));
  const Words starts = {"datatype 'a tree = Leaf | Node of",
                        "fun insert (x, Leaf) =",
                        "fun toList Leaf = []",
                        "val t = ref (foldl insert Leaf [2, 3, 1]) ⇒",
                        "val sorted = toList (!t) ⇒ {val sorted: int list}",
                        "val () = print"};
  for (std::size_t at = 0; at < starts.size(); ++at)
    CHECK_THAT(rows[at + 2], Contains("… ⊢ " + starts[at]));

  const std::string all = subject.show().out;
  CHECK_THAT(all, Contains("… ⊢ x < y : bool") && Contains("print : string -> unit") &&
                      Contains("insert : int * int tree -> int tree") && !Contains("_More") &&
                      !Contains("{1") && !Contains("……") && !Contains("(* left *)") &&
                      Contains("only a label"));
  CHECK_THAT(subject.show({"--full"}).out,
             Contains("Topdecs_More") && Contains("⊢ [] ⇒") && !Contains("the library"));
  const std::string library = rows[1].substr(rows[1].find("--step ") + 7);
  CHECK_THAT(subject.show({"--step", library.substr(0, library.find(' ')), "--depth", "3"}).out,
             !Contains("folded") && Contains("├ #"));
}

TEST_CASE("the checked terms have tuples, lists, operators and unit") {
  const auto [phrase, shown] = GENERATE(table<std::string, std::string>({
      {"((1 + 2) * 3, [1, 2], ())", "((1 + 2) * 3, [1, 2], ()) : int * int list * unit"},
      {"fn (x :: y :: z) => 1 - (x - y) :: z", "fn x :: y :: z => 1 - (x - y) :: z : int list ->"},
      {"((1, #\"a\"), fn [] => ~1)", "((1, #\"a\"), fn [] => ~1) : (int * char) * ("},
      {"{1 = 1, 3 = 2}", "{1 = 1, 3 = 2} : {1: int, 3: int}"},
      {"{2 = 1, 3 = 2}", "{2 = 1, 3 = 2} : {2: int, 3: int}"},
      {"{1 = \"a\"}", "{1 = \"a\"} : {1: string}"},
  }));
  const Subject subject("p.sml", "val v = let in " + phrase + " end");
  CHECK_THAT(subject.show({"--terms", "--width", "200"}).out,
             Contains("⊢ " + shown) && !Contains("only a label"));
}

TEST_CASE("the parts of a derived form do not borrow its text") {
  const std::string all =
      Subject("p.sml", "val v = ([1, 2], true andalso false, (3 + 4))").show().out;
  CHECK_THAT(all, Contains("⊢ true andalso false : bool") && Contains("⊢ false : bool") &&
                      Contains("⊢ [2] : int list") && Contains("⊢ [] : int list") &&
                      !Contains("⊢ 2] ") && Contains("⊢ 3 + 4 : int\n") &&
                      Contains("⊢ (3, 4) : int * int"));
}

TEST_CASE("a source that lies changes no checked term") {
  const Subject subject("p.sml", "val v = 1 + 2");
  subject.replace("val v = 1 + 2", "val v = 1 ^ 2");
  CHECK_THAT(subject.show().out, Contains("1 ^ 2 : int") && Contains("only a label"));
  for (const char* flag : {"--terms", "--json"})
    CHECK_THAT(subject.show({flag}).out, Contains("1 + 2 : int") && !Contains("1 ^ 2"));
}

TEST_CASE("values have tuples and lists") {
  const Subject subject("p.sml", "val v = ([~1, 2], \"a\", ())", {"--eval"});
  CHECK_THAT(subject.show().out, Contains("⇓ {val v = ([~1, 2], \"a\", ())}"));
}

TEST_CASE("reals are shown in decimal") {
  const Subject subject("p.sml", "val v = (1.0 / 2.0, ~3.0, 1.0 / 0.0, 1E100)", {"--eval"});
  CHECK_THAT(subject.show().out, Contains("⇓ {val v = (0.5, ~3.0, inf, 1e+100)}"));
}

TEST_CASE("a shortened context has its local names, and one mark for the rest") {
  const Subject subject("p.sml", "val far = 1 fun f (a, b, c, d, e, g, h, i) =\n far");
  CHECK_THAT(subject.show({"--at", "2:2", "--width", "200"}).out,
             Contains("h: ") && !Contains("far: int;"));
  for (const char* width : {"20", "30", "45", "70"})
    CHECK_THAT(subject.show({"--at", "2:2", "--width", width}).out, !Contains("; …; …"));
}

TEST_CASE("shortening keeps whole names, at any width") {
  const Subject subject("p.sml", R"(
    structure Outer = struct structure Inner = struct fun first (a, b) = (a + 1, b ^ "") end
                             val second = [(1, true)] val third = Inner.first end
    structure Other = Outer)");
  CHECK_THAT(subject.show({"--depth", "0", "--width", "140"}).out,
             Contains("structure Other: sig"));
  for (const char* width : {"20", "45", "70", "100", "150"}) {
    const std::string all = subject.show({"--full", "--terms", "--width", width}).out;
    CHECK_THAT(all, !Contains("……") && !Contains("val …:") && !Contains("Out…"));
  }
}

TEST_CASE("a long program gets an outline") {
  std::string program;
  for (int n = 0; n < 500; ++n) program += "val v = " + std::to_string(n) + " + 1\n";
  const std::string outline = Subject("p.sml", program).show().out;
  CHECK(lines(outline).size() < 410);
  CHECK_THAT(outline, Contains("the first 400 of 50") && Contains("This is an outline") &&
                          Contains("val v = 390 + 1"));
}

TEST_CASE("a released certificate reads like its program") {
  const Ran ran = run({"typecert", "show", project_file("tests/frozen/sml-1/run.cert")});
  CHECK(ran.status == 0);
  CHECK_THAT(ran.out, Contains("the library  (folded") && !Contains("Topdecs_More") &&
                          !Contains("{1: ") && !Contains("{1 = ") && !Contains("……"));
}

}  // namespace
}  // namespace typecert::test
