// Runs each input that a fuzzer once failed on. They are in findings/TARGET/.
#include <catch2/catch.hpp>

#include "checker/text/text.hpp"
#include "tests/fuzz/targets.hpp"
#include "tests/support/folder.hpp"

namespace typecert::fuzz {
namespace {

namespace fs = std::filesystem;

TEST_CASE("each target passes a valid input, and each of its findings") {
  const std::map<std::string, std::string> valid = {{"xml", "frozen/imp-1/store-types.cert.xml"},
                                                    {"binary", "frozen/stlc-1/run.cert"},
                                                    {"rules", "support/toy.rules"},
                                                    {"rich", "../examples/fsub/fsub.rules"},
                                                    {"goal", "fuzz/seeds/hints.goal"},
                                                    {"display", "fuzz/seeds/every_form.txt"},
                                                    {"script", "fuzz/seeds/uses.sml"},
                                                    {"mlb", "fuzz/seeds/every_form.mlb"},
                                                    {"cm", "fuzz/seeds/every_form.cm"},
                                                    {"stlc", "frozen/programs/sample.stlc"},
                                                    {"miniml", "frozen/programs/sample.mml"},
                                                    {"imp", "frozen/programs/sample.imp"},
                                                    {"sml", "frozen/programs/sample.sml"}};
  for (const auto& target : targets()) {
    std::vector<fs::path> inputs = {test::project_file("tests/" + valid.at(target.first))};
    const fs::path findings = test::project_file("tests/fuzz/findings/" + target.first);
    if (exists(findings)) inputs.insert(inputs.end(), fs::directory_iterator(findings), {});
    for (const fs::path& input : inputs) {
      INFO(input);
      CHECK_NOTHROW(target.second(read_bytes(input)));
    }
  }
}

}  // namespace
}  // namespace typecert::fuzz
