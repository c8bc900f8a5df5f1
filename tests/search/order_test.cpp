// Rule order, all answers, partial derivations, and what a search says of itself.
#include <catch2/catch.hpp>
#include <random>
#include <sstream>

#include "tests/authoring/support.hpp"
#include "tests/support/folder.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;
using Catch::EndsWith;
using Catch::StartsWith;

Rules order_rules() { return load_authored_file(project_file("tests/search/order.rules")); }

TEST_CASE("a premise that needs a search does not disturb the order of the others") {
  const Rules rules = order_rules();
  for (const auto& [goal, expected] : Cases{
           {"run(1, 5)", "run(1, 5, 0)"},
           {"run(2, 5)", "run(2, 5, 0)"},
           {"run(9, 2000)", "run(9, 2000, 0)"},
           // The runner would answer these by their last rule.
           {"reaches(0, 3)", "reaches(0, 3, true)"},
           {"second_answer(3)", "second_answer(3, 2)"},
           {"chosen(15)", "chosen(15, 3)"},
           // An earlier rule is passed over only once it is known to fail.
           {"linked(3, 1)", "linked(3, 1, false)"},
           {"linked(1, 3)", "linked(1, 3, true)"},
       }) {
    CHECK(derived(rules, goal) == expected);
  }
}

TEST_CASE("an earlier rule that cannot be decided puts the answer in doubt") {
  CHECK(derived(order_rules(), "reaches(3, 0)") ==
        "reaches(3, 0, false) in doubt whether Reaches applies in place of Misses to "
        "reaches(3, 0, false)");
}

TEST_CASE("all answers come in rule order, each once") {
  const Rules rules = order_rules();
  CHECK(derived(rules, "run(2, 2)", true) == "run(2, 2, 0)\nrun(2, 2, 1)\nrun(2, 2, 2)");
  CHECK(derived(rules, "path(1, ?n)", true) == "path(1, 2)\npath(1, 3)");
  CHECK(derived(rules, "path(1, 3)", true) == "path(1, 3)");
  CHECK_THAT(derived(rules, "path(3, ?n)", true), StartsWith("1 "));
  CHECK(!derive(rules, {"goal", "path(1, ?n)\n"}, {.all = true}).unfinished);
  const Derived endless = derive(rules, {"goal", "le(0, ?n)\n"}, {.fuel = 2000, .all = true});
  CHECK(endless.answers.size() > 3);
  CHECK(endless.unfinished.value_or(Error(Status::Success, "")).status == Status::Limit);
}

TEST_CASE("the answers are those of a plain depth-first search, in its order") {
  constexpr int values = 3;
  constexpr int judgments = 4;
  std::mt19937 random(2);  // NOLINT(*-msc51-cpp, *-msc32-c)
  const auto below = [&](int count) { return static_cast<int>(random() % count); };
  for (int round = 0; round < 60; ++round) {
    // Each judgment is a relation given by facts and by compositions of earlier ones.
    std::vector<std::vector<std::vector<int>>> answers(judgments,
                                                       std::vector<std::vector<int>>(values));
    std::ostringstream text;
    for (int j = 0; j < judgments; ++j) {
      text << "judgment j" << j << "(in int, out int)\n";
      for (int rule = 0; rule < 4; ++rule) {
        if (j == 0 || below(3) == 0) {
          const int from = below(values);
          answers[j][from].push_back(below(values));
          text << "rule --- R" << j << rule << " j" << j << "(" << from << ", "
               << answers[j][from].back() << ")\n";
          continue;
        }
        const int first = below(j);
        const int second = below(j);
        const int barred = below(values);
        text << "rule j" << first << "(a, b) j" << second << "(b, c) where c != " << barred
             << " --- R" << j << rule << " j" << j << "(a, c)\n";
        for (int a = 0; a < values; ++a) {
          for (const int b : answers[first][a]) {
            std::ranges::copy_if(answers[second][b], std::back_inserter(answers[j][a]),
                                 [&](int c) { return c != barred; });
          }
        }
      }
    }
    const Rules rules = load_authored(rule_text(text.str()));
    INFO(text.str());
    for (int a = 0; a < values; ++a) {
      const std::string start = "j3(" + std::to_string(a);
      std::string expected;
      std::set<int> seen;
      for (const int c : answers.back()[a]) {
        if (!seen.insert(c).second) continue;
        expected += (expected.empty() ? "" : "\n") + start + ", " + std::to_string(c) + ")";
      }
      if (expected.empty()) {
        CHECK_THAT(derived(rules, start + ")"), StartsWith("1 "));
        continue;
      }
      CHECK(derived(rules, start + ")", true) == expected);
      CHECK(derived(rules, start + ")") == expected.substr(0, expected.find('\n')));
    }
  }
}

TEST_CASE("the rule of consequence finds a loop's invariant on little fuel") {
  CHECK(derived(order_rules(), "{0 <= x} while x <= 9 do x := x + 1 {0 <= x}", false, 100'000) ==
        "{0 ≤ x} while x ≤ 9 do x := x + 1 {0 ≤ x}");
}

TEST_CASE("a partial derivation steers the search") {
  const Rules rules = order_rules();
  for (const auto& [goal, expected] : Cases{
           {"run(2, 5) by Run(_, Refl)", "run(2, 5, 5)"},
           {"run(2, 5, m) by Run(Trans, Step(Step(Refl)))", "run(2, 5, 3)"},
           {"chosen(15) by Divisor[d = 5]", "chosen(15, 5)"},
           {"chosen(1000036000099, ?d) by Divisor[d = 1000003]", "chosen(1000036000099, 1000003)"},
           {"chosen(15) by Prime", "chosen(15, 1)"},
       }) {
    CHECK(derived(rules, goal) == expected);
  }
  CHECK_THAT(derived(rules, "chosen(15) by Divisor[d = 4]"),
             StartsWith("1 error: there is no such derivation") && Contains("Divisor needs"));
  CHECK_THAT(derived(rules, "run(2, 5) by Run(Succ)"),
             StartsWith("1 ") && Contains("le(0, 2)") && Contains("given for it is Succ"));

  // The certificate has the very steps that were asked for, though a shorter way is at hand.
  const auto steps = [&](const std::string& goal) {
    return derive(rules, {"goal", goal + "\n"}).certificate.steps.size();
  };
  CHECK(steps("{⊤} skip {⊤}") == 1);
  CHECK(steps("{⊤} skip {⊤} by H_Conseq(H_Skip, I_Refl, I_True)") == 4);
}

TEST_CASE("a search that runs out says where the fuel went") {
  CHECK_THAT(derived(order_rules(), "run(0, 5)"), StartsWith("3 ") &&
                                                      Contains("the fuel went to Trans (") &&
                                                      Contains("left open is le("));
}

TEST_CASE("a trace shows what was tried") {
  std::string trace;
  derive(order_rules(), {"goal", "star(0)\n"}, {.on_trace = [&](std::size_t depth, auto& line) {
           trace += std::string(depth, ' ') + line + "\n";
           return true;
         }});
  CHECK_THAT(trace, EndsWith(" star(0, ?a)\n  try Step\n  Step needs 0 < 0\n  try Refl\n"
                             "  Refl gives star(0, 0)\n"));
}

}  // namespace
}  // namespace typecert::test
