// Runs programs and captures what they print.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace typecert::test {

struct Ran {
  int status = 0;  ///< The exit status, or 128 plus the number of the signal that ended it.
  std::string out;
  std::string err;
};

struct Surroundings {
  std::filesystem::path folder = {};  ///< Where it runs; by default, here.
  std::string input = {};
};

/// The build's own programs come first on the PATH, so `{"typecert", "check", file}` works.
/// Throws if there is no such program.
Ran run(const std::vector<std::string>& command, const Surroundings& surroundings = {});

/// Runs a Bash script that stops at its first failure.
Ran shell(const std::string& script, const Surroundings& surroundings = {});

}  // namespace typecert::test
