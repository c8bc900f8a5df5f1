#include <catch2/catch.hpp>
#include <regex>

#include "checker/kernel/kernel.hpp"
#include "checker/rules/loader.hpp"
#include "src/languages/sml/infer/infer.hpp"
#include "tests/languages/sml/library_support.hpp"

namespace typecert::sml {
namespace {

/// The types of the program's bindings. With the whole library, the kernel checks its typing too.
std::vector<std::string> types_of(const std::string& source, Dialect dialect, LibraryUse use) {
  const Project project = with_library(source, dialect, use);
  Builder builder(builtin_calculus("sml", 2));
  const Inferred inferred = infer(builder, project.program, project.sources, {});
  if (use == LibraryUse::Whole) {
    const TermId term = to_term(builder, project.program, inferred.scalars);
    builder.claim(Runner(builder).replay("typed", {term}, inferred.choices));
    check(builder.finish());
  }
  std::vector<std::string> types;
  types.reserve(inferred.bindings.size());
  for (const Binding& binding : inferred.bindings) types.push_back(binding.type);
  return types;
}

/// A type without its constructors' names, since which alias is printed depends on what is carried.
std::string shape(const std::string& type) {
  static const std::regex name(R"((^|[ (])[A-Za-z][\w.]*)");
  return std::regex_replace(type, name, "$1T");
}

/// Every value in a structure, at any depth. A few members of each family stand for the rest.
void add_values(Dialect dialect, std::vector<std::string>& path, std::vector<std::string>& names) {
  static const std::regex similar(
      "(Int|Word)([2-9]|\\d\\d)|(?!Word8|Char|Int[VA]).+(Vector|Array).*");
  std::string prefix;
  for (const std::string& structure : path) prefix += structure + ".";
  for (const std::string& name : library_names(dialect, NameKind::Value, path))
    names.push_back(prefix + name);
  for (const std::string& name : library_names(dialect, NameKind::Structure, path)) {
    if (std::regex_match(name, similar)) continue;
    path.push_back(name);
    add_values(dialect, path, names);
    path.pop_back();
  }
}

TEST_CASE("the whole library is certified, and each value alone has a type of the same shape") {
  const Dialect dialect = GENERATE(Dialect::PolyML, Dialect::MLton, Dialect::SmlNJ);
  std::vector<std::string> path;
  std::vector<std::string> names;
  add_values(dialect, path, names);
  REQUIRE(names.size() > 2000);
  std::string all;
  for (std::size_t i = 0; i < names.size(); ++i)
    all += "val x" + std::to_string(i) + " = op " + names[i] + "\n";
  const std::vector<std::string> types = types_of(all, dialect, LibraryUse::Whole);
  REQUIRE(types.size() == names.size());
  // The dialects share nearly all of it, so each tries a different sample.
  for (std::size_t i = 0; i < names.size(); i += dialect == Dialect::MLton ? 3 : 11) {
    CAPTURE(names[i]);
    const std::string source = "val x = op " + names[i];
    CHECK(shape(types_of(source, dialect, LibraryUse::Reachable).at(0)) == shape(types[i]));
  }
}

TEST_CASE("a structure that selection has cut down matches its signature") {
  const auto [dialect, source] = GENERATE(table<Dialect, const char*>({
      {Dialect::MLton, "structure S : MLTON = MLton"},
      {Dialect::MLton, "structure S : UNSAFE = Unsafe"},
      {Dialect::MLton, "structure S : TEXT = WideText"},
      {Dialect::MLton, "structure S : REAL = Real32"},
      {Dialect::SmlNJ, "structure S : SML_OF_NJ = SMLofNJ"},
      {Dialect::PolyML, "functor F (X : OS) = X.Path structure S = F (OS)"},
  }));
  CAPTURE(source);
  CHECK(types_of(source, dialect, LibraryUse::Reachable).size() > 10);
}

}  // namespace
}  // namespace typecert::sml
