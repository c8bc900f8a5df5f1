#include "src/languages/sml/project/mlb.hpp"

#include <algorithm>
#include <array>
#include <filesystem>
#include <map>

#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view standard_basis = "$(SML_LIB)/basis/basis.mlb";
constexpr std::string_view separators = " \t\n\f\v;";
constexpr std::array<std::string_view, 9> other_forms = {
    "ann", "bas", "basis", "functor", "let", "local", "open", "signature", "structure"};
constexpr std::array<std::string_view, 5> endings = {".sml", ".sig", ".fun", ".ML", ".mlb"};

std::size_t after_comment(const Text& basis, std::size_t begin) {
  std::size_t at = begin + 2;
  for (std::size_t depth = 1; depth > 0;) {
    if (at >= basis.content.size()) basis.reject(begin, "this comment is never closed");
    const std::string_view two = std::string_view(basis.content).substr(at, 2);
    if (two == "(*") ++depth;
    if (two == "*)") --depth;
    at += two == "(*" || two == "*)" ? 2 : 1;
  }
  return at;
}

/// Reads a path, bare or in quotes, and moves past it.
std::string read_path(const Text& basis, std::size_t& at) {
  const std::string& content = basis.content;
  const std::size_t begin = at;
  if (content[at] == '"') {
    at = content.find_first_of("\"\n", begin + 1);
    if (at == std::string::npos || content[at] != '"') {
      basis.reject(begin, "this string is not closed on its line");
    }
    return content.substr(begin + 1, at++ - begin - 1);
  }
  while (at < content.size() && separators.find(content[at]) == std::string_view::npos &&
         content.compare(at, 2, "(*") != 0) {
    ++at;
  }
  return content.substr(begin, at - begin);
}

void check_path(const Text& basis, const ListedFile& file, std::size_t end) {
  const auto outside = [&](const std::string& what) {
    return Error(Status::Limit,
                 what + " is not supported: an .mlb file may only list files and " +
                     std::string(standard_basis),
                 basis.place(file.offset, end));
  };
  if (std::ranges::count(other_forms, file.path) != 0) {
    throw outside("the ML Basis form '" + file.path + "'");
  }
  if (file.path.find("$(") != std::string::npos) throw outside("a path with a variable");
  if (std::ranges::none_of(endings, [&](auto ending) { return file.path.ends_with(ending); })) {
    throw Error(Status::Rejected, "expected the name of an .sml, .sig, .fun, .ML or .mlb file",
                basis.place(file.offset, end));
  }
}

class Expansion {
 public:
  Expansion(const Limits& limits, std::vector<std::string>& files_read)
      : limits_(limits), files_read_(files_read) {}

  void add(Text source) {
    const Nested nested;
    if (!source.name.ends_with(".mlb")) return files.push_back(std::move(source));
    const auto [state, is_new] = finished_.try_emplace(identity(source.name), false);
    if (!is_new) return;
    for (const ListedFile& file : listed_files(source)) add(read(source, file));
    state->second = true;
  }

  std::vector<Text> files;

 private:
  static fs::path identity(const std::string& name) {
    std::error_code failed;
    const fs::path path = fs::weakly_canonical(name, failed);
    return failed ? fs::path(name) : path;
  }

  [[nodiscard]] Text read(const Text& basis, const ListedFile& file) const {
    const std::string path = (fs::path(basis.name).parent_path() / file.path).string();
    const auto state = finished_.find(identity(path));
    if (state != finished_.end() && !state->second) {
      basis.reject(file.offset, "'" + file.path + "' lists itself, directly or through others");
    }
    files_read_.push_back(path);
    try {
      return read_text(path, limits_);
    } catch (Error& error) {
      error.notes.push_back({"it is listed here", basis.place(file.offset)});
      throw;
    }
  }

  const Limits& limits_;
  std::vector<std::string>& files_read_;
  std::map<fs::path, bool> finished_;  ///< Of each `.mlb` file that was begun.
};

}  // namespace

std::vector<ListedFile> listed_files(const Text& basis) {
  std::vector<ListedFile> files;
  std::size_t at = 0;
  while ((at = basis.content.find_first_not_of(separators, at)) != std::string::npos) {
    if (basis.content.compare(at, 2, "(*") == 0) {
      at = after_comment(basis, at);
      continue;
    }
    ListedFile file{{}, at};
    file.path = read_path(basis, at);
    if (file.path == standard_basis) continue;
    check_path(basis, file, at);
    files.push_back(std::move(file));
  }
  return files;
}

std::vector<Text> expand_bases(std::vector<Text> sources, const Limits& limits) {
  std::vector<std::string> files_read;
  return expand_bases(std::move(sources), limits, files_read);
}

std::vector<Text> expand_bases(std::vector<Text> sources, const Limits& limits,
                               std::vector<std::string>& files_read) {
  const Place first = {sources.empty() ? "" : sources[0].name};
  Expansion expansion(limits, files_read);
  for (Text& source : sources) expansion.add(std::move(source));
  if (expansion.files.empty()) throw Error(Status::Rejected, "no source file is listed", first);
  return std::move(expansion.files);
}

}  // namespace typecert::sml
