// Temporary folders, and the project's own files.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace typecert::test {

/// A new, empty folder that goes away with the object.
class TempFolder {
 public:
  TempFolder();
  TempFolder(const TempFolder&) = delete;
  TempFolder(TempFolder&&) = delete;
  TempFolder& operator=(const TempFolder&) = delete;
  TempFolder& operator=(TempFolder&&) = delete;
  ~TempFolder();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  std::string operator/(const std::string& name) const { return path_ / name; }

  /// Makes the folders on the way, and returns the file's full path.
  std::string write(const std::string& name, std::string_view bytes) const;  // NOLINT(*-nodiscard)
  [[nodiscard]] std::string read(const std::string& name) const;
  [[nodiscard]] bool has(const std::string& name) const;

 private:
  std::filesystem::path path_;
};

/// The full path of a file of the checkout, such as "schemas/certificate.xsd".
inline std::string project_file(const std::string& name) { return TYPECERT_ROOT "/" + name; }

}  // namespace typecert::test
