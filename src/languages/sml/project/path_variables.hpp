// The variables of paths in build files: `$(NAME)` in ML Basis files, and CM's anchors.
#pragma once

#include <map>

#include "src/languages/language.hpp"
#include "src/languages/sml/project/file_system.hpp"

namespace typecert::sml {

/// The variable for the folder that holds the libraries.
constexpr std::string_view library_variable = "SML_LIB";

class PathVariables {
 public:
  /// MLton's own for 64-bit Linux, then the maps in order, then the single variables.
  PathVariables(const SourceOptions& options, const FileSystem& files);

  [[nodiscard]] bool has(std::string_view name) const { return values_.contains(name); }

  /// Replaces each variable but `kept`, recursively. The `Error` for one that has no value, or
  /// whose value holds itself, has no place.
  [[nodiscard]] std::string expand(std::string_view path, std::string_view kept = {}) const;

  /// The name of the variable that the path starts with, or else nothing.
  [[nodiscard]] std::string_view leading(std::string_view path) const;

 private:
  struct Reference {
    std::string_view name;
    std::size_t length = 0;  ///< 0 if there is none.
  };

  [[nodiscard]] Reference reference(std::string_view rest) const;
  void read_map(const Text& map);
  void expand(std::string_view path, std::string_view kept, std::vector<std::string_view>& active,
              std::string& result, std::size_t& steps) const;

  std::map<std::string, std::string, std::less<>> values_;
};

}  // namespace typecert::sml
