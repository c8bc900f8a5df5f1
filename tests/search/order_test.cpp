// Rule order, all answers, partial derivations, and what a search says of itself.
#include <catch2/catch.hpp>
#include <random>
#include <sstream>
#include <utility>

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

TEST_CASE("recursive rules over a finite sort derive their least fixed point, and no more") {
  using Atom = std::string;  // The judgment's digit, and then two letters; a to c are variables.
  std::mt19937 random(5);    // NOLINT(*-msc51-cpp, *-msc32-c)
  const auto atom = [&](std::string_view letters) {
    return Atom{"012"[random() % 3], letters[random() % letters.size()],
                letters[random() % letters.size()]};
  };
  const auto written = [](const Atom& a) {
    return "j" + a.substr(0, 1) + "(" + a[1] + ", " + a[2] + ") ";
  };
  for (int round = 0; round < 60; ++round) {
    std::string text =
        "sort v = A | B | C judgment j0(in v, in v) judgment j1(in v, out v) judgment j2(in v, out "
        "v)";
    std::vector<std::vector<Atom>> clauses(7);  // The conclusion comes first.
    for (std::vector<Atom>& clause : clauses) {
      clause.resize(1 + random() % 3);
      for (Atom& each : clause) each = atom(clause.size() == 1 ? "ABCABCa" : "abcabcA");
      text += "\nrule ";
      for (const Atom& premise : std::span(clause).subspan(1)) text += written(premise);
      text += "--- R" + std::to_string(&clause - clauses.data()) + " " + written(clause[0]);
    }
    std::set<Atom> facts;
    for (std::size_t before = 1; std::exchange(before, facts.size()) != facts.size();) {
      for (std::size_t n = 0; n < 27 * clauses.size(); ++n) {
        std::vector<Atom> instance = clauses[n / 27];
        const std::string values = {"ABC"[n % 3], "ABC"[n / 3 % 3], "ABC"[n / 9 % 3]};
        for (Atom& each : instance) {
          for (char& c : each) c = c >= 'a' ? values[c - 'a'] : c;
        }
        const auto is_fact = [&](const Atom& each) { return facts.contains(each); };
        if (std::all_of(instance.begin() + 1, instance.end(), is_fact)) facts.insert(instance[0]);
      }
    }
    const Rules rules = load_authored(rule_text(text));
    for (int asked = 0; asked < 6; ++asked) {
      const Atom goal = atom("ABC_");
      const bool holds = std::ranges::any_of(facts, [&](const Atom& fact) {
        return std::ranges::equal(goal, fact, [](char g, char f) { return g == f || g == '_'; });
      });
      INFO(text << "\n" << written(goal));
      CHECK_THAT(derived(rules, written(goal)), StartsWith(holds ? "j" : "1 error: "));
    }
  }
}

TEST_CASE("an unknown that may be anything is each thing in turn, among all answers") {
  const Rules rules = load_authored(rule_text("judgment any(out bool) rule --- Any any(b)"));
  CHECK(derived(rules, "any(?b)", true) == "any(false)\nany(true)");
}

TEST_CASE("a context is split as the conclusion of a linear rule asks") {
  const Rules rules = load_authored(rule_text(R"(
metavar A, B, C: prop   Γ, Δ: context
sort prop = Atom(string) "{0}" | Lolli(A, B) "{0} ⊸ {1}" right 3 | Tensor(A, B) "{0} ⊗ {1}" left 5
sort context = list prop ", "
claim proves(in Γ, in A) "{0} ⊢ {1}"

           A, Γ ⊢ B           Γ ⊢ A   Δ ⊢ B          A, B, Γ ⊢ C
----- Id   --------- Lolli-R  ------------- Pair-R   ------------ Pair-L
A ⊢ A      Γ ⊢ A ⊸ B          Γ, Δ ⊢ A ⊗ B           A ⊗ B, Γ ⊢ C

choose Γ, A, B, Δ   Γ, B, A, Δ ⊢ C
---------------------------------- Exchange
Γ, A, B, Δ ⊢ C)"));
  for (const std::string goal : {" ⊢ a ⊗ b ⊸ b ⊗ a", "a, b, c ⊢ c ⊗ a ⊗ b"}) {
    CHECK(derived(rules, goal, false, 200'000) == goal);
  }
  CHECK_THAT(derived(rules, "a ⊢ a ⊗ a"), !StartsWith("a"));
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
