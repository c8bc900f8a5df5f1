// Runs a prover: directly, with no shell, so that no name or path is ever interpreted.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace typecert {

struct ProverRun {
  int status = 0;      ///< The exit status, or 128 plus the number of the signal that ended it.
  std::string output;  ///< Standard output and standard error, as they came.
};

struct Launch {
  std::string input = "/dev/null";  ///< The file, from its folder, that it reads as standard input.
  std::vector<std::string> defaults = {};  ///< NAME=VALUE, for variables that the user has not set.
  /// Is given the output so far, a few times a second.
  std::function<void(const std::string&)> watch = [](const std::string&) {};
};

/// Finds `command[0]` on the PATH and runs it in `folder`, with as much stack as is allowed. The
/// prover dies with this process, or when a deferred signal comes. Throws `Status::Unavailable` in
/// that case, and if it cannot be started.
ProverRun run_prover(const std::vector<std::string>& command, const std::filesystem::path& folder,
                     const Launch& launch = {});

/// A prover's output for a message. It may repeat a certificate's strings, so each line is indented
/// behind a bar, where it cannot pass for a verdict.
std::string quoted_output(std::string_view output);

bool is_on_path(const std::string& program);

/// Empty if it is not set.
std::string environment_variable(const std::string& name);

}  // namespace typecert
