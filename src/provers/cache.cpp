#include "src/provers/cache.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <functional>
#include <vector>

#include "checker/text/text.hpp"
#include "src/provers/process.hpp"

namespace typecert {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view ending = ".entry";
constexpr std::size_t seal_length = 64;

/// An entry is its content and then this.
std::string seal(const std::string& key, std::string_view content) {
  return sha256(key + sha256(content));
}

/// The checks are made on the open file, so that it cannot be swapped after them.
std::string read_if_private(int file) {
  struct stat facts = {};
  if (fstat(file, &facts) != 0 || !S_ISREG(facts.st_mode) || facts.st_uid != geteuid() ||
      (facts.st_mode & (S_IWGRP | S_IWOTH)) != 0) {
    return "";
  }
  std::string bytes(static_cast<std::size_t>(facts.st_size), '\0');
  return read(file, bytes.data(), bytes.size()) == facts.st_size ? bytes : "";
}

}  // namespace

fs::path user_cache_folder() {
  const fs::path chosen = environment_variable("XDG_CACHE_HOME");
  if (chosen.is_absolute()) return chosen / "typecert";
  const fs::path home = environment_variable("HOME");
  return home.is_absolute() ? home / ".cache" / "typecert" : fs::path();
}

std::optional<std::string> Cache::find(const std::string& key) const {
  if (folder_.empty()) return {};
  const fs::path path = (folder_ / key).concat(ending);
  const int file = open(path.c_str(), O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
  if (file < 0) return {};
  const std::string bytes = read_if_private(file);
  futimens(file, nullptr);
  close(file);
  std::string content = bytes.substr(0, bytes.size() - std::min(bytes.size(), seal_length));
  if (bytes.substr(content.size()) != seal(key, content)) return {};
  return content;
}

void Cache::store(const std::string& key, const std::string& content) const {
  if (folder_.empty()) return;
  std::error_code ignored;
  fs::create_directories(folder_.parent_path(), ignored);
  mkdir(folder_.c_str(), S_IRWXU);
  std::string temporary = (folder_ / "new-XXXXXX").concat(ending);
  const int file = mkstemps(temporary.data(), ending.size());
  if (file < 0) return;
  const std::string bytes = content + seal(key, content);
  const bool written = write(file, bytes.data(), bytes.size()) == std::ssize(bytes);
  if (close(file) == 0 && written) fs::rename(temporary, (folder_ / key).concat(ending), ignored);
  fs::remove(temporary, ignored);
  trim();
}

void Cache::trim() const {
  std::error_code fault;
  std::vector<std::pair<fs::file_time_type, fs::path>> entries;
  for (fs::directory_iterator at(folder_, fault), end; !fault && at != end; at.increment(fault)) {
    std::error_code gone;
    if (at->path().extension() == ending) entries.emplace_back(at->last_write_time(gone), *at);
  }
  std::ranges::sort(entries, std::greater());
  std::uintmax_t total = 0;
  for (const auto& [used, path] : entries) {
    const std::uintmax_t size = fs::file_size(path, fault);
    if (!fault) total += size;
    if (total > bytes_) fs::remove(path, fault);
  }
}

}  // namespace typecert
