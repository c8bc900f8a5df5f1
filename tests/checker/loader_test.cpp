#include "checker/rules/loader.hpp"

#include <catch2/catch.hpp>

#include "checker/kernel/kernel.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/forge.hpp"
#include "tests/support/toy.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;

const char* const preamble =
    "calculus t version 1\n"
    "sort nat = Z | S(nat)\n"
    "sort nats = list nat\n"
    "judgment j(in nat, out nat)\n";

/// In `text`, an `@` stands just before the place that the error must name.
struct Refusal {
  std::string text;
  std::string message;
};

void check_refusal(const std::string& marked, const std::string& message) {
  const std::size_t at = marked.find('@');
  const std::string text = replaced(marked, "@", "");
  const Error error = rejection([&] { rules_from(text); });
  const std::string before = text.substr(0, at);
  CHECK_THAT(error.what(), Contains(message));
  CHECK(error.place.file == "test.rules");
  CHECK(error.place.line == 1 + static_cast<std::size_t>(std::ranges::count(before, '\n')));
  CHECK(error.place.column == at - (before.rfind('\n') + 1) + 1);
}

void check_refusals(const std::vector<Refusal>& table) {
  for (const Refusal& row : table) {
    INFO(row.text);
    check_refusal(preamble + row.text, row.message);
  }
}

TEST_CASE("a rule file starts with its name and version") {
  check_refusal("@", "empty");
  check_refusal("@sort a = A", "expected 'calculus'");
  check_refusal("calculus t @sort", "expected 'version'");
  check_refusal("calculus t version @one", "expected a number");
  check_refusal("calculus t version @1000000000", "too large");
  CHECK(rules_from("calculus t version 999999999")->version == 999'999'999);
}

TEST_CASE("the loader refuses bad syntax") {
  check_refusals({
      {"@axiom", "expected 'sort', 'function'"},
      {"sort a = A @\"open", "does not end on its line"},
      {"sort a = A @\"\\q\"", "the escapes are"},
      {"sort a = A @\"\\x4\"", "the escapes are"},
      {"sort a = A @“a”", "curly quote"},
      {"sort@\u00A0a = A", "non-breaking space"},
      {"sort a = A @;", "cannot hold ';'"},
      {"sort a = A(nat @nat)", "expected"},
      {"sort @rule = A", "expected the name of a sort"},
      {"judgment k(@nat)", "'in' or 'out'"},
      {"rule j(Z, Z) @--R j(Z, Z)", "expected a judgment"},
      {"rule --- R j(Z, @)", "expected an expression"},
      {"rule --- R j(Z, if true then Z @)", "expected 'else'"},
      {"rule --- R j(Z, Z@", "the end of the file"},
      {"rule where -@n < 0 --- R j(Z, Z)", "expected a number"},
      {"sort a = A(nat) @\"{1}\"", "no such argument"},
      {"sort a = A(nat) @\"{0\"", "placeholder"},
      {"sort a = A(nat) \"{0}\" left @1000", "too large"},
      {"view @picture j(0)", "'cell' or 'pointer'"},
      {"view cell @j(0, 1, 2)", "no such argument position"},
      {"view pointer @S(-1)", "no such argument position"},
  });
}

TEST_CASE("the loader refuses bad declarations") {
  check_refusals({
      {"sort @nat = N", "already declared"},
      {"sort @int = N", "already declared"},
      {"sort a = @Z", "already taken"},
      {"judgment @nat()", "already taken"},
      {"rule --- @j j(Z, Z)", "already taken"},
      {"rule --- R j(Z, Z)\nrule --- @R j(Z, Z)", "already taken"},
      {"function @nats_nil(): nat | nats_nil() = Z", "already taken"},
      {"sort a = @lower", "capital letter"},
      {"function @Upper(): nat", "capital letter"},
      {"sort a = A(@nut)", "there is no sort 'nut'"},
      {"sort a = A(@j)", "there is no sort 'j'"},
      {"sort @stream = More(nat, stream)", "no finite term"},
      {"sort @a = A(b)\nsort b = B(a)", "no finite term"},
  });
}

TEST_CASE("the loader refuses ill-sorted rules") {
  check_refusals({
      {"rule --- R @k(Z)", "there is no judgment 'k'"},
      {"rule --- R @j(Z)", "takes 2 argument(s), not 1"},
      {"rule --- R j(@Zero, Z)", "there is no constructor 'Zero'"},
      {"rule --- R j(@S, Z)", "takes 1 argument(s), not 0"},
      {"rule --- R j(@f(Z), Z)", "there is no function 'f'"},
      {"rule --- R j(@0, Z)", "expected the sort nat"},
      {"rule --- R j(@\"a\", Z)", "has the sort string"},
      {"rule --- R j(@true, Z)", "has the sort bool"},
      {"rule --- R j(@[], Z)", "this is a list"},
      {"rule j(Z, @[Z]) --- R j(Z, Z)", "this is a list"},
      {"rule where @n > 0 --- R j(n, Z)", "expected the sort int"},
      {"rule where @n --- R j(n, Z)", "expected the sort bool"},
      {"rule where n == @0 --- R j(n, Z)", "expected the sort nat"},
      {"rule where n = @0 --- R j(n, Z)", "expected the sort nat"},
      {"rule where size(@n) = 0 --- R j(n, Z)", "expected the sort string"},
      {"rule where @size(\"a\", 1) = 0 --- R j(Z, Z)", "takes 1 argument(s)"},
      {"rule where \"a\" ++ @1 = s --- R j(Z, Z)", "expected the sort string"},
      {"rule where !@1 --- R j(Z, Z)", "expected the sort bool"},
      {"rule --- R j(Z, if @Z then Z else Z)", "expected the sort bool"},
      {"rule --- R j(Z, if true then Z else @1)", "expected the sort nat"},
      {"rule where @a == b --- R j(Z, Z)", "nothing tells the sort"},
      {"rule choose n: int --- R j(@n, Z)", "expected the sort nat"},
      {"rule choose n: nat, @n: nat --- R j(n, Z)", "a new variable"},
      {"rule choose @Z: nat --- R j(Z, Z)", "a new variable"},
  });
}

TEST_CASE("the loader refuses a variable that the kernel would have to guess") {
  const std::string f = "function f(nat): nat | f(n) = n\n";
  check_refusals({
      {f + "rule --- R j(Z, f(@n))", "nothing gives 'n' a value"},
      {f + "rule j(f(@n), Z) --- R j(Z, Z)", "nothing gives 'n' a value"},
      {f + "rule --- R j(Z, f(@_))", "nothing gives '_' a value"},
      {f + "rule where f(@n) = m --- R j(m, Z)", "nothing gives 'n' a value"},
      {f + "rule where f(@a) = b where f(n) = a --- R j(n, Z)", "nothing gives 'a' a value"},
      {"rule where @k > 0 --- R j(Z, Z)", "nothing gives 'k' a value"},
      {"rule where @b --- R j(Z, Z)", "nothing gives 'b' a value"},
      {"rule --- R j(Z, if true then @n else Z)", "nothing gives 'n' a value"},
  });
}

TEST_CASE("the loader refuses functions that are not total") {
  check_refusals({
      {"function @f(nat): nat", "no equation covers f(_)"},
      {"function @f(nat): nat | f(Z) = Z", "no equation covers f(S(_))"},
      {"function @f(nat): nat | f(Z) = Z | f(S(Z)) = Z", "f(S(S(_)))"},
      {"function @f(bool, bool): nat | f(true, _) = Z | f(_, true) = Z", "f(false, false)"},
      {"function @f(nats): nat | f([]) = Z | f([n]) = n", "partial"},
      {"function f(nat): nat | f(n) = n | @f(Z) = Z", "earlier equations cover"},
      {"function f(nat): nat | @g(n) = n", "expected an equation for f"},
      {"function f(nat): nat | @f(n, m) = n", "takes 1 argument(s)"},
      {"function f(int): int | @f(0) = 0 | f(n) = n", "only constructors and variables"},
      {"function f(int): int | @f(n + 1) = n", "only constructors and variables"},
      {"function f(nat, nat): nat | @f(n, n) = n", "occurs twice"},
      {"function f(nat): nat | f(n) = @m", "no pattern binds"},
      {"function f(nat): nat | f(_) = @_", "no pattern binds"},
      {"function f(nat): int | f(n) = @n", "expected the sort int"},
  });
}

TEST_CASE("the loader refuses functions that may not end") {
  const std::string message = "not structurally recursive";
  check_refusals({
      {"function @f(): nat | f() = f()", message},
      {"function @f(nat): nat | f(n) = f(n)", message},
      {"function @f(nat): nat | f(Z) = Z | f(S(n)) = f(S(n))", message},
      {"function @f(nat): nat | f(Z) = f(Z) | f(S(n)) = f(n)", message},
      {"function @f(nat): nat | f(Z) = Z | f(S(n)) = f(f(n))", message},
      {"function @f(int): int | f(n) = if n == 0 then 0 else f(n - 1)", message},
      {"function @f(nat): bool | f(n) = true || f(n)", message},
      // Each call shrinks one argument and grows the other.
      {"function @f(nat, nat): nat | f(S(a), b) = f(a, S(b)) | f(Z, S(b)) = f(S(Z), b)"
       " | f(Z, Z) = Z",
       message},
      {"function @f(nat, nat): nat | f(S(a), b) = f(b, a) | f(Z, _) = Z", message},
      {"function @f(nat): nat | f(Z) = Z | f(S(n)) = g(n)\n"
       "function g(nat): nat | g(n) = f(S(n))",
       message},
      {"function @f(nat): nat | f(n) = g(n)\nfunction g(nat): nat | g(n) = h(n)\n"
       "function h(nat): nat | h(n) = f(n)",
       message},
  });
}

TEST_CASE("declarations may come in any order, and recursion may be mutual") {
  const auto calculus = rules_from(R"(calculus t version 2
    rule where count(0, t) = n --- R sized(t, n)
    function count(int, tree): int | count(n, Node(ts)) = count_all(n + 1, ts)
    function count_all(int, forest): int
      | count_all(n, []) = n
      | count_all(n, t :: ts) = count_all(count(n, t), ts)
    function twice(int): int | twice(n) = n + n
    claim sized(in tree, out int)
    sort tree = | Node(forest)
    sort forest = list tree)");
  CHECK(calculus->functions[calculus->function("count")].decreasing == 1U);
  CHECK(calculus->functions[calculus->function("count_all")].decreasing == 1U);
  CHECK(!calculus->functions[calculus->function("twice")].decreasing);
  const Certificate made = derive("sized(Node([Node([]), Node([Node([])])]))", {}, calculus);
  CHECK(made.terms.integer(made.steps[made.claims[0]].conclusion[1]) == 4);
}

TEST_CASE("sizes are allowed up to their limits and refused beyond") {
  const auto nested = [](std::size_t depth) {
    return preamble + ("rule --- R j(Z, " + repeated("S(", depth) + "Z" + repeated(")", depth + 1));
  };
  CHECK(rules_from(nested(999))->rules.size() == 1);
  for (const std::string& deep :
       {nested(1000), nested(100'000), preamble + ("rule where " + repeated("(", 100'000)),
        preamble + ("rule where " + repeated("!", 100'000)),
        preamble + ("rule where 1" + repeated(" + 1", 100'000)),
        preamble + ("rule where [Z" + repeated(", Z", 100'000) + "]")}) {
    CHECK_THAT(rejection([&] { rules_from(deep); }).what(), Contains("1000 deep"));
  }
  const auto wide = [](std::size_t arity) {
    return preamble + ("sort a = A(nat" + repeated(", nat", arity - 1) + ")");
  };
  CHECK(rules_from(wide(100))->constructors.back().parameters.size() == 100);
  CHECK_THAT(rejection([&] { rules_from(wide(101)); }).what(), Contains("at most 100"));
}

TEST_CASE("included files are read once, from the including file's folder") {
  const TempFolder folder;
  const std::string main = "calculus t version 1\ninclude \"sub/a.rules\"\ninclude \"b.rules\"\n";
  const std::string a = "include \"../b.rules\"\ninclude \"a.rules\"\nsort a = A(b)\n";
  const std::string b = "include \"main.rules\"\nsort b = B\n";
  folder.write("sub/a.rules", a);
  folder.write("b.rules", b);
  const std::string path = folder.write("main.rules", main);
  CHECK(load_rule_file(path)->sha256 == sha256(main + a + b));

  folder.write("b.rules", "sort b = B\n  oops");
  const Error fault = rejection([&] { load_rule_file(path); });
  CHECK(fault.place.file == folder / "b.rules");
  CHECK(fault.place.line == 2);
  CHECK(fault.place.column == 3);

  std::filesystem::remove(folder / "b.rules");
  const Error missing = failure(Status::Unavailable, [&] { load_rule_file(path); });
  REQUIRE(missing.notes.size() == 1);
  CHECK(missing.notes[0].place.file == folder / "sub/a.rules");
}

TEST_CASE("'..' leaves the folder that a link leads to") {
  const TempFolder folder;
  folder.write("real/deep/main.rules",
               "calculus t version 1 include \"../common.rules\" include \"../../same.rules\"");
  folder.write("real/common.rules", "sort right = Right");
  folder.write("common.rules", "sort wrong = Wrong");
  std::filesystem::create_directory_symlink("real/deep", folder / "link");
  std::filesystem::create_symlink("real/common.rules", folder / "same.rules");
  CHECK(load_rule_file(folder / "link/main.rules")->sorts.back().name == "right");
  std::filesystem::remove(folder / "real/common.rules");
  failure(Status::Unavailable, [&] { load_rule_file(folder / "link/main.rules"); });
}

TEST_CASE("a list's constructors are constructors under their own names too") {
  const auto calculus = rules_from(R"(calculus t version 1
    sort ints = list int
    function first(ints): int | first(ints_nil) = 0 | first(ints_cons(n, is_nil)) = n
    claim empty(in ints)
    rule --- Empty empty(ints_nil))");
  CHECK(check(derive("empty([])", {}, calculus))->claims.size() == 1);
  CHECK_THROWS(derive("empty([1, 2])", {}, calculus));
  CHECK(calculus->rules.back().variables.empty());
  CHECK(calculus->functions.back().equations.back().variables.size() == 2);
  check_refusals({{"rule --- R j(@nats_nil, Z)", "has the sort nats"},
                  {"rule choose @nats_nil: nats --- R j(Z, Z)", "a new variable"}});
}

TEST_CASE("a variable with the name of a constant gets a warning") {
  const std::string start = preamble + std::string("function limit(): nat | limit() = Z\n");
  const auto misleading = rules_from(start +
                                     "rule --- R j(limit, limit)\n"
                                     "function f(nat): nat | f(limit) = limit()");
  REQUIRE(misleading->warnings.size() == 2);
  CHECK(misleading->warnings[0].place.line == 6);
  CHECK(misleading->warnings[0].place.column == 14);
  CHECK(misleading->warnings[1].place.line == 7);
  CHECK(rules_from(start + "rule --- R j(limit(), nat)")->warnings.empty());
}

TEST_CASE("a function may have an equation for each of thousands of constructors") {
  std::string sort = "sort many =";
  std::string function = "function f(many): int";
  for (int n = 0; n < 3200; ++n) {
    sort += " | C" + std::to_string(n);
    function += " | f(C" + std::to_string(n) + ") = 0";
  }
  CHECK(rules_from(preamble + sort + " " + function)->functions.size() == 1);
  CHECK_THAT(rejection([&] { rules_from(preamble + sort + " | Last " + function); }).what(),
             Contains("no equation covers f(Last)"));
}

TEST_CASE("the built-in calculi are the files under schemas/") {
  std::size_t found = 0;
  for (const auto& entry : std::filesystem::directory_iterator(project_file("schemas"))) {
    if (!exists(entry.path() / "main.rules")) continue;
    const auto file = load_rule_file(entry.path() / "main.rules");
    CHECK(entry.path().filename() == file->name + "-" + std::to_string(file->version));
    CHECK(builtin_calculus(file->name, file->version)->sha256 == file->sha256);
    CHECK(file->warnings.empty());
    ++found;
  }
  CHECK(found >= 2);
  CHECK_THAT(rejection([] { builtin_calculus("stlc", 0); }).what(), Contains("--rules"));
  rejection([] { builtin_calculus("../schemas/stlc", 1); });
}

}  // namespace
}  // namespace typecert::test
