// What a prover says about a certificate.
#pragma once

#include <string>
#include <vector>

#include "checker/kernel/certificate.hpp"

namespace typecert {

struct Verdict {
  /// `Rejected` if the prover refuses the proof; `Limit` if it runs out of stack or memory.
  Status status = Status::Rejected;
  std::string output;  ///< What the prover said, or the part of it that explains a failure.
};

/// Exports the certificates, runs a prover, and gives a verdict on each, in order.
using Validator = std::vector<Verdict> (*)(const std::vector<const Certificate*>& certificates);

}  // namespace typecert
