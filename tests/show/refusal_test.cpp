// Looking into a certificate that the kernel refuses.
#include <algorithm>
#include <random>

#include "tests/show/subject.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;
using Catch::StartsWith;

constexpr const char* program = "(λx:Int. x + 1)\n  (2 * 3)\n";

TEST_CASE("show goes to the refused step") {
  const Subject subject("p.stlc", program);
  subject.replace("premises=\"4 5\"", "premises=\"4 4\"");
  const std::string xml = subject.folder().read("c.cert.xml");
  const std::string line = std::to_string(lines(xml.substr(0, xml.find("T_Mult"))).size());

  const Ran ran = subject.show();
  CHECK(ran.status == 1);
  CHECK_THAT(ran.out, StartsWith("REFUSED: ") && Contains("p.stlc:2:4") &&
                          Contains("  Γ ⊢ e1 : Int\n  Γ ⊢ e2 : Int    ← this fails\n") &&
                          Contains("#6 T_Mult  ∅ ⊢ 2 * 3 : Int  (REFUSED)\n"
                                   "├ #4 T_NVal  ∅ ⊢ 2 : Int\n"
                                   "└ #4 T_NVal  ∅ ⊢ 2 : Int\n"));
  CHECK_THAT(ran.err, StartsWith("c.cert.xml:" + line + ":") &&
                          Contains("step 6, rule T_Mult: premise 2") && Contains("p.stlc:2:4"));

  for (const Words& words : {Words{"--full"}, {"--step", "0"}, {"--at", "1"}, {"--depth", "0"}}) {
    const Ran other = subject.show(words);
    CHECK(other.status == 1);
    CHECK_THAT(other.out, StartsWith("REFUSED: "));
  }
  const Ran json = subject.show({"--json"});
  CHECK(json.status == 1);
  CHECK_THAT(json.out, Contains(R"("status":1)") && Contains(R"("roots":[6])") &&
                           Contains(R"("line":)" + line) && Contains("this fails"));
}

TEST_CASE("of a refused certificate, only the page is written") {
  const Subject subject("p.stlc", program);
  subject.replace("T_Mult", "T_Plus");
  for (const std::string target : {"html", "latex", "coq", "hol-light"}) {
    const Ran ran = subject.command({"export", "c.cert.xml", "--to", target, "-o", target});
    CHECK(ran.status == 1);
    CHECK(std::filesystem::exists(subject.folder() / target) == (target == "html"));
    if (target != "html" && target != "latex") continue;
    CHECK_THAT(ran.err, Contains("Γ ⊢ e1 + e2 : Int    ← this fails") &&
                            Contains("its premise #5 is ∅ ⊢ 3 : Int") &&
                            Contains("its conclusion is ∅ ⊢ 2 * 3 : Int") &&
                            Contains("p.stlc:2:4"));
  }
}

TEST_CASE("steps of any shape can be shown") {
  const Subject subject("p.stlc", program, {"--eval"});
  const Words original = lines(subject.folder().read("c.cert.xml"));
  std::vector<std::size_t> steps;
  for (std::size_t at = 0; at < original.size(); ++at) {
    if (original[at].starts_with("<step")) steps.push_back(at);
  }
  std::mt19937 random(19);  // NOLINT(cert-msc51-cpp): the same cases on every run
  std::size_t opened = 0;
  for (int round = 0; round < 40; ++round) {
    Words edited = original;
    for (int edit = 0; edit < 3; ++edit) {
      // One step takes the rule, the premises or the conclusion of another.
      const std::string key = Words{" rule=\"", " premises=\"", " conclusion=\""}[random() % 3];
      std::string& to = edited[steps[random() % steps.size()]];
      const std::string& from = original[steps[random() % steps.size()]];
      const auto length = [&](const std::string& in) {
        return in.find('"', in.find(key) + key.size()) - in.find(key);
      };
      if (to.find(key) != std::string::npos && from.find(key) != std::string::npos)
        to.replace(to.find(key), length(to), from.substr(from.find(key), length(from)));
    }
    std::string text;
    for (const std::string& line : edited) text += line + "\n";
    subject.folder().write("c.cert.xml", text);
    const int verdict = subject.command({"check", "c.cert.xml"}).status;
    const Ran shown = subject.show({"--full", "--conditions"});
    INFO(text);
    CHECK(shown.status == verdict);
    CHECK(subject.command({"export", "c.cert.xml", "--to", "html", "-o", "page"}).status ==
          verdict);
    if (shown.out.starts_with("REFUSED")) ++opened;
  }
  CHECK(opened > 15);
}

}  // namespace
}  // namespace typecert::test
