#include <catch2/catch.hpp>

#include "src/languages/miniml/language.hpp"
#include "tests/languages/common/support.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/forge.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;
using Strings = std::vector<std::string>;

Outcome run(const std::string& program, const std::string& semantics,
            std::optional<std::uint64_t> fuel = {}, const std::string& system = {}) {
  return certified(
      miniml_language(), program,
      {.sources = {}, .evaluate = true, .fuel = fuel, .semantics = semantics, .system = system});
}

std::string file(const std::string& name) { return read_text(project_file(name)).content; }

std::string why_stopped(const Outcome& outcome) {
  return outcome.stopped && outcome.stopped->status == Status::Limit ? outcome.stopped->what() : "";
}

TEST_CASE("miniml: principal types, by both systems and under both semantics") {
  const auto [program, type] = GENERATE(table<std::string, std::string>({
      {file("examples/miniml/identity.mml"), "nat"},
      {file("examples/miniml/compose.mml"), "('a -> 'b) -> ('c -> 'a) -> 'c -> 'b"},
      {file("examples/miniml/pairs.mml"), "(('a -> 'a) -> nat -> 'b) -> 'b"},
      {file("examples/miniml/recursion.mml"), "nat"},
      {"rec f x. f x", "'a -> 'b"},
      {"rec f f. \\x. f", ""},
      {"rec f f. f 1", "nat -> 'a"},
      {"let f = (\\x. x) (\\x. x) in f f", "'a -> 'a"},
      {"\\x. let y = \\z. x in y 1 (y y)", ""},
      {"\\f. let g = \\x. f x in g 1", "(nat -> 'a) -> 'a"},
      {"\\x. let y = x in \\x. let z = \\w. y in z z", "'a -> 'b -> 'a"},
      // The result's own principal type is more general than the program's.
      {"(\\f. (\\x. f) (f 1)) (\\x. x)", "nat -> nat"},
      // A closure uses one entry of its environment at two types, and another at one.
      {"(\\g. let id = \\x. x in \\y. id id (g y)) (\\z. z)", "'a -> 'a"},
      // The same closure is made where `f` is let-bound and where it is λ-bound.
      {"(\\a. \\b. b) ((\\f. \\y. y) 1) (let f = \\x. x in \\y. f f y)", "'a -> 'a"},
      {"(\\f. f 1) \\x. let letter = x in letter", "nat"},
  }));
  CAPTURE(program);
  if (type.empty()) {
    CHECK_THAT(complaint(miniml_language(), program), Contains("a type cannot contain itself"));
    return;
  }
  for (const Outcome& outcome : {run(program, "big"), run(program, "small", {}, "declarative")}) {
    CHECK(outcome.type == type);
    CHECK(outcome.value);
  }
}

TEST_CASE("miniml: claims") {
  const std::string program = "let k = λx. λy. x in k 1";
  const std::string typed = "⊢ " + program + " : 'a → nat";
  CHECK(claims_of(certified(miniml_language(), program)) == Strings{typed});
  CHECK(claims_of(run(program, "big")) ==
        Strings{typed, typed + " evaluates to ⟨λy. x; ∅, x = 1⟩ : 'a → nat"});
  CHECK(claims_of(run(program, "small", {}, "declarative")) ==
        Strings{typed + " by the Damas-Milner rules",
                typed + " reduces in 2 steps to the value λy. 1"});
  CHECK(claims_of(run(program, "small", 1)) ==
        Strings{typed, typed + " reduces in 1 steps to (λx. λy. x) 1"});
  CHECK(claims_of(run(program, "big", 2)) == Strings{typed});
}

TEST_CASE("miniml: a run that does not end stops with a reason") {
  CHECK_THAT(why_stopped(run("(rec f x. f x) 0", "big")), Contains("never ends"));
  CHECK_THAT(why_stopped(run("(rec f x. f x) 0", "small", 50)), Contains("after 50 reductions"));
  CHECK_THAT(why_stopped(run("(rec f g. f (\\x. g x)) (\\x. x)", "big", 500)),
             Contains("after 500 rule applications"));
}

TEST_CASE("miniml: errors") {
  const auto [program, message] = GENERATE(table<std::string, std::string>({
      {"(\\f. f 1)\n  2", "2:3: the argument has type nat, but the function expects nat -> 'a"},
      {"1 2",
       "1:1: this expression has type nat, but it is applied as a function of type nat -> 'a"},
      {"\\f. (\\a. f (\\x. x)) (f 1)",
       "1:24: the argument has type nat, but the function expects 'a -> 'a"},
      {"\\x. let y = x in (\\a. y (\\z. z)) (y 1)",
       "1:37: the argument has type nat, but the function expects 'a -> 'a"},
      {"\\x. x x",
       "1:5: this expression has type 'a, but it is applied as a function of type 'a -> 'b; "
       "a type cannot contain itself"},
      {"rec f x. f",
       "1:10: the body has type 'a -> 'b, but the function's own uses need the result type 'b; "
       "a type cannot contain itself"},
      // The first fault is reported, though only a later one stops inference without occurs checks.
      {"let i = \\x. x in let w = i (i (\\x. x x)) in i (i (i w)) (1 2)",
       "1:36: this expression has type 'a, but it is applied as a function of type 'a -> 'b; "
       "a type cannot contain itself"},
      {"let f = \\x. f x in f", "1:13: unbound variable 'f'"},
      {"let x = 1", "1:10: expected 'in', found the end of the file"},
      {"let f x = x in f", "1:7: expected '=', found 'x'"},
      {"rec f. f", "1:6: expected the parameter's name, found '.'"},
      {"\\in. 1", "1:2: expected a name, found the keyword 'in'"},
      {"1 + 1", "1:3: expected the end of the program, found '+'"},
  }));
  CHECK(complaint(miniml_language(), program) == message);
}

TEST_CASE("miniml: a type that doubles but is shared is inferred, checked and cut short") {
  const std::string twice = "let d = \\x. \\k. k x x in ";
  const std::string doubled = times(80, "d (") + "\\y. y" + times(80, ")");
  const Outcome outcome = run(twice + doubled, "big");
  CHECK_THAT(outcome.type.value_or(""), Catch::EndsWith("…"));
  CHECK(outcome.value);
  CHECK(complaint(miniml_language(), twice + "(" + doubled + ") 1").size() < 1000);
}

TEST_CASE("miniml: what doubles and cannot be shared meets the limit on work") {
  Request request{.sources = {}, .limits = {.work = 1'000'000}};
  const std::string link = GENERATE("let f = \\x. f (f x) in ", "let f = \\k. k f f in ");
  const std::string start = "let f = \\x. \\k. k x x in ";
  const Error error = failure(
      Status::Limit, [&] { certified(miniml_language(), start + times(60, link) + "f", request); });
  CHECK_THAT(error.what(), Contains("--max-work"));
  CHECK(error.place.column > start.size());

  request.evaluate = true;
  request.semantics = "small";
  const Outcome outcome =
      certified(miniml_language(), start + times(60, "f (") + "0" + times(60, ")"), request);
  CHECK_THAT(why_stopped(outcome), Contains("--max-work"));
  CHECK(outcome.reductions > 5U);
}

TEST_CASE("miniml: a long chain of lets, each using a far one") {
  std::string program = "let x0 = \\y. y in ";
  for (int i = 1; i <= 1000; ++i) {
    program += "let x" + std::to_string(i) + " = \\y. x" + std::to_string(i / 2) + " y in ";
  }
  CHECK(run(program + "x1000 7", "big").value == "7");
  CHECK(run(program + "x1000", "big").type == "'a -> 'a");
  failure(Status::Limit, [&] {
    certified(miniml_language(), program + "0", {.sources = {}, .limits = {.nesting = 100}});
  });
}

TEST_CASE("miniml: a claim is bound to its source, whatever the layout") {
  const Certificate certificate = run("let x = 1 in \\y. x", "big").certificate;
  const TermId program = certificate.steps[certificate.claims[0]].conclusion[0];
  const auto is = [&](const std::string& source) {
    return miniml_language().is_program(certificate, program, {decode("program", source)});
  };
  CHECK(is("let x = (1) in\nλy. x (* x *)"));
  CHECK_FALSE(is("let x = 1 in \\y. y"));
}

TEST_CASE("miniml: every rule is accepted in some certificate") {
  const std::string program = file("tests/languages/miniml/every_rule.mml");
  CHECK(unused_rules({run(program, "big"), run(program, "small", {}, "declarative")}) == Strings{});
}

}  // namespace
}  // namespace typecert::test
