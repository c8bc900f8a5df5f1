// Runs the commands of the manual's pages, and compares what they print with what the pages show.
#include <catch2/catch.hpp>
#include <fstream>
#include <set>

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

/// Gives the commands to one shell, as a reader would, and compares what each prints.
void follow(const std::string& page, const TempFolder& checkout, bool each_in_a_subshell) {
  const std::string mark = "\n@status ";
  const std::vector<Exchange> session = exchanges(page);
  REQUIRE(session.size() > 3);
  const TempFolder scratch;
  std::string script = "set +e\nexec 2>&1\nexport TMPDIR='" + scratch.path().string() + "'\n";
  for (const Exchange& exchange : session) {
    script += each_in_a_subshell ? "(" + exchange.command + ")\n" : exchange.command;
    script += "echo \"" + mark + "$?\"\n";
  }
  const std::string printed = shell(script, {checkout.path()}).out;
  std::size_t from = 0;
  for (const Exchange& exchange : session) {
    const std::size_t end = printed.find(mark, from);
    const std::string output = "\n" + printed.substr(from, end - from);
    INFO(exchange.command << output);
    REQUIRE(end != std::string::npos);
    const bool fails =
        !exchange.output.empty() && exchange.output[0].find("error:") != std::string::npos;
    CHECK((printed[end + mark.size()] != '0') == fails);
    // A page may leave lines out, but those that it shows must come, and in order.
    std::size_t at = 0;
    for (const std::string& line : exchange.output) {
      INFO(line);
      at = output.find("\n" + line + "\n", at);
      REQUIRE(at++ != std::string::npos);
    }
    from = printed.find('\n', end + mark.size()) + 1;
  }
}

std::set<std::filesystem::path> files_in(const TempFolder& folder) {
  using Walk = std::filesystem::recursive_directory_iterator;
  return {Walk(folder.path()), Walk()};
}

struct Checkout {
  Checkout() {
    std::filesystem::copy(project_file("examples"), folder / "examples",
                          std::filesystem::copy_options::recursive);
  }
  TempFolder folder;
};

TEST_CASE_METHOD(Checkout, "the pages for authors work as written, and leave the checkout alone") {
  const auto before = files_in(folder);
  follow(GENERATE("docs/tutorial.md", "docs/authoring.md", "docs/deriving.md"), folder, false);
  CHECK(files_in(folder) == before);
}

TEST_CASE("the first steps work as written") { follow("docs/first-steps.md", TempFolder(), false); }

TEST_CASE_METHOD(Checkout, "the commands for reading derivations do what their page says") {
  follow("docs/reading-derivations.md", folder, true);
}

}  // namespace
}  // namespace typecert::test
