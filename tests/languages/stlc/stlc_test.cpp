#include <catch2/catch.hpp>

#include "src/languages/stlc/language.hpp"
#include "tests/languages/common/support.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/forge.hpp"

namespace typecert::test {
namespace {

using Strings = std::vector<std::string>;

Outcome run(const std::string& program, std::optional<std::uint64_t> fuel = {}) {
  return certified(stlc_language(), program, {.sources = {}, .evaluate = true, .fuel = fuel});
}

std::string file(const std::string& name) { return read_text(project_file(name)).content; }

TEST_CASE("stlc: types, values and numbers of reductions") {
  const auto [program, type, value, reductions] =
      GENERATE(table<std::string, std::string, std::string, std::uint64_t>({
          {file("examples/stlc/factorial.stlc"), "Int", "5040", 40},
          {file("examples/stlc/gcd.stlc"), "Int", "21", 93},
          {file("examples/stlc/power.stlc"), "Int", "1267650600228229401496703205376", 605},
          {file("examples/stlc/twice.stlc"), "Bool", "true", 8},
          {"1 + 2 * 3 - 4 - 1", "Int", "2", 4},
          {"2 - 5 + 1", "Int", "1", 2},
          {"1 + 1 > 2", "Bool", "false", 2},
          {"010 = 10", "Bool", "true", 1},
          {"1 + if false then 1 else 2 * 3", "Int", "7", 3},
          {"(\\f:Int -> Int. f 1) \\x:Int. x + 1", "Int", "2", 3},
          {"(λx:Int. λx:Bool. x) 1", "Bool -> Bool", "λx:Bool. x", 1},
          {"λf:(Int → Int) → Bool. f", "((Int -> Int) -> Bool) -> (Int -> Int) -> Bool",
           "λf:(Int -> Int) -> Bool. f", 0},
          {"(\\iffy:Int. \\Int:Int. iffy) 3 4", "Int", "3", 2},
          {"if true then 1 else fix (\\x:Int. x)", "Int", "1", 1},
          {times(3000, "9") + " + 1", "Int", "1" + times(3000, "0"), 1},
      }));
  CAPTURE(program);
  const Outcome outcome = run(program);
  CHECK(outcome.type == type);
  CHECK(outcome.value == value);
  CHECK(outcome.reductions == reductions);
  CHECK_FALSE(outcome.stopped);
}

TEST_CASE("stlc: errors") {
  const auto [program, message] = GENERATE(table<std::string, std::string>({
      {"(\\x:Int. x)\n  true", "2:3: the argument has type Bool, but the function expects Int"},
      {"5 false",
       "1:1: this expression has type Int, but it is applied as a function of type Bool -> _"},
      {"if 1 + 2 then 1 else 2", "1:4: the condition has type Int, but 'if' expects Bool"},
      {"if true then 1 else false",
       "1:21: the 'else' branch has type Bool, but the 'then' branch has type Int"},
      {"fix (\\x:Int. true)",
       "1:6: the argument has type Int -> Bool, but 'fix' expects Int -> Int"},
      {"fix 1", "1:5: the argument has type Int, but 'fix' expects Int -> Int"},
      {"1 = 1 = 1", "1:1: the operand has type Bool, but the operator expects Int"},
      {"(λx:Int. x) x", "1:13: unbound variable 'x'"},
      {"\\x. x", "1:3: expected ':' and the parameter's type, found '.'"},
      {"\\x:int. x", "1:4: expected a type (Int, Bool or an arrow), found 'int'"},
      {"\\if:Int. 1", "1:2: expected a name, found the keyword 'if'"},
      {"if true then 1\n\n", "1:15: expected 'else', found the end of the file"},
      {"(1 + 2", "1:7: expected ')', found the end of the file"},
      {"1 + 2)", "1:6: expected the end of the program, found ')'"},
      {"-1", "1:1: expected an expression, found '-'"},
  }));
  CHECK(complaint(stlc_language(), program) == message);
}

TEST_CASE("stlc: when the fuel runs out, the typing and the reductions made are claimed") {
  const Outcome outcome = run("1 + 2 + 3 + 4", 2);
  CHECK(outcome.stopped.value_or(Error(Status::Success, "")).status == Status::Limit);
  CHECK_FALSE(outcome.value);
  CHECK(claims_of(outcome) ==
        Strings{"⊢ 1 + 2 + 3 + 4 : Int", "⊢ 1 + 2 + 3 + 4 : Int reduces in 2 steps to 6 + 4"});
  CHECK(run("1 + 2 + 3 + 4", 3).value == "10");
  CHECK(run("7", 0).value == "7");
}

TEST_CASE("stlc: so they are when a number outgrows its limit") {
  const Outcome outcome =
      certified(stlc_language(), "fix (\\f:Int -> Int. \\n:Int. f (n * n)) 2",
                {.sources = {}, .evaluate = true, .limits = {.integer_bits = 100}});
  CHECK(outcome.stopped);
  CHECK_THAT(claims_of(outcome).at(1), Catch::Contains("18446744073709551616"));
}

TEST_CASE("stlc: a far binding is found, and so is the nearer one that hides it") {
  std::string others;
  for (int i = 0; i < 40; ++i) others += "\\y" + std::to_string(i) + ":Int. ";
  const Outcome outcome = run("\\x:Int. " + others + "\\x:Bool. " + others + "x");
  CHECK_THAT(outcome.type.value_or(""), Catch::EndsWith("Int -> Bool"));
  CHECK_THAT(complaint(stlc_language(), others + "x"), Catch::EndsWith("unbound variable 'x'"));
}

TEST_CASE("stlc: depth is bounded by the nesting limit alone") {
  const std::string program =
      GENERATE(times(10'000, "(") + "1" + times(10'000, ")"), times(10'000, "1 + ") + "1",
               "\\x:" + times(10'000, "Int -> ") + "Int. x");
  CHECK(certified(stlc_language(), program).type);
  failure(Status::Limit, [&] {
    certified(stlc_language(), program, {.sources = {}, .limits = {.nesting = 100}});
  });
}

TEST_CASE("stlc: a claim is bound to its source, whatever the layout") {
  const Certificate certificate = run("(\\x:Int. x) 1").certificate;
  const TermId program = certificate.steps[certificate.claims[0]].conclusion[0];
  const auto is = [&](const std::string& source) {
    return stlc_language().is_program(certificate, program, {decode("program", source)});
  };
  CHECK(is("(λx : Int. (x)) (* one *) 1"));
  CHECK_FALSE(is("(\\x:Int. x) 2"));
  CHECK_FALSE(is("(\\y:Int. y) 1"));
}

TEST_CASE("stlc: every rule is accepted in some certificate") {
  CHECK(unused_rules({run(file("tests/languages/stlc/every_rule.stlc"))}) == Strings{});
}

TEST_CASE("stlc: a step that breaks a side condition or miscomputes is refused") {
  const std::string redex = "Plus(NVal(0), NVal(0))";
  const std::string contracted = "step(" + redex + ", NVal(0))";
  const std::string bound = R"(Bind("x", Int, Bind("x", Bool, Empty)))";
  std::vector<Forgery> forgeries = {
      {"T_Ident", {}, "has_type(" + bound + R"(, Ident("x"), @))", "Int", "Bool"},
      {"T_Ident", {}, "has_type(" + bound + R"(, Ident("@"), Int))", "x", "y"},
      {"T_NVal", {}, "has_type(Empty, NVal(@), Int)", "0", "-1"},
      {"T_Fix",
       {R"(has_type(Empty, Ident("f"), Arrow(@, Int)))"},
       R"(has_type(Empty, Fix(Ident("f")), Int))",
       "Int",
       "Bool"},
      {"S_Beta", {}, R"(step(App(Lambda("x", Int, Ident("x")), @), @))", "NVal(0)", redex},
      {"S_Beta",
       {},
       R"(step(App(Lambda("x", Int, Lambda("x", Int, Ident("x"))), NVal(1)), Lambda("x", Int, @)))",
       R"(Ident("x"))",
       "NVal(1)"},
      {"S_Plus", {}, "step(Plus(NVal(2), NVal(2)), NVal(@))", "4", "5"},
      {"S_Minus", {}, "step(Minus(NVal(2), NVal(3)), NVal(@))", "0", "-1"},
      {"S_Mult", {}, "step(Mult(NVal(2), NVal(3)), NVal(@))", "6", "5"},
      {"S_Equal", {}, "step(Equal(NVal(2), NVal(3)), BVal(@))", "false", "true"},
      {"S_Greater", {}, "step(Greater(NVal(2), NVal(2)), BVal(@))", "false", "true"},
      {"Typed", {"has_type(@, NVal(0), Int)"}, "typed(NVal(0), Int)", "Empty", bound},
      {"R_Next",
       {"reduces(" + redex + ", Int, 0, " + redex + ")", contracted,
        "has_type(Empty, NVal(0), Int)"},
       "reduces(" + redex + ", Int, @, NVal(0))",
       "1",
       "2"},
      {"Normalises", {"reduces(@, Int, 0, @)"}, "normalises(@, Int, 0, @)", "NVal(0)", redex},
  };
  for (const std::string form : {"App", "Plus", "Minus", "Mult", "Equal", "Greater"}) {
    std::string conclusion = "step(";
    conclusion.append(form).append("(@, ").append(redex).append("), ");
    conclusion.append(form).append("(@, NVal(0)))");
    forgeries.push_back({"S_" + form + "Right", {contracted}, conclusion, "NVal(0)", redex});
  }
  check_forgeries("stlc-1", forgeries);
}

}  // namespace
}  // namespace typecert::test
