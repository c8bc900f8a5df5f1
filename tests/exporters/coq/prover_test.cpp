// Coq accepts the exports of true certificates, and refuses those of forged ones.
#include <catch2/catch.hpp>

#include "checker/kernel/kernel.hpp"
#include "exporters/coq/coq.hpp"
#include "src/provers/coq.hpp"
#include "tests/exporters/coq/samples.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/forge.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;

Folder edited(Folder folder, const std::string& name, const std::string& from,
              const std::string& to) {
  std::string& text = folder.at(name);
  REQUIRE(text.find(from) != std::string::npos);
  text.replace(text.find(from), from.size(), to);
  return folder;
}

TEST_CASE("Coq agrees with the kernel on true and on forged certificates") {
  std::vector<Sample> samples = true_samples();
  const std::size_t true_count = samples.size();
  for (Sample& sample : forged_samples()) samples.push_back(std::move(sample));
  std::vector<const Certificate*> certificates;
  certificates.reserve(samples.size());
  for (const Sample& sample : samples) certificates.push_back(&sample.certificate);

  const std::vector<Verdict> verdicts = validate_with_coq(certificates);
  for (std::size_t i = 0; i < samples.size(); ++i) {
    INFO(samples[i].name << ":\n" << verdicts.at(i).output);
    if (i < true_count) {
      CHECK_NOTHROW(check(samples[i].certificate));
      CHECK(verdicts[i].status == Status::Success);
      CHECK_THAT(verdicts[i].output, Contains("Closed under the global context"));
    } else {
      rejection(samples[i].certificate);
      CHECK(verdicts[i].status == Status::Rejected);
      CHECK_THAT(verdicts[i].output, Contains("Certificate.v") && Contains("replay"));
    }
  }
}

TEST_CASE("Coq trusts nothing in an export but the definitions and the claims") {
  const Certificate certificate = weighing(8, 1);
  const Folder good = export_coq(
      certificate,
      commentary_of(*certificate.calculus, project_file("tests/exporters/coq/awkward.rules")));
  REQUIRE_THAT(good.at("Rules.v"), Contains("Fail Check 0."));
  CoqBuilder builder;
  const auto refusal = [&](const Folder& folder) {
    const Verdict verdict = builder.build(folder);
    CHECK(verdict.status == Status::Rejected);
    return verdict.output;
  };
  REQUIRE(builder.build(good).status == Status::Success);

  const Folder assuming = edited(good, "Theorems.v", "Proof. exact (Derivation.claims_hold 0).",
                                 "Parameter given : Claims.claim_1. exact given.");
  CHECK_THAT(refusal(assuming), Contains("given"));
  CHECK_THAT(refusal(edited(good, "Claims.v", " 256 ", " 257 ")), Contains("Derivation.v"));
  CHECK_THAT(refusal(edited(good, "Claims.v", "Twice Dot Dot", "Twice Dot Ring")),
             Contains("Derivation.v"));
  // The checker's copy of an equation, and then of a rule, differs from Rules.v.
  CHECK_THAT(refusal(edited(good, "Reflection.v", "(Number 1)", "(Number 2)")),
             Contains("Reflection.v"));
  CHECK_THAT(refusal(edited(good, "Rules.v", "solid b ->", "solid Ring ->")),
             Contains("Reflection.v"));
}

}  // namespace
}  // namespace typecert::test
