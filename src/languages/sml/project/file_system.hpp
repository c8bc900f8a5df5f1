// The files that a project is read from.
#pragma once

#include <filesystem>
#include <vector>

#include "checker/text/text.hpp"

namespace typecert::sml {

using Path = std::filesystem::path;

/// The machine's own files. Tests and fuzzers override it with files in memory.
class FileSystem {
 public:
  explicit FileSystem(const Limits& limits = {}) : limits_(limits) {}
  FileSystem(const FileSystem&) = delete;
  FileSystem(FileSystem&&) = delete;
  FileSystem& operator=(const FileSystem&) = delete;
  FileSystem& operator=(FileSystem&&) = delete;
  virtual ~FileSystem() = default;

  [[nodiscard]] virtual Text read(const Path& path) const;
  /// Whether there is something at the path that is no folder.
  [[nodiscard]] virtual bool has_file(const Path& path) const;
  /// A folder's entries in the order of their names, or nothing if the path is no folder.
  [[nodiscard]] virtual std::optional<std::vector<Path>> entries(const Path& path) const;
  /// An absolute path that is the same for every path to one file.
  [[nodiscard]] virtual Path identity(const Path& path) const;

 private:
  Limits limits_;
};

/// In lower case, with its dot.
std::string ending(const Path& path);

}  // namespace typecert::sml
