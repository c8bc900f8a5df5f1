// Display files.
#include "tests/show/subject.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;

Ran guided(const std::string& goal, const std::string& declarations, const Words& words = {}) {
  const Subject subject(goal);
  subject.folder().write("display.txt", "display awkward version 1\n" + declarations);
  return subject.show(words);
}

TEST_CASE("forms apply in order, and only if their ways do") {
  const std::string forms = R"forms(
    judgment grows "{1} and {2}"
    show tree | Leaf "leaf" | Fork(Leaf, Leaf) "pair" | Fork(t, t) "twice {t}" level 3
    show numbers | n :: _ where n * n = square "{this/odd} ({square})"
    show numbers as odd | [n] "{n}" | n :: rest where n != 3 "{n} > {...rest/odd}")forms";
  CHECK(guided("grows(2)", forms).out ==
        "#2 Grow  2 > 1 (4) and twice pair\n"
        "└ #1 Grow  1 (1) and pair\n"
        "  └ #0 Seed  [] and leaf\n");
  CHECK_THAT(guided("grows(4)", forms).out, Contains("[4, 3, 2 > 1 (4)] and twice (twice ("));
  CHECK_THAT(guided("grows(2)", forms, {"--plain"}).out, Contains("grows(2, [2, 1], Fork("));
}

TEST_CASE("splicing makes a list, but keeps a shared step") {
  CHECK(guided("store(2)", "splice store", {"--depth", "1"}).out ==
        "#4 Cells  store(2)\n"
        "├ #0 Cell  cell(2, Boxed(Pointer(1)), \"<b>ref\")\n"
        "└ #1 Cell  cell(1, Boxed(Pointer(2)), \"<b>ref\")\n");
  CHECK(lines(guided("twice(100)", "splice twice").out).size() < 300);
}

TEST_CASE("a form that shows a term within itself does not hang") {
  const Subject subject("grows(2)");
  subject.folder().write("display.txt", R"(display awkward version 1
    show tree | Fork(a, b) where Fork(a, b) = same "<{same}{same}>")");
  CHECK(subject.show().status == 0);
  for (const char* target : {"latex", "html"})
    CHECK(subject.command({"export", "c.cert.xml", "--to", target, "-o", "out"}).status == 0);
}

TEST_CASE("a fault in a display file has its place") {
  const auto [declarations, message] = GENERATE(table<std::string, std::string>({
      {"fold grows", "expected a declaration"},
      {"show forest | Leaf \"\"", "forest"},
      {"show tree | t \"{t}\"", "must start with a constructor"},
      {"show numbers | n + 1 :: _ \"\"", "cannot compute"},
      {"show numbers | n :: _ where m > n \"\"", "no value yet"},
      {"show tree | Fork(a, _) \"{b}\"", "no variable 'b'"},
      {"show tree | Fork(a, _) \"{a}\" key b", "no variable 'b'"},
      {"show tree | Fork(a, _) \"{a:f}\"", "only a number"},
      {"show tree | Fork(a, _) \"{a\"", "placeholder"},
      {"show tree | Fork(a, _) \"{a/flat}\"", "there is no 'show tree as flat'"},
      {"show tree | Leaf \"{this}\"", "'this' can only"},
      {"show tree as w | Leaf where Fork(Leaf, Leaf) = t \"{t/w}\"", "is computed"},
      {"find tree Fork(a, _)", "only numbers"},
      {"show tree | Leaf \"\" find tree Leaf", "must come before"},
      {"library Grow(1)", "too large"},
      {"judgment twice \"{1}\"", "no such argument"},
  }));
  const Ran ran = guided("twice(1)", declarations);
  CHECK(ran.status == 2);
  CHECK_THAT(ran.err, Contains("display.txt:2:") && Contains(message));
}

TEST_CASE("a rich rule file is shown in its author's words") {
  const TempFolder folder;
  const std::string rules = " --rules " + project_file("examples/fj/fj.rules");
  const Ran ran = shell("typecert derive @" + project_file("examples/fj/pair.goal") + " -o c.cert" +
                            rules + "\ntypecert show c.cert --conditions" + rules,
                        {folder.path()});
  CHECK_THAT(ran.out, Contains("T-Class  class A extends Object {} OK") && Contains("[] ++ []"));
}

TEST_CASE("a display file for another calculus is ignored") {
  const Subject subject("twice(0)");
  subject.folder().write("display.txt", "display other version 1\nsplice absent");
  CHECK(subject.show().out == "#0 Once  twice(0)\n");
}

}  // namespace
}  // namespace typecert::test
