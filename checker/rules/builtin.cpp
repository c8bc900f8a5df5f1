// The calculi under schemas/, which the build compiles in.
#include <mutex>

#include "checker/rules/loader.hpp"
#include "checker/text/notation.hpp"

namespace typecert {

/// By their paths below schemas/.
const std::map<std::string, std::string_view>& builtin_rule_files();

namespace {

std::string folder_of(const std::string& name, std::uint64_t version) {
  return name + "-" + std::to_string(version) + "/";
}

bool is_built_in(const std::string& name, std::uint64_t version) {
  return builtin_rule_files().contains(folder_of(name, version) + "main.rules");
}

}  // namespace

std::shared_ptr<const Calculus> builtin_calculus(const std::string& name, std::uint64_t version) {
  static std::mutex mutex;
  static std::map<std::string, std::shared_ptr<const Calculus>> loaded;
  if (!is_built_in(name, version)) {
    malformed("version " + std::to_string(version) + " of the calculus \"" +
              escape(name.substr(0, 200)) + "\" is not built in; give its rule file with --rules");
  }
  const Includer read = [](const std::string& path) {
    return Text{path, std::string(builtin_rule_files().at(path))};
  };
  const std::string main = folder_of(name, version) + "main.rules";
  const std::lock_guard lock(mutex);
  if (!loaded[main]) loaded[main] = load_rules(read(main), read);
  return loaded[main];
}

std::optional<std::string> why_superseded(const Calculus& calculus) {
  if (!is_built_in(calculus.name, calculus.version)) return {};
  std::uint64_t newest = calculus.version;
  while (is_built_in(calculus.name, newest + 1)) ++newest;
  if (newest == calculus.version) return {};
  if (builtin_calculus(calculus.name, calculus.version)->sha256 != calculus.sha256) return {};
  std::string text = calculus.name + " version " + std::to_string(calculus.version) +
                     " is superseded by version " + std::to_string(newest) + ". ";
  const auto flaw =
      builtin_rule_files().find(folder_of(calculus.name, calculus.version) + "superseded.txt");
  if (flaw != builtin_rule_files().end()) {
    for (const char c : flaw->second) text += c == '\n' ? ' ' : c;
  }
  return text + "Certify the program again.";
}

}  // namespace typecert
