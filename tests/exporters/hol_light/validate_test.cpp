// `typecert validate --with hol-light`, as a user runs it.
#include <catch2/catch.hpp>

#include "tests/support/folder.hpp"
#include "tests/support/process.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;
using Words = std::vector<std::string>;

struct Program {
  Words files;  ///< From the project's root.
  Words flags;
  std::string claims;  ///< Part of how the furthest claim prints.
};

std::string certify(const TempFolder& folder, const std::string& name, const Program& program) {
  Words command = {"typecert", "certify", "-o", folder / name};
  for (const std::string& file : program.files) command.push_back(project_file(file));
  command.insert(command.end(), program.flags.begin(), program.flags.end());
  const Ran ran = run(command);
  INFO(ran.err);
  REQUIRE(ran.status == 0);
  return folder / name;
}

std::vector<Program> programs() {
  const std::string routes = "examples/sml/routes/";
  const std::string interpreter = "examples/sml/interpreter.sml";
  return {
      {{"examples/stlc/factorial.stlc"}, {"--eval"}, "5040"},
      {{"examples/miniml/recursion.mml"}, {"--eval", "--semantics", "big"}, "evaluates to"},
      {{"examples/miniml/pairs.mml"}, {"--eval", "--semantics", "small"}, "reduces in"},
      {{"examples/miniml/compose.mml"}, {"--system", "declarative"}, "Damas-Milner"},
      {{"examples/imp/cycle.imp"}, {"--eval", "--store-typing", "store-types"}, "store"},
      {{"examples/imp/points.imp"}, {"--eval", "--store-typing", "coinductive"}, "coinductively"},
      {{"examples/imp/points.imp"}, {"--eval", "--semantics", "natural-deduction"}, "store"},
      {{"examples/sml/cyclic_store.sml"}, {"--eval"}, "the store are well typed"},
      {{"examples/sml/exceptions.sml"}, {"--eval"}, "the store are well typed"},
      {{"examples/sml/references.sml"}, {"--eval"}, "the store are well typed"},
      {{"tests/exporters/hol_light/awkward.sml"}, {"--eval"}, "the store are well typed"},
      {{routes + "collections.sig", routes + "tree_map.sml", routes + "leftist_heap.sml",
        routes + "shortest_paths.sml", routes + "main.sml"},
       {"--eval"},
       "the store are well typed"},
      // Over a thousand lines. Each copy makes new type names, so they share few steps.
      {{interpreter, interpreter, interpreter}, {}, "elaborates to"}};
}

TEST_CASE("HOL Light proves typing, evaluation and store typing in every language") {
  const TempFolder folder;
  const std::vector<Program> all = programs();
  Words command = {"typecert", "validate", "--with", "hol-light"};
  for (std::size_t n = 0; n < all.size(); ++n) {
    command.push_back(certify(folder, std::to_string(n) + ".cert", all[n]));
  }
  const Ran ran = run(command);
  INFO(ran.err);
  CHECK(ran.status == 0);
  CHECK_THAT(ran.out, Contains(std::to_string(all.size()) + " passed, 0 failed"));
  for (std::size_t n = 0; n < all.size(); ++n) {
    const std::size_t start = ran.out.find(folder / (std::to_string(n) + ".cert"));
    const std::size_t end = ran.out.find("hol-light proves each claim", start);
    REQUIRE(end != std::string::npos);
    CHECK_THAT(ran.out.substr(start, end - start), Contains(all[n].claims));
  }
}

TEST_CASE("a HOL Light that is missing, or that exits 0 without a verdict, validates nothing") {
  const TempFolder folder;
  certify(folder, "a.cert", programs().front());
  const auto validate = [&] {
    return shell("PATH=\"$PWD\" '" TYPECERT_BIN "/typecert' validate a.cert --with hol-light",
                 {.folder = folder.path()});
  };
  const Ran missing = validate();
  CHECK(missing.status == 2);
  CHECK_THAT(missing.err, Contains("cannot run hol-light"));

  std::filesystem::permissions(folder.write("hol-light", "#!/bin/sh\necho Confirmed: accepted\n"),
                               std::filesystem::perms::owner_all);
  const Ran silent = validate();
  CHECK(silent.status == 2);
  CHECK_THAT(silent.err, Contains("gave no verdict"));
}

}  // namespace
}  // namespace typecert::test
