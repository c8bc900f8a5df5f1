#include "src/command/source_flags.hpp"

namespace typecert {

std::vector<Option> source_flags(SourceOptions& options) {
  Strings dialects;
  for (const Language& language : languages()) {
    dialects.insert(dialects.end(), language.dialects.begin(), language.dialects.end());
  }
  return {
      {"--dialect", &options.dialect, "Whose Standard ML this is (default: follows the build file)",
       false, dialects},
      {"--path-var", &options.path_variables, "NAME=VALUE: a path variable for build files"},
      {"--path-map", &options.path_maps, "A file of path variables, NAME VALUE on each line"},
  };
}

void check_source_options(const Language& language, const SourceOptions& options) {
  const auto refuse_if = [&](bool given, const std::string& flag) {
    if (!given || !language.dialects.empty()) return;
    throw Error(Status::Unavailable, flag + " is not for " + language.name);
  };
  refuse_if(!options.dialect.empty(), "--dialect");
  refuse_if(!options.path_variables.empty(), "--path-var");
  refuse_if(!options.path_maps.empty(), "--path-map");
}

}  // namespace typecert
