#include "src/provers/folders.hpp"

#include <cerrno>
#include <cstdlib>

#include "src/support/files.hpp"

namespace typecert {

void write_folder(const std::filesystem::path& path, const Folder& files) {
  for (const auto& file : files) {
    const std::filesystem::path target = path / file.first;
    std::error_code fault;
    std::filesystem::create_directories(target.parent_path(), fault);
    if (fault) {
      throw Error(Status::Unavailable, "cannot make the folder " + target.parent_path().string() +
                                           ": " + fault.message());
    }
    write_file(target, [&](std::ostream& out) { out << file.second; });
  }
}

ScratchFolder::ScratchFolder() {
  std::error_code fault;
  std::string name = std::filesystem::temp_directory_path(fault) / "typecert-XXXXXX";
  if (!fault && mkdtemp(name.data()) == nullptr) fault.assign(errno, std::generic_category());
  if (fault) throw Error(Status::Unavailable, "cannot make a temporary folder: " + fault.message());
  path_ = name;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

}  // namespace typecert
