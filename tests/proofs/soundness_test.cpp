// The proofs notice unsound rules, and an export ends with their corollaries.
#include <catch2/catch.hpp>

#include "tests/support/folder.hpp"
#include "tests/support/process.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;

/// Runs a script in a new folder, with the checkout in `$root`.
Ran script(const std::string& text) {
  const TempFolder folder;
  return shell("root='" + project_file("") + "'\n" + text, {.folder = folder.path()});
}

TEST_CASE("proofs: an unsound edit to a rule breaks a proof") {
  const auto [calculus, file, edit,
              broken] = GENERATE(table<std::string, std::string, std::string, std::string>({
      {"stlc", "main", "s/has_type(Γ, e, Arrow(t, t))/has_type(Γ, e, Arrow(a, t))/", "Soundness.v"},
      {"miniml", "typing", "s/generalise(a, Γ)/generalise(a, Empty)/", "Typing.v"},
      {"sml", "restrictions", "s/status == Constructor || status == Exception/status != Variable/",
       "Expressions.v"},
  }));
  const Ran ran = script("calculus=" + calculus + " file=" + file + " edit='" + edit + R"('
      versions=("$root/schemas/$calculus"-*)
      cp -r "${versions[-1]}" rules
      sed -i "$edit" "rules/$file.rules"
      typecert export --rules rules/main.rules --to coq -o definitions
      "$root/proofs/check" definitions "$root/proofs/$calculus")");
  CHECK(ran.status != 0);
  CHECK_THAT(ran.err, Contains(broken + "\", line"));
}

TEST_CASE("proofs: a theorem that rests on an assumption fails the check") {
  const Ran ran = script(R"(
      mkdir definitions proofs
      echo 'Parameter anything : False.' > definitions/Rules.v
      echo 'From Typecert Require Import Rules.
            Theorem honest : True. Proof. exact I. Qed.
            Theorem dishonest : False. Proof. exact anything. Qed.' > proofs/Main.v
      "$root/proofs/check" definitions proofs)");
  CHECK(ran.status == 1);
  CHECK_THAT(ran.out, Contains("Main.honest: Closed") && Contains("Main.dishonest: Axioms"));
}

TEST_CASE("proofs: an export ends with a corollary for each claim") {
  const Ran ran = script(R"(
      typecert certify "$root/examples/stlc/factorial.stlc" --eval -o program.cert
      typecert export program.cert --to coq --soundness -o export
      cd export
      for file in $(grep '\.v$' _CoqProject); do coqc -Q . Typecert "$file" > latest; done
      cat latest
      echo closed: $(grep -c 'Closed under the global context' latest))");
  CAPTURE(ran.err);
  CHECK(ran.status == 0);
  CHECK_THAT(ran.out, Contains("claim_1_sound\n     : safe ") && Contains("steps"));
  CHECK_THAT(ran.out, Contains("closed: 2") && !Contains("Axioms"));
}

TEST_CASE("proofs: validate proves the corollaries, and says what they mean") {
  const Ran ran = script(R"(
      typecert certify "$root/examples/miniml/pairs.mml" --system declarative --eval -o pairs.cert
      typecert certify "$root/examples/imp/points.imp" --eval -o points.cert
      typecert validate --with coq --soundness pairs.cert points.cert
      typecert validate --with coq --soundness --json points.cert)");
  CAPTURE(ran.err);
  CHECK(ran.status == 0);
  CHECK_THAT(ran.out,
             Contains("claim 1, by typed_declaratively_sound: The program never gets stuck"));
  CHECK_THAT(ran.out, Contains("claim 2, by typed_run_sound: The program never gets stuck"));
  CHECK_THAT(ran.out, Contains(R"("soundness":[{"theorem":"typed_sound","meaning":"The program)"));
}

TEST_CASE("proofs: a Standard ML project with functors and a build file never goes wrong") {
  const Ran ran = script(R"(
      typecert certify "$root/examples/sml/routes/routes.mlb" -o routes.cert
      typecert certify "$root/examples/sml/cyclic_store.sml" --eval -o store.cert
      typecert validate --with coq --soundness routes.cert store.cert)");
  CAPTURE(ran.err);
  CHECK(ran.status == 0);
  CHECK_THAT(ran.out, Contains("claim 1, by typed_sound: The program never goes wrong"));
  CHECK_THAT(ran.out, Contains("claim 2, by preserved_sound: The claimed run is the only one"));
}

TEST_CASE("proofs: validate --soundness stops before the prover where nothing is proved") {
  const auto [prover, status, message] = GENERATE(table<std::string, int, std::string>({
      {"coq", 3, "there is no proof"},
      {"hol-light", 2, "--soundness needs --with coq"},
  }));
  const Ran ran = script(R"(
      frozen=("$root"/tests/frozen/sml-1/*.cert)
      typecert validate "${frozen[0]}" --soundness --with )" +
                         prover);
  CHECK(ran.status == status);
  CHECK_THAT(ran.err, Contains(message));
}

TEST_CASE("proofs: --soundness is refused where nothing is proved") {
  const auto [command, status, message] = GENERATE(table<std::string, int, std::string>({
      {"--to coq --rules \"$root/schemas/sml-1/main.rules\"", 3, "there is no proof"},
      {"--to coq --rules rules/main.rules", 3, "these rules differ"},
      {"--to latex --rules rules/main.rules", 2, "--soundness needs --to coq"},
  }));
  const Ran ran = script(R"(
      cp -r "$root/schemas/stlc-1" rules
      sed -i 's/where n >= 0//' rules/main.rules
      typecert export --soundness -o export )" +
                         command);
  CHECK(ran.status == status);
  CHECK_THAT(ran.err, Contains(message));
}

}  // namespace
}  // namespace typecert::test
