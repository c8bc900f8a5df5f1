#include <catch2/catch.hpp>
#include <set>

#include "src/languages/sml/library/library.hpp"
#include "src/languages/sml/library/mentions.hpp"
#include "tests/support/folder.hpp"

namespace typecert::sml {
namespace {

/// The names that the selected declarations bind, with a structure's members in braces.
std::string selected(const std::string& source) {
  std::vector<Text> sources = {decode("test.sml", source)};
  const Program program = load_program(sources);
  std::string names;
  const auto add = [&](const Mentions& found) {
    for (const BoundName& bound : found.bound) names.append(bound.name).append(" ");
  };
  for (const TopDec& dec : program.library) {
    add(mentions(dec));
    if (dec.strdec.structures.empty()) continue;
    const StrExp& whole = dec.strdec.structures[0].structure;
    names += "{ ";
    for (const StrDec& member : whole.inner.empty() ? whole.decs : whole.inner[0].decs) {
      add(mentions(member));
    }
    names += "} ";
  }
  return names.substr(0, names.size() - 1);
}

TEST_CASE("a program carries only the parts of the library that it reaches") {
  const auto [source, names] = GENERATE(table<const char*, const char*>({
      {"val x = 1 + 2", ""},
      {"rev []", "_revAppend rev"},
      {"fn NONE => 0", "option NONE SOME"},
      {"type t = order", "order LESS EQUAL GREATER"},
      {"fn map => map", ""},
      {"fun length x = length x; length", ""},
      {"val hd = hd", "Empty hd"},
      {"let val size = 1 in size end; size", "size"},
      {"local val size = 1 in val ord = size end; size ord", "size"},
      {"structure S = struct val size = 1 end; size", "size"},
      {"abstype t = Size with end; Size", "Size"},
      {"Int.toString", "^ Int { int digits signed toString }"},
      {"List.nil", "List { list }"},
      {"structure List = struct end; List.rev", ""},
      {"fn null => let open List in null end", "null List { list null }"},
      {"structure C : sig val maxOrd : int end = Char", "Char { maxOrd }"},
      {"Int.digits", "Int { }"},
  }));
  CAPTURE(source);
  CHECK(selected(source) == names);
}

TEST_CASE("a signature that is named keeps all that it specifies") {
  CHECK_THAT(selected("structure M : MATH = Math"), Catch::Contains("MATH Math { real pi e sqrt"));
}

TEST_CASE("the library keeps the conventions that selection relies on") {
  std::vector<Text> sources = {decode("test.sml", ";")};
  const Program program = load_program(sources, LibraryUse::Whole);
  std::set<std::pair<Space, std::string_view>> bound;
  for (const TopDec& dec : program.library) {
    const Text& source = sources[dec.span.source];
    CAPTURE(source.name);
    CHECK(source.content.find(" open ") == std::string::npos);
    for (const BoundName& name : mentions(dec).bound) {
      CHECK(bound.emplace(name.space, name.name).second);
      CHECK((name.space >= Space::Structure || source.name == "<library>/top.sml"));
    }
  }
  CHECK(bound.contains({Space::Structure, "TextIO"}));
}

TEST_CASE("an ML Basis file stands for the files that it lists") {
  const test::TempFolder folder;
  folder.write("lib/a.sig", "signature A = sig end");
  folder.write("b c.sml", "val b = 1");
  folder.write("lib/lib.mlb", "$(SML_LIB)/basis/basis.mlb a.sig(* (* x.sml *) *)");
  std::vector<Text> sources = {
      read_text(folder.write("main.mlb", "lib/lib.mlb; \"b c.sml\"\nlib/../lib/lib.mlb"))};
  CHECK(load_program(sources).user.size() == 2);
  REQUIRE(sources.size() == 3);
  CHECK(sources[0].name == folder / "lib/a.sig");
  CHECK(sources[1].name == folder / "b c.sml");
  CHECK(is_library_source(sources[2]));
}

TEST_CASE("an ML Basis file that is more than a list is refused") {
  const auto [basis, status, message] = GENERATE(table<const char*, Status, const char*>({
      {"local a.sml in end", Status::Limit, "the ML Basis form 'local'"},
      {"$(SML_LIB)/basis/mlton.mlb", Status::Limit, "a path with a variable"},
      {"a.txt", Status::Rejected, "expected the name"},
      {"main.mlb", Status::Rejected, "lists itself"},
      {"(* *)", Status::Rejected, "no source file"},
      {"(*", Status::Rejected, "never closed"},
      {"\"a.sml", Status::Rejected, "not closed"},
      {"absent.sml", Status::Unavailable, "cannot read"},
  }));
  const test::TempFolder folder;
  std::vector<Text> sources = {read_text(folder.write("main.mlb", basis))};
  try {
    load_program(sources);
    FAIL("accepted " << basis);
  } catch (const Error& error) {
    CHECK(error.status == status);
    CHECK_THAT(error.what(), Catch::Contains(message));
  }
}

}  // namespace
}  // namespace typecert::sml
