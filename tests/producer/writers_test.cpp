// The two encodings as written, and how files are written.
#include <unistd.h>

#include <sys/wait.h>
#include <catch2/catch.hpp>
#include <csignal>

#include "checker/format/reader.hpp"
#include "checker/kernel/kernel.hpp"
#include "src/producer/builder.hpp"
#include "src/support/files.hpp"
#include "src/support/stack.hpp"
#include "src/writers/writer.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/forge.hpp"
#include "tests/support/process.hpp"
#include "tests/support/toy.hpp"

namespace typecert::test {
namespace {

Certificate parse(const std::string& bytes) {
  return parse_certificate("test", bytes, {toy_calculus(), {}});
}

/// A certificate whose strings and labels hold every byte.
Certificate with_every_byte() {
  std::string bytes;
  for (int byte = 0; byte < 256; ++byte) bytes += static_cast<char>(byte);
  Builder builder(toy_calculus());
  const StepId length = builder.apply(
      "T_Length", {}, {{"Γ", builder.make("Empty")}, {"s", builder.string(bytes + "\\x41 &lt;")}});
  builder.claim(builder.apply("Typed", {length}));
  Certificate certificate = builder.finish();
  certificate.sources = {{bytes, bytes, bytes}, {"", "", ""}};
  return certificate;
}

int xmllint(const std::string& xml) {
  return run({"xmllint", "--noout", "--schema", project_file("schemas/certificate.xsd"), "-"},
             {.input = xml})
      .status;
}

TEST_CASE("converting there and back loses nothing") {
  for (const Certificate& original :
       {sample_certificate(), with_every_byte(), derive("counts(70)")}) {
    const std::string xml = xml_of(original);
    const std::string binary = binary_of(original);
    CHECK(binary_of(*check(parse(xml))) == binary);
    CHECK(xml_of(*check(parse(binary))) == xml);

    const Certificate read = parse(binary);
    CHECK(read.claims == original.claims);
    CHECK(read.spans.size() == original.spans.size());
    REQUIRE(read.sources.size() == original.sources.size());
    for (std::size_t i = 0; i < read.sources.size(); ++i) {
      CHECK(read.sources[i].name == original.sources[i].name);
      CHECK(read.sources[i].text == original.sources[i].text);
    }
  }
}

TEST_CASE("written XML is valid by the schema, which refuses what it should") {
  const std::string xml = xml_of(sample_certificate());
  CHECK(xmllint(xml) == 0);
  CHECK(xmllint(xml_of(with_every_byte())) == 0);
  constexpr int invalid = 3;
  CHECK(xmllint(replaced(xml, "<claim ", "<assume ")) == invalid);
  CHECK(xmllint(replaced(xml, "<claim ", "<claim trusted='yes' ")) == invalid);
  CHECK(xmllint(replaced(xml, " rule=\"Typed\"", "")) == invalid);
  CHECK(xmllint(replaced(xml, "premises=\"0", "premises=\"-1")) == invalid);
  CHECK(xmllint(replaced(xml, "value=\"x", "value=\"\\")) == invalid);
}

TEST_CASE("the binary writer refuses a step that it could not express") {
  const Certificate forged = forge(sample_certificate(), "Typed",
                                   [](Draft& draft, Terms& /*terms*/) { draft.premises.clear(); });
  CHECK_THAT(rejection([&] { binary_of(forged); }).what(), Catch::Contains("shape"));
}

TEST_CASE("the file's ending chooses the encoding") {
  const TempFolder folder;
  const Certificate certificate = sample_certificate();
  write_certificate(certificate, folder / "a.cert");
  write_certificate(certificate, folder / "a.cert.xml");
  CHECK(folder.read("a.cert") == binary_of(certificate));
  CHECK(folder.read("a.cert.xml") == xml_of(certificate));
}

TEST_CASE("a write that fails leaves the previous file and nothing else") {
  const TempFolder folder;
  const std::string path = folder.write("a.cert", "previous");
  failure(Status::Limit, [&] {
    write_file(path, [](std::ostream& out) {
      out << "half" << std::flush;
      throw Error(Status::Limit, "stopped");
    });
  });
  CHECK(folder.read("a.cert") == "previous");
  CHECK(std::distance(std::filesystem::directory_iterator(folder.path()), {}) == 1);

  const auto write = [](std::ostream& out) { out << "new"; };
  failure(Status::Unavailable, [&] { write_file(folder / "none/a.cert", write); });
  failure(Status::Unavailable, [&] { write_file(folder.path(), write); });
}

TEST_CASE("a kill while writing leaves the previous file") {
  const TempFolder folder;
  const std::string path = folder.write("a.cert", "previous");
  const pid_t child = fork();
  if (child == 0) {
    write_file(path, [](std::ostream& out) {
      out << "half" << std::flush;
      (void)std::raise(SIGKILL);
    });
    _exit(0);
  }
  int status = 0;
  waitpid(child, &status, 0);
  CHECK(WIFSIGNALED(status));
  CHECK(folder.read("a.cert") == "previous");
}

TEST_CASE("writing to a link changes its target") {
  const TempFolder folder;
  std::filesystem::create_symlink(folder.write("target", "old"), folder / "link");
  folder.write("link", "new");
  CHECK(folder.read("target") == "new");
  CHECK(std::filesystem::is_symlink(folder / "link"));
}

int descend(int levels) {
  const Nested nested;
  return levels == 1 ? 1 : 1 + descend(levels - 1);
}

TEST_CASE("the nesting limit allows its own value and refuses one more") {
  int reached = 0;
  with_deep_stack(100'000, [&] { reached = descend(100'000); });
  CHECK(reached == 100'000);
  const Error error = failure(Status::Limit, [] { with_deep_stack(100, [] { descend(101); }); });
  CHECK_THAT(error.what(), Catch::Contains("--max-nesting 100"));
}

}  // namespace
}  // namespace typecert::test
