#include <catch2/catch.hpp>

#include "checker/format/reader.hpp"
#include "checker/kernel/kernel.hpp"
#include "checker/text/notation.hpp"
#include "tests/languages/imp/looping_store.hpp"
#include "tests/languages/imp/support.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/forge.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;

TEST_CASE("imp: every rule is used in some accepted certificate") {
  std::vector<Certificate> certificates = {*check(looping_store())};
  for (const Mode mode : by_store_types) {
    certificates.push_back(run_imp(imp_example("numerals"), mode).certificate);
  }
  for (const Mode mode : by_coinduction) {
    certificates.push_back(run_imp(imp_example("points"), mode).certificate);
  }
  for (const Rule& rule : certificates[0].calculus->rules) {
    CAPTURE(rule.name);
    CHECK(std::ranges::any_of(certificates, [&](const Certificate& certificate) {
      return !steps_of(certificate, rule.name).empty();
    }));
  }
}

TEST_CASE("imp: the report's looping store is typed by a finite derivation") {
  const bool shipped = GENERATE(false, true);
  const Checked checked =
      check(shipped ? read_certificate(project_file("examples/imp/cycle-coinductive.cert.xml"), {})
                    : looping_store());
  CHECK(steps_of(*checked, "Co_Hypothesis").size() == 1);
  const Step cores = checked->steps[steps_of(*checked, "T_Cores").at(0)];
  CHECK_THAT((Printer{*checked->calculus, checked->terms}.conclusion(cores)),
             Contains("cores(⟨ 0↦λx.bind([l = 0], λy.ground(y)) ⟩, [l = 0], [l : []])"));
}

TEST_CASE("imp: a circular proof that skips the guard is refused") {
  const Certificate honest = looping_store();
  const StepId hypothesis = steps_of(honest, "Co_Hypothesis").at(0);
  const StepId cores = steps_of(honest, "T_Cores").at(0);
  const auto refusal = [&](const char* rule, const std::function<void(Draft&)>& alter) {
    return rejection(forge(honest, rule, [&](Draft& step, Terms& /*terms*/) { alter(step); }));
  };

  SECTION("the claim rests on the hypothesis itself") {
    const Error error = refusal("Cotyped_Run", [&](Draft& step) { step.premises[2] = hypothesis; });
    CHECK(error.rule == "Cotyped_Run");
    CHECK_THAT(error.what(), Contains("premise 3"));
  }
  SECTION("the hypothesis is used where no rule introduced it") {
    const Error error = refusal("T_Cores", [&](Draft& step) {
      step.rule = honest.calculus->rule("Co_Hypothesis");
      step.premises.clear();
    });
    CHECK(error.rule == "Co_Hypothesis");
    CHECK_THAT(error.what(), Contains("side condition 1"));
  }
  SECTION("the rule that introduces none discharges it") {
    const Error error = refusal(
        "T_Cores", [&](Draft& step) { step.rule = honest.calculus->rule("T_Cores_Acyclic"); });
    CHECK(error.rule == "T_Cores_Acyclic");
    CHECK_THAT(error.what(), Contains("premise 2"));
  }
  SECTION("a premise points ahead to the conclusion") {
    CHECK(refusal("T_Cobind", [&](Draft& step) { step.premises[0] = cores; }).rule == "T_Cobind");
  }
}

TEST_CASE("imp: the claim of a run cannot mix its parts") {
  const Certificate honest =
      run_imp("let a = [l = ς(x) x] in [m = ς(x) a, n = ς(x) a]").certificate;
  const StepId other_result = steps_of(honest, "Res_Obj").at(0);
  const Error error = rejection(forge(honest, "Typed_Run", [&](Draft& step, Terms& /*terms*/) {
    REQUIRE(step.premises[3] != other_result);
    step.premises[3] = other_result;
  }));
  CHECK(error.rule == "Typed_Run");
  CHECK_THAT(error.what(), Contains("premise 4"));
}

}  // namespace
}  // namespace typecert::test
