#include <catch2/catch.hpp>
#include <set>

#include "src/languages/sml/library/mentions.hpp"
#include "tests/languages/sml/library_support.hpp"

namespace typecert::sml {
namespace {

using library::bound_by;
using library::BoundName;

/// The names that a declaration binds, with a structure's members in braces.
std::string described(const StrDec& dec) {
  std::string names;
  for (const BoundName& bound : bound_by(dec)) names.append(bound.name).append(" ");
  if (dec.structures.empty()) return names;
  const StrExp& whole = dec.structures[0].structure;
  names += "{ ";
  for (const StrDec& member : whole.inner.empty() ? whole.decs : whole.inner[0].decs)
    names += described(member);
  return names + "} ";
}

std::string selected(const std::string& source) {
  const Project project = with_library(source);
  std::string names;
  for (const TopDec& dec : project.program.library.at(0).body) {
    if (dec.kind == TopDec::Kind::Strdec) names += described(dec.strdec);
    for (const SigBind& bind : dec.signatures) names += bind.name.text + " ";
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
      {"Int.toString", "string _large _Digits { natural signed } Int { int toString }"},
      {"List.nil", "List { list }"},
      {"structure List = struct end; List.rev", ""},
      {"fn null => let open List in null end", "null List { list null }"},
      {"structure C : sig val maxOrd : int end = Char", "int Char { maxOrd }"},
      {"Int.number", "Int { }"},
      {"type t = LargeInt.int", "IntInf { int } LargeInt { }"},
      {"Posix.Signal.kill", "Posix { Signal { signal _Abstract kill } }"},
      {"open Posix; Signal.hup", "Posix { Signal { signal _Abstract hup } }"},
  }));
  CAPTURE(source);
  CHECK(selected(source) == names);
}

TEST_CASE("a signature that is named keeps all that it specifies") {
  CHECK(selected("structure C : COMMAND_LINE = CommandLine") ==
        "string COMMAND_LINE CommandLine { name arguments }");
}

TEST_CASE("only the files that a program reaches are read") {
  const auto files = [](const std::string& source) {
    std::vector<std::string> names;
    for (const Text& text : with_library(source).sources) {
      if (is_library_source(text)) names.push_back(text.name.substr(text.name.rfind('/') + 1));
    }
    return names;
  };
  CHECK(files("val x = rev [1]") == std::vector<std::string>{"top.sml"});
  CHECK(files("OS.Process.success") == std::vector<std::string>{"top.sml", "os.sml"});
}

TEST_CASE("the library keeps the conventions that selection relies on") {
  const Project project =
      with_library(";", GENERATE(Dialect::PolyML, Dialect::MLton), LibraryUse::Whole);
  std::set<std::pair<library::Space, std::string_view>> bound;
  for (const TopDec& dec : project.program.library.at(0).body) {
    if (dec.kind == TopDec::Kind::Initial) continue;
    const Text& source = project.sources[dec.span.source];
    CAPTURE(source.name);
    for (const char* word : {" open ", "  local ", " abstype ", ":>"})
      CHECK(source.content.find(word) == std::string::npos);
    for (const BoundName& name : bound_by(dec)) {
      CHECK(bound.emplace(name.space, name.name).second);
      CHECK((name.space >= library::Space::Structure || source.name == "<library>/top.sml"));
    }
  }
  CHECK(bound.contains({library::Space::Structure, "TextIO"}));
}

}  // namespace
}  // namespace typecert::sml
