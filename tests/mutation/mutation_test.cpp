// Each line of each built-in rule is held in place by a forgery, and each rule by a program.
// After changing a rule file, run build/tests/bin/pin-forgeries.
#include <catch2/catch.hpp>

#include "checker/rules/loader.hpp"
#include "tests/mutation/pins.hpp"
#include "tests/mutation/search.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/forge.hpp"
#include "tests/support/toy.hpp"

namespace typecert::mutation {
namespace {

std::vector<std::string> accepted(const Pins& pins, Bench& bench) {
  std::vector<std::string> titles;
  for (const Pin& pin : pins.forgeries) {
    if (!bench.objection(pin.forgery)) titles.push_back(pin.title);
  }
  return titles;
}

TEST_CASE("the built-in rules refuse their forgeries, which miss no weakening") {
  for (const auto& calculus : builtin_calculi()) {
    INFO(pin_file(*calculus) + "; see docs/development.md");
    Bench bench(calculus);
    const Pins pins = parse_pins(read_bytes(pin_file(*calculus)), bench);
    CHECK(accepted(pins, bench) == std::vector<std::string>{});
    CHECK(pins.unreadable == std::vector<std::string>{});
    CHECK(unnoticed_by(pins.forgeries, bench) == pins.unnoticed);
    if (!is_superseded(*calculus))
      CHECK(gather_corpus(bench).unused_rules(*calculus) == pins.unused);
  }
}

TEST_CASE("deleting a line from a rule file lets its forgery through") {
  const std::string rules = read_bytes(test::project_file("tests/support/toy.rules"));
  Bench real(test::toy_calculus());
  Corpus corpus;
  corpus.instances.resize(real.calculus().rules.size());
  Mutator mutator(real, corpus);
  Pins pins;
  for (const Weakening& weakening : weakenings(real.calculus())) {
    const auto forgery = find_forgery(weakening, corpus, real, mutator);
    REQUIRE(forgery);
    pins.forgeries.push_back({name_of(real.calculus(), weakening), *forgery});
  }
  const std::string file = print_pins(pins, real);
  CHECK(accepted(parse_pins(file, real), real).empty());
  CHECK(unnoticed_by(pins.forgeries, real).empty());
  CHECK(unnoticed_by({}, real).contains("T_Num side condition 1"));

  const std::vector<std::pair<std::string, std::string>> deletions = {
      {"  where n >= 0\n", "T_Num side condition 1"},
      {"  where lookup(Γ, x) = Found(t)\n", "T_Var side condition 1"},
      {"  has_type(Γ, e, a)\n", "T_App premise 2"},
      {"  has_type(Bind(x, a, Γ), e, b)\n", "T_Lam premise 1"},
  };
  for (const auto& deletion : deletions) {
    Bench edited(test::rules_from(test::replaced(rules, deletion.first, "")));
    CHECK_THAT(accepted(parse_pins(file, edited), edited), Catch::VectorContains(deletion.second));
  }

  // Without its first premise, nothing gives E_Add's m a value.
  CHECK(!would_load(real.calculus(), {real.calculus().rule("E_Add"), true, 0}));
  test::rejection([&] { test::rules_from(test::replaced(rules, "  eval(a, m)\n", "")); });
}

}  // namespace
}  // namespace typecert::mutation
