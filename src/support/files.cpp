#include "src/support/files.hpp"

#include <unistd.h>

#include <cerrno>
#include <fstream>
#include <iostream>
#include <system_error>

#include "checker/kernel/error.hpp"

namespace typecert {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void cannot_write(const fs::path& path, const std::error_code& cause) {
  throw Error(Status::Unavailable, "cannot write this file: " + cause.message(), {path.string()});
}

void fill(const fs::path& file, const fs::path& shown,
          const std::function<void(std::ostream&)>& write) {
  std::ofstream out(file, std::ios::binary);
  if (out) write(out);
  if (out) out.close();
  if (!out) cannot_write(shown, {errno, std::generic_category()});
}

}  // namespace

void write_file(const fs::path& path, const std::function<void(std::ostream&)>& write) {
  if (path == "-") {
    write(std::cout);
    if (!std::cout.flush()) cannot_write("standard output", {errno, std::generic_category()});
    return;
  }
  std::error_code cause;
  // A device or a pipe must be written to, not replaced.
  if (fs::exists(path, cause) && !fs::is_regular_file(path, cause)) return fill(path, path, write);
  const fs::path target = fs::is_symlink(path, cause) ? fs::weakly_canonical(path, cause) : path;
  const fs::path temporary = target.string() + "." + std::to_string(getpid()) + ".tmp";
  try {
    fill(temporary, path, write);
    fs::rename(temporary, target, cause);
    if (cause) cannot_write(path, cause);
  } catch (...) {
    fs::remove(temporary, cause);
    throw;
  }
}

}  // namespace typecert
