// Runs the real prover. It is slow to start, so each test gives it all its work at once.
#include <catch2/catch.hpp>

#include "checker/kernel/kernel.hpp"
#include "checker/text/text.hpp"
#include "exporters/hol_light/hol_light.hpp"
#include "src/provers/folders.hpp"
#include "src/provers/hol_light.hpp"
#include "tests/exporters/hol_light/samples.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/forge.hpp"
#include "tests/support/process.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;
using Catch::StartsWith;

/// The folders that session.ml loads.
void write_exports(const TempFolder& folder) {
  const Certificate honest = weighing(1, 1);
  const Folder files = export_hol_light(honest);
  write_folder(folder / "honest", files);
  write_folder(folder / "assumed", files);
  write_folder(folder / "rules", export_hol_light_rules(*honest.calculus));
  const std::string hostile = "\" *) (* \\ ` {| '\"' λ \xFF ;; exit 0;;\n)";
  const Commentary commentary = {{{1, hostile}}, {{"Weighs", {2, hostile}}}};
  write_folder(folder / "commented", export_hol_light(hostile_strings(), commentary));
  write_folder(folder / "forged", export_hol_light(forge(honest, "Weighs", [](Draft& d, Terms&) {
                 d.premises = {StepId{0}};
               })));

  // The derivation stands, but the claim at the end is about term 0.
  std::string restated = files.at("main.ml");
  restated.at(restated.rfind('[') + 1) = '0';
  write_folder(folder / "restated", {{"main.ml", restated}});
}

void check_exports(const TempFolder& folder) {
  const auto outcome = [&](const std::string& name) { return folder.read(name + ".outcome"); };
  CHECK_THAT(outcome("honest"), StartsWith("loaded"));
  CHECK_THAT(outcome("theorem"), StartsWith("|- awkward_1_weighs") && Contains("(&2)"));
  CHECK_THAT(outcome("rule"), Contains("==> awkward_1_solid") && Contains("awkward_1_Over"));
  CHECK_THAT(outcome("hypothesis"), Contains("has hypotheses"));
  CHECK_THAT(outcome("rules"), StartsWith("loaded"));
  CHECK_THAT(outcome("commented"), StartsWith("loaded"));
  CHECK_THAT(outcome("forged"), StartsWith("raised") && Contains("(rule Weighs) does not hold"));
  CHECK_THAT(outcome("restated"), StartsWith("raised") && Contains("is not the stated claim"));
  CHECK_THAT(outcome("assumed"), StartsWith("raised") && Contains("an axiom was added"));
}

TEST_CASE("HOL Light agrees with the kernel on true and forged derivations") {
  std::vector<Sample> samples = forged_samples();
  const std::size_t forged = samples.size();
  for (Sample& sample : true_samples()) samples.push_back(std::move(sample));
  std::vector<const Certificate*> certificates;
  certificates.reserve(samples.size());
  for (const Sample& sample : samples) certificates.push_back(&sample.certificate);

  const TempFolder folder;
  folder.write("batch.ml", hol_light_batch(certificates));
  write_exports(folder);
  const ProverRun run = run_prover({"hol-light"}, folder.path(),
                                   {project_file("tests/exporters/hol_light/session.ml")});

  const std::vector<Verdict> verdicts = read_hol_light_verdicts(folder.path(), samples.size(), run);
  for (std::size_t n = 0; n < samples.size(); ++n) {
    INFO(samples[n].name << ": " << verdicts[n].output);
    if (n < forged) {
      CHECK_NOTHROW(rejection(samples[n].certificate));
    } else {
      CHECK_NOTHROW(check(samples[n].certificate));
    }
    CHECK(verdicts[n].status == (n < forged ? Status::Rejected : Status::Success));
    CHECK_THAT(verdicts[n].output, Contains(samples[n].says));
  }
  check_exports(folder);
}

}  // namespace
}  // namespace typecert::test
