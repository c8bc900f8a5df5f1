#include "src/command/depfile.hpp"

#include <filesystem>
#include <set>

#include "checker/kernel/error.hpp"

namespace typecert {
namespace {

std::string escaped(const std::string& path) {
  std::string text;
  std::size_t backslashes = 0;
  for (const char c : path) {
    if (c == '\n' || c == '\t') {
      throw Error(Status::Unavailable, "a depfile cannot name a file with a tab or a line break",
                  {path});
    }
    if (c == ' ' || c == '#' || c == ':') text.append(backslashes + 1, '\\');
    if (c == '$') text += '$';
    text += c;
    backslashes = c == '\\' ? backslashes + 1 : 0;
  }
  return text;
}

}  // namespace

std::string dependency_rules(const std::string& target, const std::vector<std::string>& entries,
                             const std::vector<std::string>& others) {
  const bool absolute = std::filesystem::path(target).is_absolute();
  std::string rule = escaped(target) + ":", spare_rules;
  std::set<std::string> listed;
  for (const std::vector<std::string>* paths : {&entries, &others}) {
    for (const std::string& path : *paths) {
      const std::string name = escaped(absolute ? std::filesystem::absolute(path).string() : path);
      if (path == "-" || !listed.insert(name).second) continue;
      rule += " \\\n  " + name;
      if (paths == &others) spare_rules += name + ":\n";
    }
  }
  return rule + "\n" + spare_rules;
}

}  // namespace typecert
