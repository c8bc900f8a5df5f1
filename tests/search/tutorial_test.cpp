// Runs the commands of the manual's pages, and compares what they print with what the pages show.
#include <catch2/catch.hpp>
#include <fstream>

#include "tests/support/folder.hpp"
#include "tests/support/process.hpp"

namespace typecert::test {
namespace {

struct Exchange {
  std::string command;
  std::vector<std::string> output = {};
};

/// In a `console` block, "$ " starts a command, "> " continues it, and the rest is its output.
std::vector<Exchange> exchanges(const std::string& page) {
  std::ifstream in(project_file(page));
  std::vector<Exchange> found;
  bool inside = false;
  for (std::string line; std::getline(in, line);) {
    if (line.starts_with("```")) {
      inside = line == "```console";
    } else if (inside && line.starts_with("$ ")) {
      found.push_back({line.substr(2) + "\n"});
    } else if (inside && line.starts_with(">")) {
      found.back().command += line.substr(std::min<std::size_t>(2, line.size())) + "\n";
    } else if (inside) {
      found.back().output.push_back(line);
    }
  }
  return found;
}

TEST_CASE("the manual's commands do what it says") {
  const std::string page = GENERATE("docs/tutorial.md", "docs/reading-derivations.md");
  const TempFolder folder;
  std::filesystem::copy(project_file("examples"), folder / "examples",
                        std::filesystem::copy_options::recursive);
  const std::vector<Exchange> session = exchanges(page);
  REQUIRE(session.size() > 3);
  for (const Exchange& exchange : session) {
    const Ran ran = shell("exec 2>&1\n" + exchange.command, {folder.path()});
    INFO(exchange.command << ran.out);
    const bool fails = !exchange.output.empty() && exchange.output[0].starts_with("error:");
    CHECK((ran.status != 0) == fails);
    // A page may leave lines out, but those that it shows must come, and in order.
    std::size_t at = 0;
    for (const std::string& line : exchange.output) {
      INFO(line);
      at = ("\n" + ran.out).find("\n" + line + "\n", at);
      REQUIRE(at != std::string::npos);
    }
  }
}

}  // namespace
}  // namespace typecert::test
