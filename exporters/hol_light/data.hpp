// Writes a calculus and a derivation as the S-expressions that the driver reads.
//
// Names and comments are escaped and strings are hexadecimal, so the data holds no quote, backslash
// or backquote: nothing that a user wrote can reach the prover as code.
#pragma once

#include <string>
#include <vector>

#include "exporters/common/commentary.hpp"

namespace typecert::hol_light {

/// Bytes other than ASCII letters, digits, `_` and `'` become `%HH`.
std::string word(std::string_view name);

/// An integer or a string.
std::string literal(const Terms& terms, TermId term);

/// Any text as lines that start with `;`, which the driver skips. Each is indented so far.
std::string comment(std::string_view text, std::size_t indent = 0);

/// One expression for each group of sorts, functions or judgments, among the comments.
std::vector<std::string> calculus_data(const Calculus& calculus, const Commentary& commentary);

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
