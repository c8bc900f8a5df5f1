// Has HOL Light check certificates.
#pragma once

#include <filesystem>

#include "src/provers/process.hpp"
#include "src/provers/verdict.hpp"

namespace typecert {

/// Starts the prover once for them all.
std::vector<Verdict> validate_with_hol_light(const std::vector<const Certificate*>& certificates,
                                             const ProverOptions& options = {});

/// The verdicts that a run of `hol_light_batch` left in `folder`. Where it left none, the status is
/// `Unavailable`, whatever the prover's exit status.
std::vector<Verdict> read_hol_light_verdicts(const std::filesystem::path& folder, std::size_t count,
                                             const ProverRun& run);

}  // namespace typecert
