// Exports, runs pdflatex, and reads the pages back with pdftotext.
#include <algorithm>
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
std::string compile(const TempFolder& folder) {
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

std::string typeset(const TempFolder& folder, Words input) {
  input.insert(input.begin(), {"export", "--to", "latex", "-o", "."});
  typecert(folder, input);
  return compile(folder);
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
  CHECK_THAT(typeset(folder, {"c.cert", "--full"}),
             Contains("Γ1≡∅,first:Int,second:Bool") && Contains("Γ1⊢first:Int") &&
                 Contains("lookup(Γ1,first)=Found(Int)") && Contains("Γ⊢e1:a→bΓ⊢e2:a"));
}

TEST_CASE("a program's default is its own derivation, as it was written") {
  const TempFolder folder;
  folder.write("p.sml", "val xs = map (fn x => x + 1) [1, 2]\nval () = print \"a\"\n");
  typecert(folder, {"certify", "p.sml", "-o", "c.cert"});
  const std::string text = typeset(folder, {"c.cert"});
  CHECK_THAT(text, Contains("x+1:int") && Contains("print:string→unit") &&
                       Contains("(thelibrary)") && !Contains("Functions"));
  CHECK(std::ranges::count(text, '\f') <= 2);
  CHECK_THAT(typeset(folder, {"c.cert", "--at", "1:24"}),
             Contains("x+1:int") && !Contains("print") && !Contains("Claims"));
}

TEST_CASE("a paper inputs the macros, and its overrides outlast an export") {
  const TempFolder folder;
  folder.write("p.stlc", "λx:Int. x");
  typecert(folder, {"certify", "p.stlc", "-o", "c.cert"});
  const Words again = {"export", "c.cert", "--to", "latex", "-o", "stlc"};
  typecert(folder, again);
  typecert(folder, {"export", "--rules", project_file("examples/system-f/system-f.rules"), "--to",
                    "latex", "-o", "other"});
  folder.write("main.tex", R"(\documentclass{article}
    \newcommand{\infer}{}\newcommand{\code}{}
    \input{stlc/rules}\input{other/rules}
    \begin{document}
    \[\stlcRuleTApp\] So \stlcJudgmentHasType{A}{b}{c}. \input{stlc/derivation}
    \end{document})");
  CHECK_THAT(compile(folder),
             Contains("Γ⊢e1:a→b") && Contains("SoA⊢b:c.") && Contains("∅⊢λx:Int.x:Int→Int"));

  folder.write("stlc/overrides.tex", R"(\tcset{\to}{\supset}\tcset{Int}{N}\tcset{e}{M}
    \renewcommand{\stlcJudgmentHasType}[3]{\ensuremath{#2\in#3[#1]}})");
  typecert(folder, again);
  CHECK_THAT(compile(folder),
             Contains("M1∈a⊃b[Γ]") && Contains("Sob∈c[A].") && Contains("λx:N.x∈N⊃N[∅]"));
}

TEST_CASE("names that TeX would confuse get macros of their own") {
  const TempFolder folder;
  folder.write("n.rules", R"(calculus n version 1
    judgment wide(in int, in int, in int, in int, in int, in int, in int, in int, in int, in int)
    rule --- A_b wide(1, 2, 3, 4, 5, 6, 7, 8, 9, 10)
    rule --- AB wide(1, 2, 3, 4, 5, 6, 7, 8, 9, 20))");
  CHECK_THAT(typeset(folder, {"--rules", "n.rules"}), Contains("9,10)") && Contains("9,20)"));
}

TEST_CASE("every built-in calculus is typeset with known symbols") {
  for (const auto& entry : std::filesystem::directory_iterator(project_file("schemas"))) {
    if (!entry.is_directory()) continue;
    INFO(entry.path());
    const TempFolder folder;
    CHECK_THAT(typeset(folder, {"--rules", entry.path() / "main.rules"}), Contains("Rules"));
    CHECK((folder.read("rules.tex") + folder.read("figures.tex")).find("\\tcunicode{") ==
          std::string::npos);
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
  CHECK((folder.read("rules.tex") + folder.read("figures.tex")).find("\\tcunicode{") ==
        std::string::npos);
}

TEST_CASE("users' text stays text") {
  const TempFolder folder;
  SECTION("in strings and rule files") {
    Words input = derived(folder, "@" + project_file("tests/show/says.goal"));
    input.emplace_back("--full");
    CHECK_THAT(typeset(folder, input), Contains("\\input{absent}") && Contains("\\end{document}") &&
                                           Contains("</script><script>alert(1)</script>") &&
                                           Contains("^^5cinput") && Contains("2603") &&
                                           Contains("Rules"));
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
  const std::size_t small = folder.read("derivation.tex").size();
  Words larger = derived(folder, judgment + "(1500)");
  larger.insert(larger.begin(), {"export", "--to", "latex", "-o", "."});
  typecert(folder, larger);
  CHECK(folder.read("derivation.tex").size() < 13 * small);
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
