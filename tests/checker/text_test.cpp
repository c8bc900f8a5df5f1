// Decoding, places and notation.
#include "checker/text/text.hpp"

#include <catch2/catch.hpp>

#include "checker/text/notation.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/forge.hpp"
#include "tests/support/toy.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;
using namespace std::literals;

TEST_CASE("text is decoded to UTF-8 with LF line ends") {
  for (const std::string& saved :
       {"a\né\n"s, "a\né"s, "a\r\né\r\n"s, "a\ré\r"s, "\xEF\xBB\xBF"s + "a\né\n", "a\n\xE9\n"s,
        "\xFF\xFE"s + "a\0\r\0\n\0\xE9\0"s, "\xFE\xFF\0a\0\n\0\xE9"s, "a\0\n\0\xE9\0"s,
        "\0a\0\n\0\xE9"s}) {
    INFO(escape(saved));
    CHECK(decode("f", saved).content == "a\né\n");
  }
  CHECK(decode("f", "\xFF\xFE\x35\xD8\x06\xDF").content == "𝜆\n");
  CHECK(decode("f", "").content.empty());
  // Overlong forms and surrogates are not UTF-8, so they must not turn into '"' or the like.
  CHECK(decode("f", "\xC0\xA2").content == "À¢\n");
  CHECK(decode("f", "\xED\xA0\xA1").content == "í\u00A0¡\n");
  for (const std::string& broken : {"\xFF\xFE"s + "a", "\xFF\xFE\x35\xD8"s, "\xFF\xFE\x06\xDF"s}) {
    CHECK_THAT(rejection([&] { decode("f", broken); }).what(), Contains("UTF-16"));
  }
}

TEST_CASE("a place counts characters, and its carets stand under them") {
  const Text text = decode("f.toy", "first\r\n\tλx. oops\r\n");
  const std::size_t at = text.content.find("oops");
  CHECK(render({"bad", text.place(at, at + 4)}, "error") ==
        "f.toy:2:6: error: bad\n"
        "  2 | \tλx. oops\n"
        "    | \t    ^^^^\n");
  CHECK(text.place(text.content.size()).line == 2);

  const Place far =
      decode("f", repeated("é", 100'000) + "!" + repeated("é", 100'000)).place(200'000);
  CHECK(far.column == 100'001);
  CHECK(far.excerpt.size() < 300);
  CHECK_THAT(far.excerpt, Contains("é!é"));
  CHECK(decode("f", "a\x1B[2J").place(0).excerpt == "a?[2J");
}

TEST_CASE("characters that word processors put in are named") {
  CHECK(decode("f", "’").describe(0) == "a curly quote (U+2019)");
  CHECK(decode("f", "\x93").describe(0) == "a curly quote (U+0093)");
  CHECK(decode("f", "\u00A0").describe(0) == "a non-breaking space (U+00A0)");
  CHECK(decode("f", "−").describe(0) == "a typographic dash (U+2212)");
  CHECK(decode("f", "\u200B").describe(0) == "an invisible character (U+200B)");
  CHECK(decode("f", "a").describe(2) == "the end of the file");
}

TEST_CASE("a file that cannot be read says why") {
  const TempFolder folder;
  CHECK_THAT(failure(Status::Unavailable, [&] { read_bytes(folder.path()); }).what(),
             Contains("folder"));
  CHECK_THAT(failure(Status::Unavailable, [&] { read_bytes(folder / "none"); }).what(),
             Contains("No such file"));
  failure(Status::Limit, [] { read_bytes("/dev/zero", {.file_bytes = 1'000'000}); });
}

TEST_CASE("SHA-256 gives the standard's test vector") {
  CHECK(sha256("abc") == "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
}

std::string shown(const std::string& expression, std::size_t width = 400) {
  static const auto calculus = rules_from(R"(calculus t version 1
    sort e = V(string) "{0}" | Q(string) "{0:q}" | N(int) "{0}" | Letter(int) "'{0:a}"
      | Plus(e, e) "{0} + {1}" left 5 | To(e, e) "{0} → {1}" right 3 | Eq(e, e) "{0} = {1}" level 2
      | Neg(e) "neg {0:9}" level 8 | Plain(e, string) | Square(es) "{0}" | Tuple(parts) "<{0}>"
      | Hidden(e, e) "{0}{1}" | Nothing ""
    sort es = list e
    sort parts = list e "; "
    function blank(es): e | blank([]) = Nothing | blank(_ :: r) = Hidden(blank(r), blank(r))
    judgment one(in e))");
  Certificate holder(calculus);
  const auto values = arguments_of(*calculus, holder.terms, "one(" + expression + ")");
  return Printer{*calculus, holder.terms, width}.term(values.at(0));
}

TEST_CASE("terms print in their notation, with the parentheses that they need") {
  const std::vector<std::pair<std::string, std::string>> table = {
      {"Plus(Plus(N(1), N(2)), N(3))", "1 + 2 + 3"},
      {"Plus(N(1), Plus(N(2), N(3)))", "1 + (2 + 3)"},
      {"To(N(1), To(N(2), N(3)))", "1 → 2 → 3"},
      {"To(To(N(1), N(2)), N(3))", "(1 → 2) → 3"},
      {"Eq(Eq(N(1), N(2)), Eq(N(3), Plus(N(4), N(5))))", "(1 = 2) = (3 = 4 + 5)"},
      {"Neg(Neg(N(1)))", "neg (neg 1)"},
      {R"(Plain(N(1), "s"))", R"(Plain(1, "s"))"},
      {"Square([N(1), N(2)])", "[1, 2]"},
      {"Square([])", "[]"},
      {"Tuple([N(1), N(2)])", "<1; 2>"},
      {"Plus(Letter(0), Letter(27))", "'a + 'b1"},
      {R"(Q("a\"\n\x1B"))", R"("a\"\n\x1B")"},
  };
  for (const auto& row : table) CHECK(shown(row.first) == row.second);
}

TEST_CASE("a name cannot pass for other syntax in a printed claim") {
  CHECK(shown(R"(V("x'"))") == "x'");
  CHECK(shown(R"(V("1"))") == "‹1›");
  CHECK(shown(R"(V("neg"))") == "‹neg›");
  CHECK(shown(R"(V("a + b"))") == "‹a + b›");
  CHECK(shown(R"(V(""))") == "‹›");
  CHECK(shown(R"(V("a›\n"))") == R"(‹a\xE2\x80\xBA\n›)");
}

TEST_CASE("a long term is cut between characters") {
  CHECK(shown("To(N(1), N(2))", 7) == "1 → 2");
  CHECK(shown("To(N(1), N(2))", 6) == "1 → …");
  CHECK(shown("To(N(1), N(2))", 4) == "1 …");
  CHECK(shown(R"(V("abcd"))", 4) == "abcd");
  CHECK(shown(R"(V("abcde"))", 4) == "abcd…");
  CHECK(shown("blank([N(0)" + repeated(", N(0)", 100) + "])") == "…");
}

}  // namespace
}  // namespace typecert::test
