#include <catch2/catch.hpp>

#include "tests/support/folder.hpp"
#include "tests/support/process.hpp"

namespace typecert::test {
namespace {

TEST_CASE("imp: Coq accepts the exports of every mode") {
  const TempFolder folder;
  std::vector<std::string> validate = {"typecert", "validate", "--with", "coq",
                                       project_file("examples/imp/cycle-coinductive.cert.xml")};
  const auto certify = [&](const std::string& name, const char* semantics, const char* typing) {
    validate.push_back(folder / (name + "-" + semantics + ".cert"));
    const Ran ran =
        run({"typecert", "certify", project_file("examples/imp/" + name + ".imp"), "--eval",
             "--semantics", semantics, "--store-typing", typing, "-o", validate.back()});
    REQUIRE(ran.status == 0);
  };
  for (const char* semantics : {"stacks", "natural-deduction"}) {
    certify("cycle", semantics, "store-types");
    certify("numerals", semantics, "store-types");
    certify("points", semantics, "coinductive");
  }
  const Ran ran = run(validate);
  CAPTURE(ran.out, ran.err);
  CHECK(ran.status == 0);
}

}  // namespace
}  // namespace typecert::test
