#include "tests/fuzz/build_files.hpp"

#include "src/languages/sml/project/reading.hpp"
#include "tests/fuzz/common.hpp"

namespace typecert::fuzz {
namespace {

using sml::Path;
using sml::TopDec;

/// No path that an input names reaches the machine's files.
class Memory : public sml::FileSystem {
 public:
  explicit Memory(const std::vector<Text>& inputs) {
    for (const Text& input : inputs) files_[identity(input.name)] = input.content;
  }

  [[nodiscard]] Text read(const Path& path) const override {
    if (!has_file(path)) throw Error(Status::Unavailable, "there is no such file", {path});
    return {path, files_.at(identity(path))};
  }
  [[nodiscard]] bool has_file(const Path& path) const override {
    return files_.contains(identity(path));
  }
  [[nodiscard]] std::optional<std::vector<Path>> entries(const Path& path) const override {
    if (identity(path) != "/folder") return std::nullopt;
    return std::vector<Path>{"/a.sml", "/parse.grm"};
  }
  [[nodiscard]] Path identity(const Path& path) const final {
    return ("/" / path).lexically_normal();
  }

 private:
  std::map<Path, std::string> files_ = {
      {"/a.sml", "signature S = sig end structure A = struct end functor F () = A infix f"},
      {"/b.sml", "structure B = struct open A val x = Parse.x end"},
      {"/parse.grm.sig", "signature PARSE = sig val x : int end"},
      {"/parse.grm.sml", "structure Parse : PARSE = struct val x = 1 end"},
      {"/lib.mlb", "a.sml"},
      {"/lib.cm", "Library structure A signature S is a.sml"}};
};

void inspect(const std::vector<TopDec>& decs, const sml::Project& project,
             std::set<std::string>& units) {
  for (const TopDec& dec : decs) {
    require(dec.span.end <= project.sources.at(dec.span.source).content.size(),
            "a span is outside its file");
    inspect(dec.hidden, project, units);
    inspect(dec.body, project, units);
    const std::string& name = dec.name.text;
    if (dec.kind == TopDec::Kind::Define)
      require(units.insert(name).second, "a unit is defined twice");
    if (dec.kind == TopDec::Kind::Import && std::isdigit(name.at(0)) != 0) {
      require(units.contains(name), "a unit is imported before it is defined");
    }
  }
}

/// A second file is a path map.
void read(const std::string& name, const std::string& input, sml::Dialect dialect) {
  const auto [first, map] = two_files(input);
  const Text entry = decode(name, first);
  const Memory files({entry, decode("map", map.value_or(""))});
  const sml::PathVariables variables(
      {.path_variables = {"HERE=.", "LOOP=$(LOOP)"}, .path_maps = {"map"}}, files);
  const sml::Project project = sml::read_project({entry}, dialect, variables, files);
  std::set<std::string> units;
  inspect(project.program.user, project, units);
}

}  // namespace

void read_basis_file(const std::string& input) { read("input.mlb", input, sml::Dialect::MLton); }
void read_description_file(const std::string& input) {
  read("input.cm", input, sml::Dialect::SmlNJ);
}
void read_script(const std::string& input) { read("input.sml", input, sml::Dialect::PolyML); }

}  // namespace typecert::fuzz
