// The comments and the order of a rule file, in its export.
#include <catch2/catch.hpp>

#include "checker/rules/loader.hpp"
#include "exporters/coq/coq.hpp"
#include "exporters/coq/soundness.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;

std::string exported(const std::map<std::string, std::string>& files) {
  const auto read = [&](const std::string& path) { return files.at(path); };
  const auto text = [&](const std::string& path) { return Text{path, read(path)}; };
  const auto calculus = load_rules(text("in/main.rules"), text);
  return export_coq_rules(*calculus, read_commentary("in/main.rules", read)).at("Rules.v");
}

void check_in_order(const std::string& text, const std::vector<std::string>& pieces) {
  std::size_t at = 0;
  for (const std::string& piece : pieces) {
    at = text.find(piece, at);
    INFO(piece << " in\n" << text);
    REQUIRE(at != std::string::npos);
  }
}

TEST_CASE("Rules.v follows the rule file, with each comment beside what it is about") {
  const std::string rules = exported({{"in/main.rules", R"(# The title.
calculus tiny version 1
include "parts/syntax.rules"

# Evenness

# Declared before its helper.
claim even(in nat)  "# is no comment"

function is_zero(nat): bool
  # The base case.
  | is_zero(n) = n == Zero

# The rules

# Two lines
# about zero.
rule
  where is_zero(n)
  ---- Even_Zero
  even(n)

sort last = Last
)"},
                                      {"in/parts/syntax.rules", R"(sort nat =
  | Zero  # Nothing.
  # One more.
  | Next(nat)
)"}});
  check_in_order(rules, {"(** * main.rules *)\n\n(** The title. *)\n",
                         "(** * parts/syntax.rules *)", "  (** Nothing. *)\n  | Zero",
                         "  (** One more. *)\n  | Next", "(** * main.rules *)\n\n(** Evenness *)\n",
                         "Fixpoint nat_eqb", "(** The base case. *)\nDefinition is_zero",
                         "(** Declared before its helper. *)\nInductive even",
                         "  (** The rules\n\n      Two lines\n      about zero. *)\n  | Even_Zero",
                         "Inductive last"});
  CHECK_THAT(rules, !Contains("is no comment"));
}

TEST_CASE("a comment cannot end early, open a string or hide text") {
  const std::string rules = exported(
      {{"in/main.rules", "calculus tiny version 1\n# (*) \"a\x1B[2K \u202E b\nsort one = One\n"}});
  CHECK_THAT(rules, Contains("(** ( * ) “a\uFFFD[2K \uFFFD b *)\nInductive one"));
}

TEST_CASE("any text can be skimmed for comments") {
  const std::string text = GENERATE("sort", "include", "include \"", "\"\\", "---", "sort a = |",
                                    "include \"main.rules\"");
  const Commentary commentary = read_commentary(
      "main.rules", [&](const std::string&) { return "# Kept.\n\nsort s\n" + text; });
  CHECK(commentary.passages.at(1).text == "Kept.");
}

TEST_CASE("a rule that is written as on paper has its comment") {
  const Commentary commentary = read_commentary("main.rules", [](const std::string&) {
    return "judgment ok(in ty)\n\n# Of the rule.\nS ok\n------- T-Top\nTop ok\n";
  });
  CHECK(commentary.of("T_Top").comment == "Of the rule.");
  CHECK(commentary.of("ok").comment.empty());
}

TEST_CASE("a built-in calculus has its comments") {
  CHECK_THAT(export_coq_rules(*builtin_calculus("imp", 1)).at("Rules.v"),
             Contains("(** A result's locations are distinct, because they increase. *)\n"
                      "Definition location_before"));
}

TEST_CASE("the plain words for a claim are the comment above its theorem") {
  const std::string corollaries =
      "(** Of safe. *)\nDefinition safe := True. (* Aside. *)\n"
      "Theorem bare_sound a : bare a -> safe.\nProof. easy. Qed.\n\n"
      "(** It never\n    goes wrong. *)\nTheorem typed_sound a :\n  typed a -> safe.\nProof. easy. "
      "Qed.\n";
  const Guarantee typed = find_guarantee(corollaries, "typed");
  CHECK(typed.theorem == "typed_sound");
  CHECK(typed.statement == "Theorem typed_sound a :\n  typed a -> safe.");
  CHECK(typed.meaning == "It never goes wrong.");
  CHECK(find_guarantee(corollaries, "bare").meaning.empty());
  CHECK(find_guarantee(corollaries, "type").theorem.empty());
}

}  // namespace
}  // namespace typecert::test
