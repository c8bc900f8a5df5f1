// Writes a calculus and a derivation as the S-expressions that the driver reads.
//
// Names are escaped and strings are hexadecimal, so the data holds no quote, backslash or
// backquote: nothing that a user wrote can reach the prover as code.
#pragma once

#include <string>
#include <vector>

#include "checker/kernel/certificate.hpp"

namespace typecert::hol_light {

/// Bytes other than ASCII letters, digits, `_` and `'` become `%HH`.
std::string word(std::string_view name);

/// An integer or a string.
std::string literal(const Terms& terms, TermId term);

/// One expression for each group of sorts, functions or judgments.
std::vector<std::string> calculus_data(const Calculus& calculus);

struct Claim {
  JudgmentId judgment;
  std::vector<std::uint32_t> arguments;  ///< By their numbers in the records.
  StepId step;
};

struct DerivationData {
  std::vector<std::string> records;  ///< Each step, and each term that a step uses, once.
  std::vector<Claim> claims;
};

DerivationData derivation_data(const Certificate& certificate);

}  // namespace typecert::hol_light
