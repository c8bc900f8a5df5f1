// The library's embedded files: which declares what, and the text that a template stands for.
#pragma once

#include <array>
#include <unordered_map>

#include "checker/text/text.hpp"
#include "src/languages/sml/library/mentions.hpp"
#include "src/languages/sml/syntax/fixities.hpp"

namespace typecert::sml::library {

/// Starts the name of a library file among the sources.
constexpr std::string_view prefix = "<library>/";

const Fixities& fixities();

/// Reads basis/edition-2/index, whose first lines explain it, and parses nothing. A file is here
/// one instance of a template. Files are numbered in the order of their dependencies, and file 0 is
/// the top-level environment.
class Catalogue {
 public:
  using Files = std::unordered_map<std::string, std::size_t>;

  explicit Catalogue(Dialect dialect, bool as_first_edition = false);

  [[nodiscard]] std::size_t size() const { return files_.size(); }
  [[nodiscard]] std::string_view unit(std::size_t file) const { return files_[file].unit; }
  [[nodiscard]] Text text(std::size_t file) const;
  /// What ends a program that can register actions for its exit.
  [[nodiscard]] Text epilogue() const;

  /// Only structures, signatures and functors are listed.
  [[nodiscard]] const Files& declared(Space space) const {
    return declared_[static_cast<std::size_t>(space)];
  }
  [[nodiscard]] std::optional<std::size_t> declaring(Space space, const std::string& name) const;

  /// The long names that the dialect's compiler has and this library does not.
  [[nodiscard]] std::vector<std::string> lacking() const;

 private:
  using Variables = std::vector<std::pair<std::string_view, std::string_view>>;
  struct File {
    std::string name;
    std::string_view unit;
    Variables variables;
  };

  void add_instances(File file);
  [[nodiscard]] std::optional<std::string_view> value(std::string_view variable,
                                                      const File& file) const;
  [[nodiscard]] std::string_view if_chosen(std::string_view line, const File& file) const;
  void substitute(std::string_view line, const File& file, std::string& result) const;
  [[nodiscard]] std::string expanded(std::string_view name, const File& file) const;

  Dialect dialect_;
  bool as_first_edition_;
  Variables settings_;
  std::vector<File> files_;
  std::array<Files, spaces> declared_;
};

}  // namespace typecert::sml::library
