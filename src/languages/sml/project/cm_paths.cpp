#include "src/languages/sml/project/cm_paths.hpp"

#include <algorithm>

namespace typecert::sml {
namespace {

struct Installed {
  std::string_view name;
  std::string_view stem;  ///< Under `SML_LIB`, as MLton lays it out, without .cm or .mlb.
};

constexpr std::array<Installed, 17> installed = {{
    {"smlnj-lib.cm", "smlnj-lib/Util/smlnj-lib"},
    {"controls-lib.cm", "smlnj-lib/Controls/controls-lib"},
    {"hash-cons-lib.cm", "smlnj-lib/HashCons/hash-cons-lib"},
    {"html-lib.cm", "smlnj-lib/HTML/html-lib"},
    {"html4-lib.cm", "smlnj-lib/HTML4/html4-lib"},
    {"inet-lib.cm", "smlnj-lib/INet/inet-lib"},
    {"json-lib.cm", "smlnj-lib/JSON/json-lib"},
    {"pp-lib.cm", "smlnj-lib/PP/pp-lib"},
    {"pp-extras-lib.cm", "smlnj-lib/PP/pp-extras-lib"},
    {"reactive-lib.cm", "smlnj-lib/Reactive/reactive-lib"},
    {"regexp-lib.cm", "smlnj-lib/RegExp/regexp-lib"},
    {"sexp-lib.cm", "smlnj-lib/SExp/sexp-lib"},
    {"unix-lib.cm", "smlnj-lib/Unix/unix-lib"},
    {"uuid-lib.cm", "smlnj-lib/UUID/uuid-lib"},
    {"xml-lib.cm", "smlnj-lib/XML/xml-lib"},
    {"ml-yacc-lib.cm", "mlyacc-lib/mlyacc-lib"},
    {"ml-lpt-lib.cm", "mllpt-lib/mllpt-lib"},
}};

constexpr std::array<std::string_view, 4> names_of_basis = {
    "$/basis.cm", "$basis.cm/basis.cm", "$SMLNJ-BASIS/basis.cm", "$smlnj/basis/basis.cm"};

struct Generator {
  std::string_view member_class, command;
  std::array<std::string_view, 2> endings;
};

constexpr std::array<Generator, 7> generators = {{
    {"mlyacc", "ml-yacc", {".grm", ".y"}},
    {"mllex", "ml-lex", {".lex", ".l"}},
    {"mlburg", "ml-burg", {".burg"}},
    {"ml-burg", "ml-burg", {}},
    {"ml-antlr", "ml-antlr", {}},
    {"ml-ulex", "ml-ulex", {}},
    {"mlulex", "ml-ulex", {}},
}};

// The ML Basis file comes first: beside it, MLton has changed the sources to suit that file.
Path find_installed(Reader& reader, const Installed& library, Span mention) {
  const std::string root = "$(" + std::string(library_variable) + ")/", name(library.name);
  const std::string stem = root + std::string(library.stem);
  const std::string beside = (Path(stem).parent_path() / name).string();
  const std::array candidates = {stem + ".mlb", beside, root + name + "/" + name, root + name};
  for (const std::string& candidate : candidates) {
    Path path = reader.resolve(candidate, mention);
    if (reader.files.has_file(path)) return path;
  }
  reader.fail(mention,
              "cannot find this library: there is neither " + beside + " nor " + stem + ".mlb",
              Status::Unavailable);
}

}  // namespace

CmPath locate(Reader& reader, const CmToken& written, const Anchors& anchors) {
  const std::string& text = written.text;
  if (written.kind == CmToken::Kind::Quoted || !text.starts_with('$')) {
    return {.path = reader.beside(text, written.span)};
  }
  if (std::ranges::count(names_of_basis, text) != 0) return {CmPath::Kind::Basis};
  // `$/a/b` is short for `$a/a/b`.
  const std::size_t slash = std::min(text.find('/'), text.size());
  const std::string rest = text.substr(std::min(slash + 1, text.size()));
  const std::string anchor =
      slash == 1 ? rest.substr(0, rest.find('/')) : text.substr(1, slash - 1);
  if (const auto bound = anchors.find(anchor); bound != anchors.end()) {
    return {.path = bound->second / rest};
  }
  if (!reader.variables.has(anchor)) {
    if (anchor == "smlnj-tdp") return {CmPath::Kind::Plugin};
    const auto* const library = std::ranges::find(installed, rest, &Installed::name);
    if (library != installed.end() && (anchor == rest || anchor == "SMLNJ-LIB")) {
      return {CmPath::Kind::Installed, find_installed(reader, *library, written.span)};
    }
    if (anchor == "smlnj") {
      reader.fail(written.span, "the libraries of SML/NJ's own compiler are not supported",
                  Status::Limit);
    }
  }
  return {.path = reader.resolve("$(" + anchor + ")/" + rest, written.span)};
}

std::string class_of(const Path& path) {
  const std::string end = ending(path);
  if (end == ".sml" || end == ".sig" || end == ".fun" || end == ".ml") return "sml";
  if (end == ".cm") return "cm";
  if (end == ".nw") return "noweb";
  for (const Generator& generator : generators) {
    if (!end.empty() && std::ranges::count(generator.endings, end) != 0) {
      return std::string(generator.member_class);
    }
  }
  return {};
}

std::vector<Path> generated_sources(const Reader& reader, const Path& member,
                                    std::string_view member_class, Span mention) {
  const auto* const generator =
      std::ranges::find(generators, member_class, &Generator::member_class);
  if (generator == generators.end()) return {};
  std::vector<Path> sources = {member.string() + ".sml"};
  if (member_class == "mlyacc") sources.insert(sources.begin(), member.string() + ".sig");
  if (generator->command == "ml-burg" && !reader.files.has_file(sources[0])) {
    sources[0] = Path(member).replace_extension(".sml");
  }
  for (const Path& source : sources) {
    if (reader.files.has_file(source)) continue;
    reader.fail(mention,
                source.string() + " has not been generated; run " +
                    std::string(generator->command) + " " + member.string(),
                Status::Unavailable);
  }
  return sources;
}

}  // namespace typecert::sml
