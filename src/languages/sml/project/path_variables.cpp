#include "src/languages/sml/project/path_variables.hpp"

#include <algorithm>

namespace typecert::sml {
namespace {

constexpr std::string_view blanks = " \t\f\v";
/// Characters and variables in one path. Values that each hold another twice would take for ever.
constexpr std::size_t most_steps = 10'000;

}  // namespace

PathVariables::PathVariables(const SourceOptions& options, const FileSystem& files)
    : values_{{"TARGET_ARCH", "amd64"},
              {"TARGET_OS", "linux"},
              {"DEFAULT_INT", "int32"},
              {"DEFAULT_WORD", "word32"},
              {"DEFAULT_REAL", "real64"}} {
  for (const std::string& map : options.path_maps) read_map(files.read(map));
  for (const std::string& setting : options.path_variables) {
    const std::size_t equals = setting.find('=');
    if (equals == 0 || equals == std::string::npos) {
      throw Error(Status::Unavailable, "--path-var takes NAME=VALUE, not '" + setting + "'");
    }
    values_[setting.substr(0, equals)] = setting.substr(equals + 1);
  }
}

void PathVariables::read_map(const Text& map) {
  const std::string_view content = map.content;
  for (std::size_t begin = 0; begin < content.size();) {
    const std::size_t end = std::min(content.find('\n', begin), content.size());
    std::vector<std::string> words;
    for (std::size_t at = begin; (at = content.find_first_not_of(blanks, at)) < end;) {
      const std::size_t stop = std::min(content.substr(0, end).find_first_of(blanks, at), end);
      words.emplace_back(content.substr(at, stop - at));
      at = stop;
    }
    if (words.size() == 2) {
      values_[words[0]] = words[1];
    } else if (!words.empty()) {
      throw Error(Status::Unavailable, "expected two words: a path variable and its value",
                  map.place(begin, end));
    }
    begin = end + 1;
  }
}

// MLKit also writes `$NAME/`. That is a variable only if it is known, or else a folder's name.
PathVariables::Reference PathVariables::reference(std::string_view rest) const {
  if (!rest.starts_with('$')) return {};
  const bool enclosed = rest.starts_with("$(");
  const std::size_t end = rest.find(enclosed ? ')' : '/');
  if (end == std::string_view::npos) return {};
  if (enclosed) return {rest.substr(2, end - 2), end + 1};
  const std::string_view name = rest.substr(1, end - 1);
  return has(name) || name == library_variable ? Reference{name, end} : Reference{};
}

std::string_view PathVariables::leading(std::string_view path) const {
  return reference(path).name;
}

std::string PathVariables::expand(std::string_view path, std::string_view kept) const {
  std::string result;
  std::vector<std::string_view> active;
  std::size_t steps = 0;
  expand(path, kept, active, result, steps);
  return result;
}

void PathVariables::expand(std::string_view path, std::string_view kept,
                           std::vector<std::string_view>& active, std::string& result,
                           std::size_t& steps) const {
  while (!path.empty()) {
    if (++steps > most_steps) throw Error(Status::Unavailable, "this path is too long");
    const auto [name, length] = reference(path);
    if (length == 0) result += path.front();
    path.remove_prefix(std::max<std::size_t>(length, 1));
    if (length == 0) continue;
    const std::string spelt(name);
    if (!name.empty() && name == kept) {
      result += "$(" + spelt + ")";
      continue;
    }
    const auto value = values_.find(name);
    const std::string subject = "the path variable " + spelt;
    if (value == values_.end()) {
      throw Error(
          Status::Unavailable,
          std::string(subject).append(" has no value; give --path-var ").append(spelt) + "=...");
    }
    if (std::ranges::count(active, name) != 0) {
      throw Error(Status::Unavailable, subject + " is defined in terms of itself");
    }
    active.push_back(name);
    expand(value->second, kept, active, result, steps);
    active.pop_back();
  }
}

}  // namespace typecert::sml
