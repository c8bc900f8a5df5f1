#include <catch2/catch.hpp>

#include "src/support/stack.hpp"
#include "tests/languages/imp/support.hpp"
#include "tests/support/forge.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;

bool same_program(const std::string& certified, const std::string& other) {
  const Certificate certificate = type_imp(certified).certificate;
  const TermId program = certificate.steps[certificate.claims[0]].conclusion[0];
  bool same = false;
  with_deep_stack(1000, [&] {
    same = imp_language().is_program(certificate, program, {{"other.imp", other}});
  });
  return same;
}

/// The text `count` times, with `#` for the numbers from 1 and `@` for the one before.
std::string repeated(std::string_view text, int count) {
  std::string result;
  for (int n = 1; n <= count; ++n) {
    for (const char c : text) {
      result += c == '#' ? std::to_string(n) : c == '@' ? std::to_string(n - 1) : std::string{c};
    }
  }
  return result;
}

TEST_CASE("imp: spellings of one program") {
  const std::string o = "let o = [l = ς(x) []] in ";
  CHECK(same_program(o + "o.l ← ς(y) o", o + "(* a (* b *) *) o . l<-sigma(y)(o)"));
  CHECK(same_program("[a = ς(s) s, b = ς(s) []]", "[b = ς(s) [], a = ς(s) s]"));
  CHECK(same_program(o + "o; o; o", o + "(let _ = o in (o; o))"));
  CHECK(same_program(o + "o.l ← ς(y) o; o", o + "(o.l ← ς(y) o); o"));
  CHECK(same_program(o + "o.l ← ς(y) o.l", o + "o.l ← ς(y) (o.l)"));
  CHECK(same_program("[l = ς(x) let y = x in y; y]", "[l = ς(x) (let y = x in (y; y))]"));
  CHECK(same_program("let x = []; [] in x", "let x = ([]; []) in x"));
  CHECK_FALSE(same_program("[l = ς(x) x]", "[l = ς(x) []]"));
  CHECK_FALSE(same_program("[l = ς(x) x]", "[l = ς(x : [l : []]) x]"));
}

TEST_CASE("imp: inferred types") {
  const auto [source, type] = GENERATE(table<std::string, std::string>({
      {"[]", "[]"},
      {"[l = ς(x) x]", "[l : []]"},
      {"[l = ς(x) x.l]", "[l : []]"},
      {"[b = ς(s) s.a.m, a = ς(s) [m = ς(t) s, n = ς(t) t]]", "[a : [m : []], b : []]"},
      {"[l = ς(x : [l : [m : []]]) [m = ς(y) y, n = ς(y) y]].l", "[m : []]"},
      {"[a = ς(s : [b : [], a : []]) s, b = ς(s : [a : [], b : []]) s]", "[a : [], b : []]"},
      {"[a = ς(s) s, b = ς(s) s].a ← ς(s : [a : []]) s", "[a : []]"},
      {"[a = ς(s) s, b = ς(s) s].a ← ς(s) s.b", "[a : [], b : []]"},
      {"let x = [] in let x = [l = ς(x) x] in clone(x)", "[l : []]"},
      {"let x = [l = ς(y) y] in (let x = [] in x); x", "[l : []]"},
  }));
  CAPTURE(source);
  CHECK(type_imp(source).type == type);
}

TEST_CASE("imp: rejections give the place and the cause") {
  const auto [source, column, message] = GENERATE(table<std::string, std::size_t, std::string>({
      {"[l = ς(x) x; x]", 12, "put a sequence in parentheses"},
      {"[l = ς(x) x)", 12, "expected ']'"},
      {"[l = x]", 6, "expected a method"},
      {"[l = ς(x) x,]", 13, "expected a label"},
      {"[l = ς(x : l) x]", 12, "expected a type"},
      {"[] ← ς(x) x", 4, "expected the end of the program"},
      {"clone []", 7, "expected '('"},
      {"let in = [] in []", 5, "expected a name"},
      {"[]; _", 5, "cannot be used as a variable"},
      {"[a = ς(s) s, a = ς(s) s]", 14, "the label 'a' is repeated"},
      {"[a = ς(s : [a : [], a : []]) s]", 21, "the label 'a' is repeated"},
      {"(let x = [] in x); x", 20, "the variable 'x' is not bound"},
      {"[].l", 4, "the method 'l' is missing"},
      {"[].l ← ς(x) x", 4, "the method 'l' is missing"},
      {"[a = ς(s) s.b]", 13, "the method 'b' is missing"},
      {"[l = ς(x : [l : [m : []]]) []]", 18, "the method 'm' is missing"},
      {"[l = ς(x : []) x]", 2, "the method 'l' is missing"},
      {"[l = ς(x : [l : [], m : []]) x]", 21, "the method 'm' is missing"},
      {"([a = ς(s) s, b = ς(s) s].a ← ς(s : [a : []]) s).b", 50, "the method 'b' is missing"},
      // A covariant component would let this get stuck.
      {"let o = [p = ς(s) [q = ς(t) t]] in (o.p ← ς(s : [p : []]) []); o.p.q", 68,
       "'q' is missing"},
      {"[l = ς(x) x].l.l", 16, "only a recursive type would do"},
      {"[l = ς(x) [m = ς(y) x]].l.m.l.m", 29, "only a recursive type would do"},
      {"[l = ς(x) x].l.l; []", 16, "A.l = A"},
  }));
  CAPTURE(source);
  const Error error = rejection([text = source] { type_imp(text); });
  CHECK_THAT(error.what(), Contains(message));
  CHECK(error.place.column == column);
}

TEST_CASE("imp: a missing method's note shows the object that lacks it") {
  const Error error = rejection([] { type_imp("let o = [a = ς(s) s, b = ς(s) s] in\no.c"); });
  CHECK(error.place.line == 2);
  REQUIRE(error.notes.size() == 1);
  CHECK_THAT(error.notes[0].message, Contains("this object, which has only 'a', 'b'"));
  CHECK(error.notes[0].place.column == 9);
}

TEST_CASE("imp: results under both semantics") {
  const auto [source, value] = GENERATE(table<std::string, std::string>({
      {imp_example("cell"), "[green = 1]"},
      {imp_example("clone"), "[second = 2]"},
      {imp_example("booleans"), "[yes = 16]"},
      {imp_example("numerals"), "[odd = 48]"},
      {imp_example("cycle"), "[l = 0]"},
      {imp_example("points"), "[x = 13, y = 14, z = 15]"},
      // Updating a clone leaves the original alone.
      {"let o = [l = ς(x) [a = ς(y) y]] in (clone(o).l ← ς(x) []); o.l", "[a = 2]"},
      // Self is the clone, and a closure sees the variables of the place where it was made.
      {"clone([l = ς(x) x]).l", "[l = 1]"},
      {"let y = [a = ς(s) s] in let o = [l = ς(x) y] in let y = [] in o.l", "[a = 0]"},
      {"let x = [a = ς(s) s] in [l = ς(x) x].l", "[l = 1]"},
      // One term at two types: each closure must be typed as the place that it came from.
      {"let p = [l = ς(x) [m = ς(y) y]] in let q = [l = ς(x) [m = ς(y) y]] in p.l; q.l.m",
       "[m = 3]"},
      // The stored method was typed for a self with fewer methods.
      {"([a = ς(s) s, b = ς(s) s].a ← ς(s : [a : []]) clone(s)).a", "[a = 2, b = 3]"},
  }));
  CAPTURE(source);
  for (const Mode mode : by_store_types) {
    const Outcome outcome = run_imp(source, mode);
    CHECK(outcome.value == value);
    CHECK(steps_of(outcome.certificate, "Typed_Run").size() == 1);
  }
}

TEST_CASE("imp: a wrapped closure holds only the method's free variables") {
  const std::string source = "let u = [] in let v = [] in let w = [] in [l = ς(u) (u; v; v)]";
  CHECK(steps_of(run_imp(source, {"natural-deduction"}).certificate, "W_Bind").size() == 1);
}

TEST_CASE("imp: coinductive store typing") {
  for (const Mode mode : by_coinduction) {
    const Outcome outcome = run_imp(imp_example("points"), mode);
    CHECK(outcome.value == "[x = 13, y = 14, z = 15]");
    CHECK(steps_of(outcome.certificate, "Cotyped_Run").size() == 1);
    CHECK(steps_of(outcome.certificate, "Store_Typing").empty());

    const Outcome refused = run_imp(imp_example("cycle"), mode);
    CHECK_THAT(refused.stopped.value().what(), Contains("without method update"));
    CHECK(refused.certificate.claims.size() == 1);
  }
}

TEST_CASE("imp: a run that does not end leaves the typing certified") {
  const auto [source, message] = GENERATE(table<std::string, std::string>({
      {"[l = ς(x) x.l].l", "never ends"},
      {"[l = ς(x) clone(x).l].l", "after 500 rule applications"},
  }));
  for (const Mode mode : by_store_types) {
    const Outcome outcome = run_imp(source, mode, 500);
    CHECK(outcome.stopped.value().status == Status::Limit);
    CHECK_THAT(outcome.stopped.value().what(), Contains(message));
    CHECK(outcome.type == "[]");
    CHECK_FALSE(outcome.value);
    CHECK(outcome.certificate.claims.size() == 1);
  }
}

TEST_CASE("imp: fuel counts rule applications") {
  // Run_Stacks, Red_Obj and Allocate_Nil.
  CHECK(run_imp("[]", {}, 3).value == "[]");
  CHECK(run_imp("[]", {}, 2).stopped);
}

TEST_CASE("imp: seeded random programs that halt certify alike in every mode") {
  RandomImp random(5);
  int halted = 0;
  int with_update = 0;
  for (unsigned n = 0; n < 2500; ++n) {
    const std::string source =
        "let x0 = [a = sigma(s) s, b = sigma(s) [a = sigma(t) s]] in " + random.term(4 + n % 16, 1);
    CAPTURE(source);
    std::optional<std::string> value;
    try {
      value = run_imp(source, {}, 2000).value;
    } catch (const Error& error) {
      REQUIRE_THAT(error.what(), Contains("is missing") || Contains("recursive type"));
    }
    if (!value) continue;
    ++halted;
    REQUIRE(run_imp(source, {"natural-deduction"}).value == value);
    if (source.find("<-") != std::string::npos) {
      ++with_update;
      continue;
    }
    for (const Mode mode : by_coinduction) REQUIRE(run_imp(source, mode).value == value);
  }
  CHECK(with_update > 200);
  CHECK(halted - with_update > 150);
}

TEST_CASE("imp: deep programs do not overflow the stack") {
  constexpr int depth = 10'000;
  CHECK(type_imp(repeated("(", depth) + "[]" + repeated(")", depth)).type == "[]");
  CHECK(type_imp(repeated("[l = ς(x) ", depth) + "x" + repeated("]", depth)).type == "[l : []]");
  CHECK(type_imp("[l = ς(x) x.l]" + repeated(".l", depth)).type == "[]");
  const std::string chain = "let x0 = [] in " + repeated("let x# = [l = ς(_) x@] in ", depth);
  CHECK(run_imp(chain + "x10000", {"natural-deduction", "coinductive"}).value == "[l = 9999]");
  const Error error = failure(Status::Limit, [&] { type_imp(chain + "x0", {.nesting = 100}); });
  CHECK_THAT(error.what(), Contains("--max-nesting"));
}

TEST_CASE("imp: what unfolds exponentially stays shared") {
  SECTION("a type that doubles at each let") {
    const std::string level =
        "let x# = [l = ς(s) s.l, r = ς(s) s.l] in (x#.l ← ς(s) s.r); x#.l.l; x#.l.r; "
        "(x#.l ← ς(_) x@); ";
    const std::string source = "let x0 = [l = ς(s) s.l, r = ς(s) s.r] in " + repeated(level, 60) +
                               "x60" + repeated(".l", 60) + ".r; x60";
    CHECK_THAT(type_imp(source).type.value(), Contains("[l : [l : [l :"));
  }
  SECTION("a store with many paths to one object") {
    const std::string source =
        "let x0 = [] in " + repeated("let x# = [l = ς(_) x@, r = ς(_) x@] in ", 60) + "x60";
    for (const Mode mode : by_coinduction) CHECK(run_imp(source, mode).value);
  }
  SECTION("a run that makes each call twice") {
    const std::string source =
        "let off = [] in let c = [v = ς(_) off] in let f0 = [go = ς(_) c.v ← ς(_) c] in " +
        repeated("let f# = [go = ς(_) (f@.go; (c.v ← ς(s) s); f@.go)] in ", 60) + "f60.go";
    for (const Mode mode : by_store_types) CHECK(run_imp(source, mode).value == "[v = 0]");
  }
}

}  // namespace
}  // namespace typecert::test
