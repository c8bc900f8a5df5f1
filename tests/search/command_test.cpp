#include <catch2/catch.hpp>

#include "tests/support/folder.hpp"
#include "tests/support/process.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;

Ran derive(const TempFolder& folder, std::vector<std::string> words,
           const std::string& input = "") {
  words.insert(words.begin(),
               {"typecert", "derive", "--rules", project_file("tests/search/search.rules")});
  return run(words, {folder.path(), input});
}

TEST_CASE("a goal is an argument, a file or standard input") {
  const TempFolder folder;
  const std::string goal = "grandparent(100, n)";
  folder.write("goal.txt", "\xEF\xBB\xBF# A comment\r\n" + goal);
  for (const Ran& ran :
       {derive(folder, {goal}), derive(folder, {"@goal.txt"}), derive(folder, {"-"}, goal)}) {
    CHECK(ran.status == 0);
    CHECK(ran.out == "grandparent(100, 25)\nn = 25\n");
  }
}

TEST_CASE("the checker accepts a derived certificate in either encoding") {
  const TempFolder folder;
  for (const std::string name : {"c.cert.xml", "c.cert"}) {
    REQUIRE(derive(folder, {"below(Nat, Top)", "-o", name}).status == 0);
    const Ran checked = run(
        {"typecert-check", folder / name, "--rules", project_file("tests/search/search.rules")});
    CHECK(checked.status == 0);
    CHECK_THAT(checked.out, Contains("Nat <: Top"));
  }
  const Ran piped = derive(folder, {"below(Nat, Top)", "-o", "-"});
  CHECK(piped.out == folder.read("c.cert.xml"));
}

TEST_CASE("derive reports in JSON") {
  const TempFolder folder;
  const auto json = [&](const std::string& goal) {
    std::string text = derive(folder, {goal, "--json"}).out;
    std::erase_if(text, [](char c) { return c == ' ' || c == '\n'; });
    return text;
  };
  CHECK(json("pair_sums([1, 4, 7], 11, m, _)") ==
        R"json({"status":0,"judgment":"pair_sums([1,4,7],11,4,7)","outputs":["4","7"],)json"
        R"("variables":{"m":"4"},"steps":6})");
  CHECK_THAT(json("even(3)"), Contains(R"("status":1)") &&
                                  Contains(R"json("failed_premise":"even(1)")json") &&
                                  Contains(R"("rule":"Even_Next")"));
}

TEST_CASE("derive refuses with the right status, and writes nothing") {
  struct Case {
    std::vector<std::string> words;
    int status;
    std::string message;
  };
  const TempFolder folder;
  for (Case each : std::vector<Case>{
           {{"below(Top, Nat)"}, 1, "no derivation"},
           {{"below(Nat, Bool)"}, 1, "goal:1:12: error: there is no constructor 'Bool'"},
           {{"below(Nat, 1)"}, 1, "goal:1:12"},
           {{"below(Nat"}, 1, "goal:1:"},
           {{""}, 1, "goal:1:"},
           {{"member([1])"}, 2, "a certificate needs a goal that is declared with 'claim'"},
           {{"@missing"}, 2, "missing"},
           {{"climbs(0)", "--fuel", "50"}, 3, "--fuel 50"},
       }) {
    each.words.insert(each.words.end(), {"-o", "c.cert"});
    const Ran ran = derive(folder, each.words);
    CHECK_THAT(ran.err, Contains(each.message));
    CHECK(ran.status == each.status);
    CHECK(!folder.has("c.cert"));
  }
  folder.write("goal", "even(0)");
  CHECK(derive(folder, {"@goal", "-o", "goal"}).status == 2);
  CHECK(folder.read("goal") == "even(0)");
}

}  // namespace
}  // namespace typecert::test
