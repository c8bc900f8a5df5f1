#include "src/languages/sml/project/file_system.hpp"

#include <algorithm>

namespace typecert::sml {

namespace fs = std::filesystem;

Text FileSystem::read(const Path& path) const {
  return read_text(path == "-" ? "./-" : path.string(), limits_);
}

bool FileSystem::has_file(const Path& path) const {
  std::error_code absent;
  const fs::file_status status = fs::status(path, absent);
  return fs::exists(status) && !fs::is_directory(status);
}

std::optional<std::vector<Path>> FileSystem::entries(const Path& path) const {
  std::error_code failed;
  std::vector<Path> paths;
  for (fs::directory_iterator at(path, failed); !failed && at != end(at); at.increment(failed)) {
    paths.push_back(at->path());
  }
  if (failed) return std::nullopt;
  std::ranges::sort(paths);
  return paths;
}

Path FileSystem::identity(const Path& path) const {
  std::error_code failed;
  const Path absolute = fs::absolute(path, failed);
  const Path canonical = fs::weakly_canonical(absolute, failed);
  return failed ? absolute.lexically_normal() : canonical;
}

std::string ending(const Path& path) {
  const std::string name = path.filename().string();
  std::string text = name.substr(std::min(name.rfind('.'), name.size()));
  for (char& c : text) c = static_cast<char>(std::tolower(c & 0xFF));
  return text;
}

}  // namespace typecert::sml
