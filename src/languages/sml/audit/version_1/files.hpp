// The source files of the library's edition 1, parsed when first needed.
#pragma once

#include <optional>

#include "src/languages/sml/syntax/parser.hpp"

namespace typecert::sml::version_1 {

/// Starts the name of a library file among the sources.
constexpr std::string_view library_prefix = "<library>/";

/// Files are numbered in the order of their dependencies. File 0 is the top-level environment.
class LibraryFiles {
 public:
  /// Each file that is parsed joins `sources`.
  explicit LibraryFiles(std::vector<Text>& sources);

  [[nodiscard]] std::size_t size() const { return files_.size(); }
  std::vector<TopDec>& declarations(std::size_t file);
  /// The file with a line that starts with `keyword` and `name`.
  [[nodiscard]] std::optional<std::size_t> declaring(std::string_view keyword,
                                                     std::string_view name) const;
  [[nodiscard]] const Fixities& fixities() const { return context_.fixities; }

 private:
  struct File {
    std::string name;
    std::string_view content;
    std::optional<std::vector<TopDec>> decs = {};
  };

  std::vector<Text>& sources_;
  std::vector<File> files_;
  std::unordered_map<std::string_view, std::size_t> headings_;  ///< Such as "structure List".
  ParseContext context_;
};

}  // namespace typecert::sml::version_1
