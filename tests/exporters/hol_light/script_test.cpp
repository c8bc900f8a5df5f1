// What can be told of a script, and of a prover's verdicts, without the prover.
#include <catch2/catch.hpp>
#include <sstream>

#include "checker/rules/loader.hpp"
#include "exporters/hol_light/hol_light.hpp"
#include "src/provers/hol_light.hpp"
#include "tests/exporters/hol_light/samples.hpp"
#include "tests/support/folder.hpp"

namespace typecert::test {
namespace {

std::string script(const Certificate& certificate) {
  return export_hol_light(certificate).at("main.ml");
}

TEST_CASE("a HOL Light script grows linearly with the certificate") {
  const std::size_t fixed = script(weighing(0, 0)).size();
  const std::size_t small = script(weighing(1000, 1000)).size() - fixed;
  CHECK(script(weighing(10'000, 10'000)).size() - fixed < 13 * small);
}

TEST_CASE("users' text is in a HOL Light script only as a comment that it cannot leave") {
  const Certificate hostile = hostile_strings();
  CHECK_THAT(hol_light_batch({&hostile}), !Catch::Contains("exit 0"));
  std::istringstream lines(script(hostile));
  std::size_t shown = 0;
  for (std::string line; std::getline(lines, line);) {
    if (line.find("exit 0") == std::string::npos) continue;
    ++shown;
    CHECK(line.starts_with("; "));
    CHECK(line.find_first_of("\"\\`") == std::string::npos);
  }
  CHECK(shown > 0);
}

TEST_CASE("a HOL Light script has the comments of its rule file, in their order") {
  const std::string text = export_hol_light_rules(*builtin_calculus("imp", 1)).at("main.ml");
  const std::size_t function = text.find("because they increase.\n  (location_before ");
  CHECK(function != std::string::npos);
  CHECK(text.find("; === typing.rules ===") < text.find("(Val_Sub "));
  CHECK(text.find("(Val_Sub ") < function);
}

TEST_CASE("a batch holds each calculus once") {
  const Certificate first = weighing(1, 1);
  const Certificate second = hostile_strings();
  const std::string batch = hol_light_batch({&first, &second});
  const std::size_t found = batch.find(first.calculus->sha256);
  CHECK(found != std::string::npos);
  CHECK(found == batch.rfind(first.calculus->sha256));
}

TEST_CASE("only a written acceptance counts, whatever HOL Light prints and exits with") {
  const TempFolder folder;
  folder.write(hol_light_verdict_file(0), "accepted\nfine");
  folder.write(hol_light_verdict_file(1), "refused\naccepted\n");
  folder.write(hol_light_verdict_file(2), "limit\nno memory");
  folder.write(hol_light_verdict_file(3), "");
  const std::vector<Verdict> verdicts = read_hol_light_verdicts(folder.path(), 5, {0, "Confirmed"});
  std::vector<Status> statuses(verdicts.size());
  std::ranges::transform(verdicts, statuses.begin(), &Verdict::status);
  CHECK(statuses == std::vector{Status::Success, Status::Rejected, Status::Limit,
                                Status::Unavailable, Status::Unavailable});
  CHECK(verdicts[2].output == "no memory");
  CHECK_THAT(verdicts[4].output, Catch::Contains("gave no verdict"));
}

}  // namespace
}  // namespace typecert::test
