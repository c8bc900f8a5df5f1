#include "tests/mutation/dishonest/search.hpp"

#include <algorithm>
#include <catch2/catch.hpp>

namespace typecert::mutation {

using Reasons = std::map<std::string, std::string>;

TEST_CASE("the dishonest producer finds the faults of version 1, and audit refuses each") {
  const std::vector<std::string> faults = {"that nothing declares", std::string(ill_typed),
                                           "types a closure otherwise",
                                           "a representation that the program does not give it"};
  Findings findings;
  const auto is_found = [&](const std::string& fault) {
    return std::ranges::any_of(findings.derivable, [&](const auto& found) {
      return found.first.find(fault) != std::string::npos;
    });
  };
  for (std::uint64_t round = 0; round < 2000 && !std::ranges::all_of(faults, is_found); ++round)
    search_round(1, round, findings);
  for (const std::string& fault : faults) {
    CAPTURE(fault);
    CHECK(is_found(fault));
  }
  CHECK(findings.passed == Reasons{});
}

TEST_CASE("the dishonest producer derives no false claim by version 2") {
  Findings findings;
  for (std::uint64_t round = 0; round < 42; ++round) search_round(2, round, findings);
  CHECK(findings.derived > 100);
  CHECK(findings.derivable == Reasons{});
  CHECK(findings.passed == Reasons{});
}

}  // namespace typecert::mutation
