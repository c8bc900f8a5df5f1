#include <catch2/catch.hpp>

#include "checker/kernel/kernel.hpp"
#include "checker/rules/loader.hpp"
#include "src/languages/sml/infer/infer.hpp"
#include "src/languages/sml/library/library.hpp"
#include "src/languages/sml/library/mentions.hpp"
#include "src/languages/sml/syntax/terms.hpp"

namespace typecert::sml {
namespace {

/// The types of the program's bindings, once the kernel has accepted its typing.
std::vector<std::string> certified_types(const std::string& source, LibraryUse use) {
  std::vector<Text> sources = {decode("test.sml", source)};
  const Program program = load_program(sources, use);
  Builder builder(builtin_calculus("sml", 1));
  const Inferred inferred = infer(builder, program, sources, {});
  const TermId term = to_term(builder, program, inferred.large);
  builder.claim(Runner(builder).replay("typed", {term}, inferred.choices));
  check(builder.finish());
  std::vector<std::string> types;
  types.reserve(inferred.bindings.size());
  for (const Binding& binding : inferred.bindings) types.push_back(binding.type);
  return types;
}

/// Every value that a program can name at top level, or that a structure's own signature specifies.
std::vector<std::string> library_values() {
  std::vector<Text> sources = {decode("test.sml", ";")};
  const Program program = load_program(sources, LibraryUse::Whole);
  std::vector<std::string> names;
  const auto add = [&](const std::string& path, const Mentions& found) {
    for (const BoundName& bound : found.bound) {
      if (bound.space > Space::Constructor || bound.name[0] == '_') continue;
      names.push_back(path + std::string(bound.name));
    }
  };
  std::map<std::string, const SigExp*> signatures;
  for (const TopDec& dec : program.library) {
    add("", mentions(dec));
    for (const SigBind& bind : dec.signatures) signatures[bind.name.text] = &bind.signature;
    for (const StrBind& bind : dec.strdec.structures) {
      const std::string path = bind.name.text + ".";
      if (path[0] == '_') continue;
      for (const StrDec& member : bind.structure.decs) add(path, mentions(member));
      if (bind.structure.kind != StrExp::Kind::Transparent) continue;
      for (const Spec& spec : signatures.at(bind.structure.signature.id.name)->specs) {
        add(path, mentions(spec));
      }
    }
  }
  return names;
}

TEST_CASE("the whole library is certified, and each value alone has the same type as in it") {
  const std::vector<std::string> names = library_values();
  REQUIRE(names.size() > 500);
  std::string all;
  for (std::size_t i = 0; i < names.size(); ++i) {
    all += "val x" + std::to_string(i) + " = op " + names[i] + "\n";
  }
  const std::vector<std::string> types = certified_types(all, LibraryUse::Whole);
  REQUIRE(types.size() == names.size());
  for (std::size_t i = 0; i < names.size(); ++i) {
    CAPTURE(names[i]);
    CHECK(certified_types("val x = op " + names[i], LibraryUse::Reachable).at(0) == types[i]);
  }
}

}  // namespace
}  // namespace typecert::sml
