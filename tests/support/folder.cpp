#include "tests/support/folder.hpp"

#include <cerrno>
#include <cstdlib>

#include "checker/text/text.hpp"
#include "src/support/files.hpp"

namespace typecert::test {

namespace fs = std::filesystem;

TempFolder::TempFolder() {
  std::string pattern = fs::temp_directory_path() / "typecert-test-XXXXXX";
  if (mkdtemp(pattern.data()) == nullptr) {
    throw std::system_error(errno, std::generic_category(), "cannot make " + pattern);
  }
  path_ = pattern;
}

TempFolder::~TempFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

std::string TempFolder::write(const std::string& name, std::string_view bytes) const {
  const fs::path file = path_ / name;
  fs::create_directories(file.parent_path());
  write_file(file, [&](std::ostream& out) { out << bytes; });
  return file;
}

std::string TempFolder::read(const std::string& name) const { return read_bytes(path_ / name); }

bool TempFolder::has(const std::string& name) const { return fs::exists(path_ / name); }

}  // namespace typecert::test
