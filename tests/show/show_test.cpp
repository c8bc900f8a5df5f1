#include <algorithm>
#include <catch2/catch.hpp>

#include "tests/show/subject.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;

constexpr const char* program = "(λx:Int. x + 1)\n  (2 * 3)\n";

TEST_CASE("show draws the tree, to a depth") {
  const Subject subject("p.stlc", program);
  CHECK(subject.show().out ==
        "#8 Typed  ⊢ (λx:Int. x + 1) (2 * 3) : Int\n"
        "└ #7 T_App  ∅ ⊢ (λx:Int. x + 1) (2 * 3) : Int\n"
        "  ├ #3 T_Lambda  ∅ ⊢ λx:Int. x + 1 : Int → Int\n"
        "  │ └ #2 T_Plus  ∅, x:Int ⊢ x + 1 : Int\n"
        "  │   ├ #0 T_Ident  ∅, x:Int ⊢ x : Int\n"
        "  │   └ #1 T_NVal  ∅, x:Int ⊢ 1 : Int\n"
        "  └ #6 T_Mult  ∅ ⊢ 2 * 3 : Int\n"
        "    ├ #4 T_NVal  ∅ ⊢ 2 : Int\n"
        "    └ #5 T_NVal  ∅ ⊢ 3 : Int\n");
  CHECK(subject.show({"--depth", "1"}).out ==
        "#8 Typed  ⊢ (λx:Int. x + 1) (2 * 3) : Int\n"
        "└ #7 T_App  ∅ ⊢ (λx:Int. x + 1) (2 * 3) : Int  (+2 premises)\n");
  CHECK(subject.show({"--depth", "0", "--width", "24"}).out ==
        "#8 Typed  ⊢ (λx:Int. …) … : Int  (+1 premise)\n");
  CHECK_THAT(subject.show({"--conditions"}).out,
             Contains("where lookup((∅, x:Int), x) = Found(Int)"));
  CHECK_THAT(subject.show({"--plain"}).out, Contains("has_type(Empty, NVal(2), Int)"));
}

TEST_CASE("show words a claim as the checker does") {
  const Subject subject("p.mml", "let twice = \\f. \\x. f (f x) in twice twice");
  const std::string checked =
      run({"typecert", "check", "c.cert.xml"}, {subject.folder().path()}).out;
  const std::string row = subject.show({"--depth", "0", "--width", "1000"}).out;
  const std::size_t begin = row.find("  ") + 2;
  CHECK_THAT(checked, Contains("claim: " + row.substr(begin, row.rfind("  (+") - begin) + "\n"));
}

TEST_CASE("show selects by step and by position") {
  const Subject subject("p.stlc", program);
  CHECK(subject.show({"--step", "6", "--depth", "0"}).out ==
        "p.stlc:2:4: source: this text is only a label, unless audited\n"
        "  2 |   (2 * 3)\n"
        "    |    ^^^^^\n\n"
        "  Γ ⊢ e1 : Int\n"
        "  Γ ⊢ e2 : Int\n"
        "  ───────────────── T_Mult\n"
        "  Γ ⊢ e1 * e2 : Int\n\n"
        "  Γ = ∅\n  e1 = 2\n  e2 = 3\n\n"
        "#6 T_Mult  ∅ ⊢ 2 * 3 : Int  (+2 premises)\n");
  for (const auto& [position, step] :
       std::vector<std::pair<std::string, std::string>>{{"1:10", "0"},
                                                        {"1:12", "2"},
                                                        {"1:14", "1"},
                                                        {"1:2", "3"},
                                                        {"p.stlc:2:8", "5"},
                                                        {"some/folder/p.stlc:2:6", "6"},
                                                        {"2", "6"},
                                                        {"p.stlc:1", "7"}}) {
    CHECK(subject.show({"--at", position}).out == subject.show({"--step", step}).out);
  }
}

TEST_CASE("show reports in JSON") {
  std::string json = Subject("p.stlc", program).show({"--at", "2:6", "--depth", "0", "--json"}).out;
  std::erase_if(json, [](char c) { return c == ' ' || c == '\n'; });
  CHECK(json ==
        R"({"status":0,"steps":9,"roots":[6],"derivation":[{"step":6,"rule":"T_Mult",)"
        R"("conclusion":"∅⊢2*3:Int","premises":[4,5],"file":"p.stlc","line":2,"column":4}]})");
}

TEST_CASE("show refuses what is not there") {
  const Subject subject("p.stlc", program);
  for (const auto& [words, message] : std::vector<std::pair<Words, std::string>>{
           {{"--step", "9"}, "there is no step 9; the last is 8"},
           {{"--at", "3"}, "no position 3"},
           {{"--at", "1:17"}, "no position 1:17"},
           {{"--at", "0:0"}, "no position"},
           {{"--at", "x"}, "expected [FILE:]LINE[:COLUMN]"},
           {{"--at", "q.stlc:1:1"}, "one of these files: p.stlc"},
           {{"--at", "1", "--step", "1"}, "not both"}}) {
    const Ran ran = subject.show(words);
    CHECK(ran.status == 2);
    CHECK_THAT(ran.err, Contains(message));
  }
  CHECK_THAT(Subject("twice(1)").show({"--at", "1"}).err, Contains("quotes no source"));
}

TEST_CASE("show prints a shared step's premises once") {
  CHECK(Subject("twice(2)").show().out ==
        "#2 Twice  twice(2)\n"
        "├ #1 Twice  twice(1)\n"
        "│ ├ #0 Once  twice(0)\n"
        "│ └ #0 Once  twice(0)\n"
        "└ #1 Twice  twice(1)  (see above)\n");
  const std::string all = Subject("twice(200)").show().out;
  CHECK(std::ranges::count(all, '\n') < 500);
  CHECK_THAT(all, Contains("(continued below)") && Contains("#0 Once"));
}

TEST_CASE("show's output is linear for deep derivations and exponential terms") {
  const Subject subject("grows(3000)");
  CHECK_THAT(subject.show().out, Contains("an outline of 3001 steps") && !Contains("#0 Seed"));
  const Ran ran = subject.show({"--full"});
  CHECK(ran.status == 0);
  CHECK(ran.out.size() < std::size_t{3000} * 300);
  CHECK_THAT(ran.out, Contains("3000 gives [3000, 2999, ") && Contains("#0 Seed"));
  CHECK(subject.show({"--depth", "0", "--width", "999999999"}).out.size() < 20'000);
}

TEST_CASE("no text reaches the terminal as a command") {
  const std::string rules =
      Subject("@" + project_file("tests/show/says.goal")).show({"--step", "0"}).out;
  const std::string source =
      Subject("\x1B[2J.stlc", "1 (* \x1B[2J \xE2\x80\xAE *)").show({"--at", "1"}).out;
  for (const std::string& text : {rules, source}) {
    CHECK_THAT(text, Contains("[2J") && !Contains("\x1B") && !Contains("\xFF") &&
                         !Contains("\xE2\x80\xAE"));
  }
}

}  // namespace
}  // namespace typecert::test
