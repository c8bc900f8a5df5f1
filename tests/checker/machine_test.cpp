// Terms, built-ins and the evaluation of functions.
#include "checker/kernel/machine.hpp"

#include <catch2/catch.hpp>

#include "checker/text/notation.hpp"
#include "tests/support/forge.hpp"
#include "tests/support/toy.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;

std::string value_of(const std::string& sort, const std::string& expression,
                     const Limits& limits = {}) {
  static const auto calculus = rules_from(R"(calculus t version 1
    judgment an_int(in int) judgment a_bool(in bool) judgment a_string(in string)
    sort ints = list int
    function pick(bool, bool): int | pick(true, _) = 1 | pick(_, true) = 2 | pick(_, _) = 3
    function last(ints, int): int | last([], d) = d | last(n :: ns, _) = last(ns, n)
    function seven(ints, int, int, int, int, int, int): int
      | seven([], _, _, _, _, _, g) = g
      | seven(_ :: ns, a, b, c, d, e, g) = seven(ns, a, b, c, d, e, g)
    function twice(ints, int, int, int, int, int, int): int
      | twice([], _, _, _, _, _, g) = g
      | twice(_ :: ns, a, b, c, d, e, g) = twice(ns, a, b, c, d, e, g) + twice(ns, a, b, c, d, e, g))");
  Certificate holder(calculus, limits);
  const auto values = arguments_of(*calculus, holder.terms, sort + "(" + expression + ")");
  return Printer{*calculus, holder.terms}.term(values.at(0), 0, 'q');
}

void check_values(const std::string& sort,
                  const std::vector<std::pair<std::string, std::string>>& table) {
  for (const auto& row : table) {
    INFO(row.first);
    CHECK(value_of(sort, row.first) == row.second);
  }
}

TEST_CASE("integer operations") {
  check_values("an_int", {
                             {"2 + 3 * 4", "14"},
                             {"10 - 3 - 2", "5"},
                             {"3 - -4", "7"},
                             {"100 / 10 / 5", "2"},
                             {"7 / 2", "3"},
                             {"-7 / 2", "-4"},
                             {"7 / -2", "-4"},
                             {"-7 / -2", "3"},
                             {"-6 / 2", "-3"},
                             {"7 % 2", "1"},
                             {"-7 % 2", "1"},
                             {"7 % -2", "-1"},
                             {"-7 % -2", "-1"},
                             {"7 / 0", "0"},
                             {"-7 % 0", "-7"},
                             {"010", "10"},
                             {"-0", "0"},
                             {"18446744073709551616 / 0", "0"},
                             {"-18446744073709551617 / 2", "-9223372036854775809"},
                             {"4294967296 * 4294967296", "18446744073709551616"},
                         });
}

TEST_CASE("arithmetic agrees with GMP on both sides of each change of representation") {
  std::vector<mpz_class> values;
  for (const unsigned bits : {0U, 30U, 31U, 32U, 63U, 64U}) {
    for (const int offset : {-1, 0, 1}) {
      values.emplace_back((mpz_class(1) << bits) + offset);
      values.emplace_back(offset - (mpz_class(1) << bits));
    }
  }
  Terms terms;
  std::uint64_t work = 0;
  for (const mpz_class& a : values) {
    for (const mpz_class& b : values) {
      const std::array arguments = {terms.make_integer(a), terms.make_integer(b)};
      const auto apply = [&](Builtin op) { return apply_builtin(op, arguments, terms, work); };
      mpz_class quotient = 0;
      mpz_class remainder = a;
      if (b != 0) {
        mpz_fdiv_qr(quotient.get_mpz_t(), remainder.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
      }
      INFO(a.get_str() + " and " + b.get_str());
      // Ids are compared, so this also shows that each integer has one representation.
      REQUIRE(apply(Builtin::Add) == terms.make_integer(mpz_class(a + b)));
      REQUIRE(apply(Builtin::Subtract) == terms.make_integer(mpz_class(a - b)));
      REQUIRE(apply(Builtin::Multiply) == terms.make_integer(mpz_class(a * b)));
      REQUIRE(apply(Builtin::Divide) == terms.make_integer(quotient));
      REQUIRE(apply(Builtin::Modulo) == terms.make_integer(remainder));
      REQUIRE(apply(Builtin::Less) == truth(a < b));
      REQUIRE(apply(Builtin::LessEqual) == truth(a <= b));
      REQUIRE(apply(Builtin::Equal) == truth(a == b));
    }
    CHECK(terms.integer(terms.make_integer(a)) == a);
  }
}

TEST_CASE("truth values and comparisons") {
  for (const char* yes :
       {"true || false && false", "!false", "!true || true", "false || true", "true && true",
        "1 < 2", "2 <= 2", "2 > 1", "2 >= 2", "1 != 2", "1 + 1 == 2", R"("a" == "\x61")",
        R"("a" != "a\x00")", R"(precedes("", "a"))", R"(precedes("a", "ab"))",
        R"(precedes("z", "\x80"))", R"(precedes("\x00a", "\x00b"))"}) {
    INFO(yes);
    CHECK(value_of("a_bool", yes) == "true");
    CHECK(value_of("a_bool", "!(" + std::string(yes) + ")") == "false");
  }
  for (const char* no :
       {"true && false", "false && true", "false || false", "2 < 2", "3 <= 2", "2 > 2", "1 >= 2",
        "2 != 2", R"(precedes("a", "a"))", R"(precedes("b", "ab"))"}) {
    INFO(no);
    CHECK(value_of("a_bool", no) == "false");
  }
}

TEST_CASE("string operations") {
  const std::string huge = "18446744073709551616";
  check_values("an_int", {
                             {R"(size(""))", "0"},
                             {R"(size("é\x00"))", "3"},
                             {R"(byte("a\xFF", 1))", "255"},
                             {R"(byte("a", 1))", "-1"},
                             {R"(byte("a", -1))", "-1"},
                             {R"(byte("a", )" + huge + ")", "-1"},
                             {R"(hash(""))", "0"},
                             {R"(hash("ab"))", "3105"},
                             {R"(hash("\xFF\xFF\xFF"))", "56652"},
                         });
  check_values("a_string", {
                               {R"("ab" ++ "" ++ "\t\n\"\\")", R"("ab\t\n\"\\")"},
                               {R"(slice("abcde", 1, 3))", R"("bcd")"},
                               {R"(slice("abc", 2, 9))", R"("c")"},
                               {R"(slice("abc", 4, 1))", R"("")"},
                               {R"(slice("abc", -1, 2))", R"("ab")"},
                               {R"(slice("abc", 1, -1))", R"("")"},
                               {R"(slice("abc", 1, )" + huge + ")", R"("bc")"},
                               {R"(slice("abc", )" + huge + ", 1)", R"("")"},
                               {"chr(65)", R"("A")"},
                               {"chr(256)", R"("\x00")"},
                               {"chr(-1)", R"("\xFF")"},
                           });
}

TEST_CASE("the first equation that matches applies, whatever has been memoised") {
  check_values("an_int", {
                             {"pick(true, true)", "1"},
                             {"pick(false, true)", "2"},
                             {"pick(false, false)", "3"},
                             {"if 1 < 2 then 3 else 4", "3"},
                             {"if 2 < 1 then 3 else 4", "4"},
                             {"last([], 1) * 10 + last([], 2)", "12"},
                             {"last([5, 6], 0) * 10 + last([5, 7], 0)", "67"},
                             {"seven([0], 0, 0, 0, 0, 0, 1) + seven([0], 0, 0, 0, 0, 0, 2)", "3"},
                         });
}

TEST_CASE("equal terms have equal ids, and only they") {
  Terms terms;
  std::set<TermId> ids;
  const auto fill = [&] {
    for (int n = 0; n < 3000; ++n) {
      const TermId number = terms.make_integer(n);
      ids.insert({number, terms.make_string(std::to_string(n)),
                  terms.make_string(std::string(n % 100, '\0') + std::to_string(n / 100) + "!"),
                  terms.make(ConstructorId{2}, std::array{number}),
                  terms.make(ConstructorId{3}, std::array{number}),
                  terms.make(ConstructorId{2}, std::array{number, number})});
    }
  };
  fill();
  CHECK(ids.size() == 18'000);
  fill();
  CHECK(ids.size() == 18'000);
  CHECK(terms.make_string("100000000") != terms.make_integer(std::int64_t{1} << 32));
}

TEST_CASE("a function of a shared term costs only its distinct parts") {
  const Certificate made = derive("counts(300)", {.work = 50'000});
  CHECK(made.terms.integer(made.steps[made.claims[0]].conclusion[1]) == mpz_class(1) << 300);
}

TEST_CASE("a function is memoised whatever its number of arguments") {
  const std::string call = "twice([0" + repeated(", 0", 39) + "], 1, 2, 3, 4, 5, 1)";
  CHECK(value_of("an_int", call, {.work = 4000}) == "1099511627776");
}

/// A list of the numbers below `size`, and a machine to sum such lists.
struct Sums {
  explicit Sums(int size) {
    for (int n = 0; n < size; ++n) list = cons(n, list);
  }
  TermId cons(int n, TermId rest) {
    return holder.terms.make(toy.constructor("numbers_cons"),
                             std::array{holder.terms.make_integer(n % 100), rest});
  }
  mpz_class sum(TermId numbers) {
    const Expr& call = toy.rules[toy.rule("Sums")].conclusion.arguments[1];
    return holder.terms.integer(machine.evaluate(call, std::array{numbers}));
  }

  Certificate holder{toy_calculus()};
  const Calculus& toy = *holder.calculus;
  Machine machine{toy, holder.terms};
  TermId list = holder.terms.make(toy.constructor("numbers_nil"), {});
};

TEST_CASE("recursion of any depth gives its result, for work in proportion") {
  for (const int size : {0, 100, 1000, 1100, 1200, 1300, 1400, 1500, 2500, 200'000}) {
    Sums sums(size);
    sums.holder.terms.limits.work = 4 * size + 1;
    CHECK(sums.sum(sums.list) == size / 100 * 4950);
  }
}

TEST_CASE("a costly result is never forgotten, however much is computed after it") {
  Sums sums(50'000);
  const TermId first = sums.list;
  sums.holder.terms.limits.work = 4 * 50'000 + 80 * 50'000;
  for (int n = 0; n < 50'000; ++n) {
    sums.list = sums.cons(1, sums.list);
    if (sums.sum(sums.list) - sums.sum(first) != n + 1) FAIL(n);
  }
  CHECK(sums.sum(first) == 500 * 4950);
}

TEST_CASE("every built-in is charged for a huge integer") {
  const std::string huge = repeated("9", 10'000);
  for (const std::string& use : {"size(chr(" + huge + "))", R"(byte("a", )" + huge + ")",
                                 R"(size(slice("a", 0, )" + huge + "))", huge + " % 2"}) {
    INFO(use.substr(0, 20));
    failure(Status::Limit, [&] { value_of("an_int", use, {.work = 1000}); });
  }
}

TEST_CASE("each limit allows its own value and refuses one more") {
  const auto refused = [](const std::string& expression, const Limits& limits) -> std::string {
    return failure(Status::Limit, [&] { value_of("an_int", expression, limits); }).what();
  };
  CHECK(value_of("an_int", "1 + 1 + 1 + 1", {.work = 3}) == "4");
  CHECK_THAT(refused("1 + 1 + 1 + 1", {.work = 2}), Contains("--max-work 2"));
  CHECK(value_of("an_int", "1099511627774 + 1", {.integer_bits = 40}) == "1099511627775");
  CHECK_THAT(refused("1099511627775 + 1", {.integer_bits = 40}), Contains("--max-integer-bits"));
  CHECK_THAT(refused("-1099511627775 - 1", {.integer_bits = 40}), Contains("--max-integer-bits"));

  Terms terms;
  terms.limits.term_bytes = 8 + 8 + 12;  // `false`, `true` and a term with one argument.
  const TermId last = terms.make(ConstructorId{2}, std::array{TermId::True});
  CHECK(terms.make(ConstructorId{2}, std::array{TermId::True}) == last);
  CHECK_THAT(failure(Status::Limit, [&] { terms.make(ConstructorId{3}, {}); }).what(),
             Contains("--max-term-bytes"));
}

TEST_CASE("a branch that is not taken costs nothing") {
  CHECK(value_of("a_bool", "true || 1 + 1 + 1 == 3", {.work = 1}) == "true");
  CHECK(value_of("a_bool", "false && 1 + 1 + 1 == 3", {.work = 1}) == "false");
  CHECK(value_of("an_int", "if true then 0 else 1 + 1 + 1", {.work = 1}) == "0");
}

}  // namespace
}  // namespace typecert::test
