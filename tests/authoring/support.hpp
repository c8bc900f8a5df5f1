// Shorthands for the tests of the rich rule language.
#pragma once

#include "checker/text/notation.hpp"
#include "src/search/derive.hpp"

namespace typecert::test {

/// The declarations, after a line that names the calculus.
inline Text rule_text(const std::string& declarations) {
  return {"t.rules", "calculus t version 1\n" + declarations + "\n"};
}

/// What `work` returns or, after its status, the error with its notes.
template <class Work>
std::string result_or_error(const Work& work) {
  try {
    return work();
  } catch (const Error& error) {
    return std::to_string(static_cast<int>(error.status)) + " " + render(error);
  }
}

/// The judgments that are derived, one a line.
inline std::string derived(const Rules& rules, const std::string& goal, bool all = false,
                           std::uint64_t fuel = 20'000) {
  return result_or_error([&] {
    const Derived found = derive(rules, {"goal", goal + "\n"}, {.fuel = fuel, .all = all});
    const Certificate& certificate = found.certificate;
    std::string text;
    for (const StepId claim : certificate.claims) {
      text += text.empty() ? "" : "\n";
      text +=
          Printer{*rules.calculus, certificate.terms, 5000}.conclusion(certificate.steps[claim]);
    }
    return found.doubt.empty() ? text : text + " in doubt " + found.doubt;
  });
}

using Cases = std::vector<std::pair<std::string, std::string>>;

}  // namespace typecert::test
