// Certificates of awkward.rules, true and forged.
#pragma once

#include <string>
#include <vector>

#include "checker/kernel/certificate.hpp"

namespace typecert::test {

struct Sample {
  std::string name;
  Certificate certificate;
  std::string says = "no hypothesis";  ///< Part of the verdict that it should get.
};

/// Text that would end a comment, a string or a quotation, and then run.
inline constexpr std::string_view hostile_text = "*) \" ` \\ (* ;;\nexit 0;;\n\xCE\xBB\xFF";

Certificate hostile_strings();
/// `Both` so many times over one shared term, and then `Over` so many times.
Certificate weighing(int doublings, int depth);

std::vector<Sample> true_samples();
std::vector<Sample> forged_samples();

}  // namespace typecert::test
