// Exports, runs pdflatex, and reads the pages back with pdftotext.
#include <catch2/catch.hpp>

#include "tests/support/folder.hpp"
#include "tests/support/process.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;
using Words = std::vector<std::string>;

void typecert(const TempFolder& folder, Words words) {
  words.insert(words.begin(), "typecert");
  const Ran ran = run(words, {folder.path()});
  INFO(ran.err);
  REQUIRE(ran.status == 0);
}

/// The text of the pages, without white space. Everything must fit on them.
std::string typeset(const TempFolder& folder, Words input) {
  input.insert(input.begin(), {"export", "--to", "latex", "-o", "."});
  typecert(folder, input);
  const Ran tex =
      run({"pdflatex", "-interaction=nonstopmode", "-halt-on-error", "main.tex"}, {folder.path()});
  INFO(tex.out);
  REQUIRE(tex.status == 0);
  const std::string log = folder.read("main.log");
  for (const char* fault : {"Overfull", "Missing character", "pdfTeX warning", "LaTeX Warning"}) {
    INFO(fault);
    CHECK(log.find(fault) == std::string::npos);
  }
  std::string text = run({"pdftotext", "-raw", "main.pdf", "-"}, {folder.path()}).out;
  std::erase_if(text, [](char c) { return c == ' ' || c == '\n'; });
  return text;
}

Words derived(const TempFolder& folder, const std::string& goal) {
  const std::string rules = project_file("tests/show/awkward.rules");
  typecert(folder, {"derive", "--rules", rules, goal, "-o", "c.cert"});
  return {"c.cert", "--rules", rules};
}

TEST_CASE("runs of each language are typeset") {
  const auto [program, expected] = GENERATE(table<std::string, std::string>({
      {"examples/stlc/factorial.stlc", "reducesin40stepstothevalue5040"},
      {"examples/miniml/compose.mml", "compose.mml"},
      {"examples/imp/cell.imp", "self.argument"},
      {"examples/sml/cyclic_store.sml", "5isodd"},
  }));
  const TempFolder folder;
  typecert(folder, {"certify", project_file(program), "--eval", "-o", "c.cert"});
  CHECK_THAT(typeset(folder, {"c.cert"}), Contains(expected) && Contains("onlyalabel"));
}

TEST_CASE("a rule is set as a figure, and a long context gets a name") {
  const TempFolder folder;
  folder.write("p.stlc", "λfirst:Int. λsecond:Bool. first");
  typecert(folder, {"certify", "p.stlc", "-o", "c.cert"});
  CHECK_THAT(typeset(folder, {"c.cert"}),
             Contains("Γ1≡∅,first:Int,second:Bool") && Contains("Γ1⊢first:Int") &&
                 Contains("lookup(Γ1,first)=Found(Int)") && Contains("Γ⊢e1:a→bΓ⊢e2:a"));
}

TEST_CASE("every built-in calculus is typeset with known symbols") {
  for (const auto& entry : std::filesystem::directory_iterator(project_file("schemas"))) {
    if (!entry.is_directory()) continue;
    INFO(entry.path());
    const TempFolder folder;
    CHECK_THAT(typeset(folder, {"--rules", entry.path() / "main.rules"}), Contains("Rules"));
    CHECK(folder.read("main.tex").find("\\unicode{") == std::string::npos);
  }
}

TEST_CASE("every symbol in the table can be typeset") {
  const TempFolder folder;
  const std::string symbols =
      shell("tail -n +2 symbols.tex | tr -s ' \\n' '\\n' | sed -n 'p;n' | tr '\\n' ' '",
            {project_file("exporters/latex/tex")})
          .out;
  REQUIRE_THAT(symbols, Contains("⊢ ⊣"));
  folder.write("s.rules", "calculus s version 1 sort s = S \"" + symbols + "\"");
  CHECK_THAT(typeset(folder, {"--rules", "s.rules"}), Contains("⊢⊣"));
  CHECK(folder.read("main.tex").find("\\unicode{") == std::string::npos);
}

TEST_CASE("users' text stays text") {
  const TempFolder folder;
  SECTION("in strings and rule files") {
    CHECK_THAT(typeset(folder, derived(folder, "@" + project_file("tests/show/says.goal"))),
               Contains("\\input{absent}") && Contains("\\end{document}") &&
                   Contains("</script><script>alert(1)</script>") && Contains("^^5cinput") &&
                   Contains("2603") && Contains("Rules"));
  }
  SECTION("in comments and file names") {
    const std::string name = "\\input{absent}%$#&~.stlc";
    folder.write(name,
                 "1 (* \\input{absent} } ^^M \\end{document} " + std::string(5000, '%') + " *)");
    typecert(folder, {"certify", name, "-o", "c.cert"});
    CHECK_THAT(typeset(folder, {"c.cert"}),
               Contains(name) && Contains("(*\\input{absent}}^^M\\end{document}%%%"));
  }
}

TEST_CASE("large derivations and terms are split, and the text grows linearly") {
  const std::string judgment = GENERATE("grows", "twice");
  const TempFolder folder;
  CHECK_THAT(typeset(folder, derived(folder, judgment + "(150)")), Contains("D10"));
  const std::size_t small = folder.read("main.tex").size();
  Words larger = derived(folder, judgment + "(1500)");
  larger.insert(larger.begin(), {"export", "--to", "latex", "-o", "."});
  typecert(folder, larger);
  CHECK(folder.read("main.tex").size() < 13 * small);
}

TEST_CASE("a long number or name is broken across lines") {
  const TempFolder folder;
  const std::string name(3000, 'x');
  folder.write("p.stlc", "(λ" + name + ":Int. " + name + ") " + std::string(9000, '7'));
  typecert(folder, {"certify", "p.stlc", "-o", "c.cert"});
  CHECK_THAT(typeset(folder, {"c.cert"}), Contains(std::string(500, '7')));
}

}  // namespace
}  // namespace typecert::test
