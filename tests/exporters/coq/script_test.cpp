// What the exported files hold. Coq itself is not run here.
#include <catch2/catch.hpp>

#include "exporters/coq/coq.hpp"
#include "tests/exporters/coq/samples.hpp"
#include "tests/support/forge.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;

std::size_t bytes(const Folder& folder) {
  return folder.at("Claims.v").size() + folder.at("Derivation.v").size();
}

TEST_CASE("a claim is stated apart from its proof, in the rule file's names") {
  const Folder folder = export_coq(composite(91, 7, 13));
  CHECK_THAT(folder.at("Claims.v"),
             Contains("(** composite(91) *)\nDefinition claim_1 : Prop :=\n  composite 91.\n"));
  CHECK_THAT(folder.at("Theorems.v"), Contains("Theorem claim_1_holds : Claims.claim_1.\n") &&
                                          Contains("Print Assumptions claim_1_holds.\n"));
}

TEST_CASE("the definitions are the same with and without a certificate") {
  const Certificate certificate = composite(91, 7, 13);
  const Folder alone = export_coq_rules(*certificate.calculus);
  CHECK(alone.at("_CoqProject") == "-Q . Typecert\nBuiltins.v\nRules.v\n");
  CHECK(alone.at("Rules.v") == export_coq(certificate).at("Rules.v"));
  CHECK_THAT(alone.at("Rules.v"),
             Contains("  | SolidTwice : forall (a b : shape),\n      solid a ->\n      solid b ->\n"
                      "      solid (Twice a b)\n"));
}

TEST_CASE("a name is changed only where Coq cannot have it") {
  const std::string rules = export_coq_rules(*composite(91, 7, 13).calculus).at("Rules.v");
  for (const char* text : {"Inductive nat : Set", "| Set_ : nat", "| Aλ : nat", "| Au706 : nat",
                           "Definition fix_ :", "Fixpoint fix_2 ", "Definition nat_rect_ "}) {
    CHECK_THAT(rules, Contains(text));
  }
}

TEST_CASE("users' text reaches the files only inside string literals and comments") {
  for (const auto& file : export_coq(hostile_strings())) {
    CHECK_THAT(file.second, !Contains("\nFail"));
  }
  CHECK_THAT(export_coq(hostile_strings()).at("Claims.v"),
             Contains(R"x("""). *) (* "" \" ++ Builtins.chr 10 ++ "Fail Check 0." ++)x"));
}

TEST_CASE("the files grow in proportion to the certificate") {
  CHECK(bytes(export_coq(weighing(2000, 0))) < 13 * bytes(export_coq(weighing(200, 0))));
  CHECK(bytes(export_coq(weighing(0, 20'000))) < 13 * bytes(export_coq(weighing(0, 2000))));
}

TEST_CASE("a step that has not the form of its rule cannot be exported") {
  const Certificate shape = weighing(1, 1);
  const Certificate short_of_one =
      forge(shape, "SolidTwice", [](Draft& step, Terms&) { step.premises.pop_back(); });
  const Certificate circular =
      forge(shape, "SolidOver", [](Draft& step, Terms&) { step.premises[0] = StepId{2}; });
  CHECK_THAT(rejection([&] { export_coq(short_of_one); }).what(), Contains("step 1 "));
  CHECK_THAT(rejection([&] { export_coq(circular); }).what(), Contains("step 2 "));
}

}  // namespace
}  // namespace typecert::test
