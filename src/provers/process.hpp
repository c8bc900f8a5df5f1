// Runs a prover: directly, with no shell, so that no name or path is ever interpreted.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace typecert {

struct ProverRun {
  int status = 0;      ///< The exit status, or 128 plus the number of the signal that ended it.
  std::string output;  ///< Standard output and standard error, as they came.
};

/// Finds `command[0]` on the PATH and runs it in `folder`, with as much stack as is allowed.
/// `input` names the file, from `folder`, that it reads as standard input. The prover dies with
/// this process. Throws `Status::Unavailable` if it cannot be started.
ProverRun run_prover(const std::vector<std::string>& command, const std::filesystem::path& folder,
                     const std::string& input = "/dev/null");

}  // namespace typecert
