// What a prover is asked about certificates, and what it says.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "checker/kernel/certificate.hpp"

namespace typecert {

struct Verdict {
  /// `Rejected` if the prover refuses the proof; `Limit` if it runs out of stack or memory;
  /// `Unavailable` if it does not work at all.
  Status status = Status::Rejected;
  std::string output;  ///< What the prover said, or the part of it that explains a failure.
};

struct ProverOptions {
  bool soundness = false;            ///< For Coq: also prove each claim's corollary.
  std::filesystem::path cache = {};  ///< For Coq: where to keep compiled files, if anywhere.
  /// Is told a few times a second what the prover is doing.
  std::function<void(const std::string&)> progress = [](const std::string&) {};
};

/// Exports the certificates, runs a prover, and gives a verdict on each, in order.
using Validator = std::vector<Verdict> (*)(const std::vector<const Certificate*>& certificates,
                                           const ProverOptions& options);

}  // namespace typecert
