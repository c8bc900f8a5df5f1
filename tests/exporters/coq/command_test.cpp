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

}  // namespace
}  // namespace typecert::test
