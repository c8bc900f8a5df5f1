#include <catch2/catch.hpp>

#include "src/languages/sml/library/library.hpp"
#include "src/languages/sml/syntax/coverage.hpp"
#include "src/languages/sml/syntax/parser.hpp"

namespace typecert::sml {
namespace {

const std::vector<ConstructorInfo>* constructors_of(const Pat& pat) {
  static const std::vector<std::vector<ConstructorInfo>> datatypes = {
      {{"true"}, {"false"}}, {{"nil"}, {"::", true}}, {{"NONE"}, {"SOME", true}}, {{"ref", true}}};
  static const std::vector<ConstructorInfo> exception;
  for (const auto& datatype : datatypes) {
    for (const ConstructorInfo& constructor : datatype) {
      if (constructor.name == pat.id.name) return &datatype;
    }
  }
  return pat.id.name[0] == 'E' ? &exception : nullptr;
}

/// Of patterns with "|" between them. An or-pattern is written with "/".
Coverage coverage(const std::string& patterns, bool curried = false) {
  std::string match = "fn ";
  for (const char c : patterns + "|") match += c == '|' ? "=> () |" : std::string(1, c);
  match.pop_back();
  std::ranges::replace(match, '/', '|');
  ParseContext context{.fixities = standard_fixities(),
                       .extensions = extensions_of(Dialect::SmlNJ)};
  const std::vector<TopDec> decs = parse(decode("match.sml", match), 0, context);
  std::vector<const Pat*> rules;
  for (const Arm& arm : decs[0].strdec.core.plain[0].exp.arms) rules.push_back(&arm.pat);
  return analyse_match(rules, constructors_of, curried);
}

TEST_CASE("coverage finds a missing case and the redundant rules") {
  using Rules = std::vector<std::size_t>;
  const auto [patterns, missing, redundant] = GENERATE(table<const char*, const char*, Rules>({
      {"x ", "", {}},
      {"() | _ ", "", {1}},
      {"true ", "false", {}},
      {"(true / false) | true ", "", {1}},
      {"SOME (true / _) ", "NONE", {}},
      {"(NONE / SOME true, _) | (NONE, []) ", "(SOME false, _)", {1}},
      {"#[] | #[_] | #[x] ", "Vector.fromList (_ :: _ :: _)", {2}},
      {"NONE ", "SOME _", {}},
      {"[] | [x] ", "_ :: _ :: _", {}},
      {"x :: y ", "[]", {}},
      {"[] | [] :: _ ", "(_ :: _) :: _", {}},
      {"NONE | SOME NONE ", "SOME (SOME _)", {}},
      {"(true, _) | (_, true) | (true, true) ", "(false, false)", {2}},
      {"(true, _) | (_, true) | (false, false) | _ ", "", {3}},
      {"ref (x as true : bool) | ref false ", "", {}},
      {"{b = true, ...} | {a = NONE, ...} ", "{a = SOME _, b = false, ...}", {}},
      {"{b = true, ...} | {c, b, a = NONE} ", "{a = SOME _, b = false, c = _}", {}},
      {"0 | 1 | 0x1 ", "2", {2}},
      {"\"a\" ", "\"\"", {}},
      {"#\"a\" | #\"\\097\" ", "#\"b\"", {1}},
      {"E | A.E | E ", "_", {2}},
  }));
  CAPTURE(patterns);
  const Coverage found = coverage(patterns);
  CHECK(found.missing.value_or("") == missing);
  CHECK(found.redundant == redundant);
}

TEST_CASE("coverage writes curried arguments apart") {
  CHECK(coverage("(NONE, x, y) | (x, [], y) ", true).missing == "(SOME _) (_ :: _) _");
}

TEST_CASE("all 256 characters make a match exhaustive") {
  std::string patterns;
  for (int code = 1000; code < 1256; ++code) {
    patterns += "#\"\\" + std::to_string(code).substr(1) + "\" | ";
  }
  CHECK(coverage(patterns + "_ ").redundant == std::vector<std::size_t>{256});
}

TEST_CASE("coverage gives up on an exponential match without a false report") {
  constexpr int pairs = 40;
  std::string patterns;
  for (int rule = 0; rule < pairs; ++rule) {
    for (int column = 0; column < 2 * pairs; ++column) {
      patterns += std::string(column == 0 ? "(" : ", ") + (column % pairs == rule ? "true" : "_");
    }
    patterns += ") | ";
  }
  const Coverage found = coverage(patterns + "_ ");
  CHECK_FALSE(found.missing);
  CHECK(found.redundant.empty());
}

}  // namespace
}  // namespace typecert::sml
