#include "checker/text/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <fstream>
#include <iostream>
#include <system_error>

#include "checker/kernel/error.hpp"

namespace typecert {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void cannot_write(const fs::path& path, int cause) {
  throw Error(Status::Unavailable,
              "cannot write this file: " + std::generic_category().message(cause), {path.string()});
}

void fill(const fs::path& file, const fs::path& shown,
          const std::function<void(std::ostream&)>& write) {
  std::ofstream out(file, std::ios::binary);
  if (out) write(out);
  if (out) out.close();
  if (!out) cannot_write(shown, errno);
}

/// The file that a chain of links ends at, which need not exist yet.
fs::path followed(const fs::path& path) {
  constexpr int most_links = 40;
  fs::path target = path;
  std::error_code unknown;
  for (int links = 0; fs::is_symlink(target, unknown); ++links) {
    if (links == most_links) cannot_write(path, ELOOP);
    target = target.parent_path() / fs::read_symlink(target);
  }
  return target;
}

/// A new, empty file beside the target. It is removed unless it has replaced the target.
class Draft {
 public:
  Draft(fs::path target, fs::path shown) : target_(std::move(target)), shown_(std::move(shown)) {
    constexpr std::size_t longest_stem = 200;
    replaces_ = stat(target_.c_str(), &old_) == 0;
    const std::string stem = target_.filename().string().substr(0, longest_stem);
    for (long number = getpid(); file_ < 0; ++number) {
      path_ = target_.parent_path() / (stem + "." + std::to_string(number) + ".tmp");
      // Until it has the old file's permissions, nobody else may open it.
      file_ = open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, replaces_ ? 0600 : 0666);
      if (file_ < 0 && errno != EEXIST) cannot_write(shown_, errno);
    }
  }
  Draft(const Draft&) = delete;
  Draft(Draft&&) = delete;
  Draft& operator=(const Draft&) = delete;
  Draft& operator=(Draft&&) = delete;
  ~Draft() {
    close(file_);
    if (!path_.empty()) unlink(path_.c_str());
  }

  [[nodiscard]] const fs::path& path() const { return path_; }

  void replace_target() {
    if (replaces_) {
      const bool same_group = fchown(file_, old_.st_uid, old_.st_gid) == 0 ||
                              fchown(file_, static_cast<uid_t>(-1), old_.st_gid) == 0;
      fchmod(file_, old_.st_mode & (same_group ? 0777 : 0707));
    }
    if (rename(path_.c_str(), target_.c_str()) != 0) cannot_write(shown_, errno);
    path_.clear();
  }

 private:
  fs::path target_, shown_, path_;
  struct stat old_ = {};
  bool replaces_ = false;
  int file_ = -1;
};

}  // namespace

void write_file(const fs::path& path, const std::function<void(std::ostream&)>& write) {
  if (path == "-") {
    write(std::cout);
    if (!std::cout.flush()) cannot_write("standard output", errno);
    return;
  }
  std::error_code unknown;
  // A device or a pipe must be written to, not replaced.
  if (fs::exists(path, unknown) && !fs::is_regular_file(path, unknown))
    return fill(path, path, write);
  Draft draft(followed(path), path);
  fill(draft.path(), path, write);
  draft.replace_target();
}

}  // namespace typecert
