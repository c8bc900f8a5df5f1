// Certificates of awkward.rules, true and forged.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace typecert::test {

struct Sample {
  std::string name;
  Certificate certificate;
};

/// Text that would end a string or a comment, and then run.
inline constexpr std::string_view hostile_text = "\"). *) (* \" \\\nFail Check 0.\n\xCE\xBB\xFF";

Certificate hostile_strings();
/// `Twice` so many times over one shared term, and then `Over` so many times.
Certificate weighing(int doublings, int depth);
Certificate composite(int n, int a, int b);

std::vector<Sample> true_samples();
std::vector<Sample> forged_samples();

}  // namespace typecert::test
