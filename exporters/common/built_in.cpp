#include "exporters/common/built_in.hpp"

#include <filesystem>

#include "checker/rules/loader.hpp"

namespace typecert {

const std::map<std::string, std::string_view>& builtin_rule_files();

std::string built_in_path(const std::string& name, std::uint64_t version) {
  return name + "-" + std::to_string(version) + "/main.rules";
}

std::string built_in_text(const std::string& path) {
  const auto found = builtin_rule_files().find(std::filesystem::path(path).lexically_normal());
  return found == builtin_rule_files().end() ? "" : std::string(found->second);
}

bool is_built_in(const Calculus& calculus) {
  return builtin_rule_files().contains(built_in_path(calculus.name, calculus.version)) &&
         builtin_calculus(calculus.name, calculus.version)->sha256 == calculus.sha256;
}

std::uint64_t newest_built_in_version(const std::string& name) {
  std::uint64_t version = 0;
  while (builtin_rule_files().contains(built_in_path(name, version + 1))) ++version;
  return version;
}

}  // namespace typecert
