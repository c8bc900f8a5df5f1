#include "tests/fuzz/build_files.hpp"

#include "src/languages/sml/project/reading.hpp"

namespace typecert::fuzz {
namespace {

using sml::Path;
using sml::TopDec;

/// No path that an input names reaches the machine's files.
class Memory : public sml::FileSystem {
 public:
  explicit Memory(const Text& input) { files_[identity(input.name)] = input.content; }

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

void require(bool condition, const char* fault) {
  if (!condition) throw std::logic_error(fault);
}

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

void read(const Text& input) {
  const Memory files(input);
  const sml::PathVariables variables({.path_variables = {"HERE=.", "LOOP=$(LOOP)"}}, files);
  const sml::Project project = sml::read_project({input}, sml::Dialect::SmlNJ, variables, files);
  std::set<std::string> units;
  inspect(project.program.user, project, units);
}

}  // namespace

void read_basis_file(const std::string& input) { read(decode("input.mlb", input)); }
void read_description_file(const std::string& input) { read(decode("input.cm", input)); }

}  // namespace typecert::fuzz
