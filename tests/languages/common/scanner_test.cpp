#include "src/languages/common/scanner.hpp"

#include <catch2/catch.hpp>

#include "tests/support/forge.hpp"

namespace typecert::test {
namespace {

/// The tokens, separated by "|".
std::string tokens(const std::string& source) {
  const Text text = decode("program", source);
  Scanner scanner(text, {"in"});
  std::string all;
  for (Scanner::Position at = scanner.start(); at != scanner.end();) {
    const Scanner::Position begin = at;
    const bool keyword = scanner.literal(at, "in");
    if (!keyword && !scanner.literal(at, "λ") && !scanner.name(at) && !scanner.natural(at)) {
      scanner.expected(at, "a token");
    }
    all.append(keyword ? "keyword " : "").append(scanner.spelling(scanner.since(begin))) += '|';
  }
  return all;
}

TEST_CASE("scanner: tokens") {
  CHECK(tokens("x x' _a1 007") == "x|x'|_a1|007|");
  CHECK(tokens("in int in' inλx") == "keyword in|int|in'|keyword in|λ|x|");
  CHECK(tokens("été αβ") == "été|αβ|");
  CHECK(tokens("(* a (* nested *) one *)x(**)y\r\n\t(*)*)") == "x|y|");
}

TEST_CASE("scanner: errors give the place and the cause") {
  const auto [source, line, column, message] =
      GENERATE(table<std::string, std::size_t, std::size_t, std::string>({
          {"", 1, 1, "the file holds no program"},
          {" (* only this *)\n", 1, 1, "the file holds no program"},
          {"x\n (* a (* b *)", 2, 2, "this comment is never closed"},
          {"λ 12ab", 1, 3, "a number holds only digits"},
          {"x\u00A0y", 1, 2, "expected a token, found a non-breaking space (U+00A0)"},
          {"x ?", 1, 3, "expected a token, found '?'"},
      }));
  const Error error = rejection([&source = source] { tokens(source); });
  CHECK(error.place.line == line);
  CHECK(error.place.column == column);
  CHECK_THAT(error.what(), Catch::StartsWith(message));
}

}  // namespace
}  // namespace typecert::test
