// The builder and the rule runner.
#include "src/producer/builder.hpp"

#include <catch2/catch.hpp>

#include "checker/kernel/kernel.hpp"
#include "checker/text/notation.hpp"
#include "src/producer/runner.hpp"
#include "tests/support/forge.hpp"
#include "tests/support/toy.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;

struct Toy {
  Builder builder{toy_calculus()};
  Runner runner{builder};

  std::vector<TermId> inputs(const std::string& goal) {
    return arguments_of(builder.calculus(), builder.terms(), goal);
  }
  RunResult run(const std::string& goal, std::uint64_t fuel = Runner::unlimited) {
    return runner.run(goal.substr(0, goal.find('(')), inputs(goal), fuel);
  }
  Printer printer() { return {builder.calculus(), builder.terms()}; }
  std::string shown(StepId step) { return printer().conclusion(builder.steps()[step]); }
  Choice choice(const std::string& rule, std::vector<TermId> witnesses = {}) const {
    return {builder.calculus().rule(rule), std::move(witnesses)};
  }
};

TEST_CASE_METHOD(Toy, "the builder makes and takes apart terms") {
  const std::vector<TermId> numbers = {builder.integer(1), builder.integer(mpz_class(1) << 80)};
  const TermId list = builder.list("numbers", numbers);
  CHECK(builder.elements(list) == numbers);
  CHECK(builder.head(list) == "numbers_cons");
  CHECK(builder.head(numbers[0]).empty());
  CHECK(builder.argument(list, 0) == numbers[0]);
  CHECK(builder.call("sum", {list}) == builder.integer((mpz_class(1) << 80) + 1));
}

TEST_CASE_METHOD(Toy, "the builder works out a conclusion from the premises") {
  const StepId two = builder.apply("E_Num", {}, {{"n", builder.integer(2)}});
  CHECK(shown(builder.apply("E_Add", {two, two})) == "2 + 2 ⇓ 4");
}

TEST_CASE_METHOD(Toy, "misuse of the builder is an error that says what was expected") {
  const TermId one = builder.integer(1);
  const TermId empty = builder.make("Empty");
  const StepId typing = builder.apply("T_Num", {}, {{"Γ", empty}, {"n", one}});
  const StepId ground = builder.apply("Ground", {});
  const std::vector<std::pair<std::function<void()>, std::string>> table = {
      {[&] { builder.make("Nut"); }, "no constructor 'Nut'"},
      {[&] { builder.make("Num"); }, "expected 1 argument"},
      {[&] { builder.make("Num", {empty}); }, "the sort int"},
      {[&] { builder.make("Num", {TermId::None}); }, "the sort int"},
      {[&] { builder.list("numbers", std::array{empty}); }, "the sort int"},
      {[&] { builder.call("sum", {one}); }, "the sort numbers"},
      {[&] { (void)builder.argument(empty, 0); }, "no argument 0"},
      {[&] { (void)builder.concluded(typing, 3); }, "no argument 3"},
      {[&] { (void)builder.concluded(StepId{99}, 0); }, "not a step"},
      {[&] { builder.claim(StepId{99}); }, "not a step"},
      {[&] { builder.apply("T_Nothing", {}); }, "no rule"},
      {[&] { builder.apply("T_Add", {typing}); }, "expected 2 premise"},
      {[&] { builder.apply("Typed", {StepId{99}}); }, "not a step"},
      {[&] { builder.apply("Typed", {ground}); }, "wrong judgment"},
      {[&] {
         builder.apply("T_App", {typing, typing});
       },
       "premise 1"},
      {[&] { builder.apply("E_Num", {}); }, "'n' must be given"},
      {[&] {
         builder.apply("E_Num", {}, {{"m", one}});
       },
       "no variable 'm'"},
      {[&] {
         builder.apply("E_Num", {}, {{"n", empty}});
       },
       "the sort int"},
      {[&] {
         builder.apply("T_Num", {}, {{"n", builder.integer(-1)}});
       },
       "side condition 1"},
      {[&] {
         builder.apply("Storey", {ground}, {{"n", builder.integer(2)}});
       },
       "expected 1, found 0"},
      {[&] { runner.run("eval", {one}); }, "not the inputs of eval"},
      {[&] { runner.run("eval", {}); }, "not the inputs of eval"},
  };
  for (const auto& row : table) CHECK_THAT(rejection(row.first).what(), Contains(row.second));
}

TEST_CASE_METHOD(Toy, "finishing drops the steps that no claim rests on, and their labels") {
  builder.add_source(decode("/some/folder/a.toy", "1 2"));
  const StepId idle = run("eval(Num(1))").step;
  const StepId used = run("typed(Num(2))").step;
  builder.locate(idle, builder.concluded(idle, 0), {0, 0, 1});
  builder.locate(used, builder.concluded(used, 0), {0, 2, 3});
  builder.claim(used);
  const Checked checked = check(builder.finish());
  CHECK(checked->steps.size() == 2);
  REQUIRE(checked->spans.size() == 1);
  CHECK(checked->spans[0].step == checked->claims[0]);
  CHECK(checked->sources[0].name == "a.toy");
  CHECK(checked->sources[0].sha256 == sha256("1 2\n"));
}

TEST_CASE_METHOD(Toy, "the runner derives outputs from inputs, and shares a goal met twice") {
  const RunResult result = run("eval(Add(Add(Num(1), Num(1)), Add(Num(1), Num(1))))");
  REQUIRE(result);
  CHECK(shown(result.step) == "1 + 1 + (1 + 1) ⇓ 4");
  CHECK(builder.steps().size() == 3);
}

TEST_CASE_METHOD(Toy, "a failed run names its deepest failed goal") {
  const RunResult result = run(R"(typed(Add(Num(1), Add(Var("y"), Num(2)))))");
  CHECK(result.end == RunResult::End::Failed);
  CHECK(printer().judgment(result.deepest.judgment, result.deepest.arguments) == "∅ ⊢ y : ?");
}

TEST_CASE_METHOD(Toy, "the runner never guesses a witness") {
  CHECK(run(R"(typed(Lam("x", Num(1))))").end == RunResult::End::Failed);
}

TEST_CASE_METHOD(Toy, "a run that cannot end is told from one that fails") {
  CHECK(run("spins(0)").end == RunResult::End::Looped);
  CHECK(run("climbs(0)", 1000).end == RunResult::End::OutOfFuel);
  CHECK(run("tower(-1)").end == RunResult::End::Failed);
}

TEST_CASE_METHOD(Toy, "a run that is stopped names the goals that were under way") {
  const auto text = [&](const FailedGoal& goal) {
    return printer().judgment(goal.judgment, goal.arguments);
  };
  const RunResult result = run("counts(100)", 10);
  CHECK(text(result.deepest) == "tower(91, ?)");
  REQUIRE(result.under_way.size() == 2);
  CHECK(text(result.under_way[1]) == "counts(100, ?)");
  CHECK(text(run("spins(7)").under_way.at(0)) == "spins(7)");
  CHECK(run("counts(100)"));
}

TEST_CASE_METHOD(Toy, "goals are shared and steps are dropped however many there are") {
  const StepId idle = run("tower(20000)").step;
  CHECK(run("tower(20000)").step == idle);
  CHECK(run("tower(20001)").step == StepId{20'001});
  std::string sum = "Num(0)";
  for (int n = 1; n < 100; ++n) {
    sum = replaced("Add(?, Num(" + std::to_string(n) + "))", "?", sum);
    run("eval(" + sum + ")");
    run("tower(" + std::to_string(20'001 + n) + ")");
  }
  builder.claim(run("evaluates(" + sum + ")").step);
  CHECK(check(builder.finish())->steps.size() == 2 * 199 + 2);
}

TEST_CASE_METHOD(Toy, "fuel allows exactly so many rule applications") {
  CHECK(run("tower(9)", 9).end == RunResult::End::OutOfFuel);
  CHECK(run("tower(9)", 10).end == RunResult::End::Derived);
}

TEST_CASE("the runner tries rules in order and goes on after one that fails") {
  const auto calculus = rules_from(R"(calculus t version 1
    claim pick(in int, out string)
    judgment half(in int, out int)
    rule where n % 2 == 0 --- Half half(n, n / 2)
    rule half(n, 1) --- Two pick(n, "two")
    rule half(n, m) where m > 5 --- Large pick(n, "large")
    rule --- Unrunnable pick(n, anything)
    rule --- Other pick(n, "other"))");
  const auto picked = [&](const std::string& n) {
    const Checked checked = check(derive("pick(" + n + ")", {}, calculus));
    return std::string(checked->terms.string(checked->steps[checked->claims[0]].conclusion[1]));
  };
  CHECK(picked("2") == "two");
  CHECK(picked("20") == "large");
  CHECK(picked("4") == "other");
  CHECK(picked("3") == "other");
}

TEST_CASE_METHOD(Toy, "replay builds what an inferencer chose") {
  const TermId nat = builder.make("Nat");
  const auto program = inputs(R"(typed(App(Lam("x", Var("x")), Num(1))))");
  std::vector<Choice> choices = {choice("T_App"), choice("T_Lam", {nat}), choice("T_Var"),
                                 choice("T_Num")};
  SECTION("if it is a derivation") {
    builder.add_source(decode("a.toy", "(λx. x) 1"));
    choices[3].span = Span{0, 9, 10};
    choices[3].subject = 1;
    const StepId step = runner.replay("typed", program, choices);
    CHECK(shown(step) == "⊢ (λx. x) 1 : nat");
    const TermId one = builder.make("Num", {builder.integer(1)});
    builder.claim(step);
    const Checked checked = check(builder.finish());
    REQUIRE(checked->spans.size() == 1);
    CHECK(checked->spans[0].term == one);
    return;
  }
  SECTION("but not with a wrong witness") {
    choices[1].witnesses = {builder.make("Arrow", {nat, nat})};
  }
  SECTION("or without one") { choices[1].witnesses = {}; }
  SECTION("or with too few choices") { choices.pop_back(); }
  SECTION("or too many") { choices.push_back(choice("T_Num")); }
  CHECK_THAT(rejection([&] { runner.replay("typed", program, choices); }).what(),
             Contains("internal fault"));
}

}  // namespace
}  // namespace typecert::test
