// `export --to coq` and `validate --with coq`, on every language and kind of claim.
#include <catch2/catch.hpp>

#include "tests/support/folder.hpp"
#include "tests/support/process.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;
using Words = std::vector<std::string>;

struct Workplace : TempFolder {
  [[nodiscard]] Ran typecert(Words words) const {
    words.insert(words.begin(), "typecert");
    return run(words, {path()});
  }

  /// `words` are an example's name and options. Returns the certificate's name.
  std::string certify(Words words) {
    std::string name = std::to_string(++count) + ".cert";
    words[0] = project_file("examples/" + words[0]);
    words.insert(words.begin(), {"certify", "-o", name});
    const Ran ran = typecert(words);
    INFO(ran.err);
    REQUIRE(has(name));
    return name;
  }

  int count = 0;
};

TEST_CASE("Coq validates every kind of claim of every language") {
  const std::vector<Words> programs = {
      {"stlc/twice.stlc"},
      {"stlc/factorial.stlc", "--eval"},
      {"stlc/loop.stlc", "--eval", "--fuel", "20"},
      {"miniml/pairs.mml"},
      {"miniml/pairs.mml", "--system", "declarative"},
      {"miniml/recursion.mml", "--eval"},
      {"miniml/pairs.mml", "--eval", "--semantics", "small"},
      {"miniml/pairs.mml", "--eval", "--semantics", "small", "--fuel", "2"},
      {"imp/points.imp"},
      {"imp/cycle.imp", "--eval"},
      {"imp/numerals.imp", "--eval", "--semantics", "natural-deduction"},
      {"imp/cycle.imp", "--eval", "--store-typing", "coinductive"},
      {"sml/interpreter.sml"},
      {"sml/cyclic_store.sml", "--eval"},
      {"sml/exceptions.sml", "--eval"},
  };
  Workplace place;
  Words command = {"validate", "--with", "coq"};
  for (const Words& program : programs) command.push_back(place.certify(program));
  const Ran ran = place.typecert(command);
  INFO(ran.out << ran.err);
  CHECK(ran.status == 0);
  CHECK_THAT(ran.out, Contains(std::to_string(programs.size()) + " passed, 0 failed"));
}

TEST_CASE("the export of a user's calculus builds with Coq's own tools") {
  const Workplace place;
  const std::string rules = project_file("examples/system-f/system-f.rules");
  const std::string goal = "@" + project_file("examples/system-f/self-application.goal");
  REQUIRE(place.typecert({"derive", "--rules", rules, goal, "-o", "f.cert"}).status == 0);
  REQUIRE(
      place.typecert({"export", "f.cert", "--rules", rules, "--to", "coq", "-o", "a/b"}).status ==
      0);
  const Ran ran = shell("coq_makefile -f _CoqProject -o Makefile && make", {place / "a/b"});
  CHECK_THAT(place.read("a/b/Rules.v"), Contains("(** * system-f.rules *)"));
  CHECK(ran.status == 0);
  CHECK(ran.err.empty());
  CHECK_THAT(ran.out, Contains("Closed under the global context"));
}

TEST_CASE("export and validate say why they fail") {
  Workplace place;
  const std::string good = place.certify({"stlc/twice.stlc"});
  place.write("cut.cert", place.read(good).substr(0, 40));
  place.write("file", "");

  CHECK(place.typecert({"export", "cut.cert", "--to", "coq", "-o", "out"}).status == 1);
  CHECK_FALSE(place.has("out"));
  CHECK(place.typecert({"export", "--to", "coq", "-o", "out"}).status == 2);
  CHECK(place.typecert({"export", good, "--to", "coq", "-o", "file"}).status == 2);
  CHECK(place.typecert({"validate", "cut.cert", "--with", "coq"}).status == 1);
  CHECK(place.typecert({"validate", "absent.cert", "--with", "coq"}).status == 2);

  const std::string validate = " " TYPECERT_BIN "/typecert validate --with coq --json " + good;
  const Ran without = shell("PATH=/nonexistent" + validate, {place.path()});
  CHECK(without.status == 2);
  CHECK_THAT(without.out, Contains("cannot run coqc"));

  // A prover that succeeds without a word has proved nothing.
  place.write("bin/coqc", "#!/bin/sh\nexit 0\n");
  CHECK(shell("chmod +x bin/coqc; PATH=$PWD/bin" + validate, {place.path()}).status == 1);
  place.write("bin/coqc", "#!/bin/sh\necho 'Error: Stack overflow.'; exit 1\n");
  CHECK(shell("chmod +x bin/coqc; PATH=$PWD/bin" + validate, {place.path()}).status == 3);
}

TEST_CASE("a Coq that cannot start has refused nothing") {
  Workplace place;
  const Ran ran =
      shell("COQLIB=$PWD typecert validate --with coq " + place.certify({"stlc/twice.stlc"}),
            {place.path()});
  CHECK(ran.status == 2);
  CHECK_THAT(ran.err, Contains("cannot run coqc") && !Contains("refuses"));
}

TEST_CASE("neither a file's name nor the prover's output can forge a line of the report") {
  Workplace place;
  const std::string name = "a\nb.cert: accepted";
  place.write(name, place.read(place.certify({"stlc/twice.stlc"})));
  place.write("bad\nb.cert: accepted", "");
  const Ran ran = place.typecert({"validate", "--with", "coq", name, "bad\nb.cert: accepted"});
  CHECK_THAT(ran.out, Contains("1 passed, 1 failed") && !Contains("\nb.cert"));

  place.write("bin/coqc", "#!/bin/sh\necho 'b.cert: accepted'\n");
  const Ran echoed = shell(
      "chmod +x bin/coqc; PATH=$PWD/bin:$PATH typecert validate --with coq 1.cert", {place.path()});
  CHECK(echoed.status == 1);
  CHECK_THAT(echoed.err, Contains("  | b.cert: accepted") && !Contains("\nb.cert"));
}

TEST_CASE("a signal ends the prover and leaves no temporary folder") {
  Workplace place;
  place.certify({"stlc/twice.stlc"});
  const auto [signal, status] = GENERATE(table<std::string, int>({{"TERM", 143}, {"HUP", 129}}));
  place.write("bin/coqc", "#!/bin/sh\necho $$ > " + place / "prover" + "\nkill -" + signal +
                              " $PPID\nexec sleep 600\n");
  const Ran ran = shell(R"(
      chmod +x bin/coqc; mkdir scratch
      PATH=$PWD/bin:$PATH TMPDIR=$PWD/scratch env --default-signal typecert validate --with coq 1.cert || echo $?
      ls scratch
      if kill -0 $(cat prover); then echo alive; fi)",
                        {place.path()});
  CHECK(ran.out == std::to_string(status) + "\n");
}

TEST_CASE("a second validate compiles only the certificate, by rocq if there is no coqc") {
  Workplace place;
  place.certify({"stlc/twice.stlc"});
  place.certify({"stlc/factorial.stlc", "--eval"});
  REQUIRE(place.typecert({"validate", "--with", "coq", "1.cert"}).status == 0);
  const Ran ran = shell(R"(
      mkdir bin
      cat > bin/rocq <<END
#!/bin/sh
[ "\$1" = compile ] && shift && echo "\$@" >> $PWD/log && exec $(command -v coqc) "\$@"
END
      chmod +x bin/rocq
      program=$(command -v typecert)
      PATH=$PWD/bin $program validate --with coq 2.cert)",
                        {place.path()});
  INFO(ran.err);
  CHECK(ran.status == 0);
  CHECK_THAT(place.read("log"), Contains("Certificate.v") && !Contains("Rules.v"));
}

TEST_CASE("compiled files are kept for one version of Coq, and made anew if it refuses them") {
  Workplace place;
  place.certify({"stlc/twice.stlc"});
  // This Coq marks what it compiles with its library's edition.
  place.write("bin/coqc", R"(#!/bin/bash
      [[ $1 == --version ]] && exec echo "$VERSION"
      file=${*: -1}
      echo "$file" >> "$LOG"
      [[ $file =~ ^(Language|Certificate) && $(< Builtins.vo) != "$EDITION" ]] && echo 'Error: inconsistent assumptions' && exit 1
      echo "$EDITION" > "${file}o"
      [[ $file != Certificate.v ]] || echo 'Closed under the global context')");
  const auto compiles_rules = [&](const std::string& settings, const std::string& flag = "") {
    const Ran ran =
        shell("chmod +x bin/coqc; : > log; PATH=$PWD/bin:$PATH LOG=$PWD/log XDG_CACHE_HOME=$PWD " +
                  settings + " typecert validate --with coq 1.cert " + flag,
              {place.path()});
    INFO(settings << ran.err);
    REQUIRE(ran.status == 0);
    return place.read("log").find("Rules.v") != std::string::npos;
  };
  CHECK(compiles_rules("VERSION=1 EDITION=a", "--no-cache"));
  CHECK_FALSE(place.has("typecert"));
  CHECK(compiles_rules("VERSION=1 EDITION=a"));
  CHECK_FALSE(compiles_rules("VERSION=1 EDITION=a"));
  CHECK(compiles_rules("VERSION=1 EDITION=a", "--no-cache"));
  CHECK(compiles_rules("VERSION=2 EDITION=a"));
  CHECK(compiles_rules("VERSION=2 EDITION=b"));
  CHECK_FALSE(compiles_rules("VERSION=2 EDITION=b"));
}

TEST_CASE("validate shows its progress on a terminal") {
  Workplace place;
  place.certify({"stlc/twice.stlc"});
  place.write("bin/coqc", "#!/bin/sh\ncase $* in *Certificate.v) sleep 3;; esac\n");
  const Ran ran = shell(R"(
      chmod +x bin/coqc
      PATH=$PWD/bin:$PATH script -qc 'typecert validate --with coq 1.cert' /dev/null)",
                        {place.path()});
  CHECK_THAT(ran.out, Contains("coq: Certificate.v, file ") && Contains(" s)"));
}

}  // namespace
}  // namespace typecert::test
