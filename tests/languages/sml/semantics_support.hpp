// What the tests of Standard ML's typing and evaluation share.
#pragma once

#include <catch2/catch.hpp>

#include "checker/kernel/kernel.hpp"
#include "src/languages/sml/language.hpp"
#include "tests/support/forge.hpp"

namespace typecert::test {

inline Request sml_request(const std::string& program, bool evaluate = false) {
  return {.sources = {decode("test.sml", program)}, .evaluate = evaluate};
}

/// Certifies the program, and has the kernel check the result.
inline Outcome certified(const Request& request) {
  Outcome outcome = sml_language().certify(request);
  check(outcome.certificate);
  return outcome;
}

/// "x = 1 : int; f = fn : ...", without the values if it was not run.
inline std::string summary(const Outcome& outcome) {
  std::string text;
  for (const Binding& binding : outcome.bindings.value()) {
    text += (text.empty() ? "" : "; ") + binding.name;
    text += (binding.value ? " = " + *binding.value : "") + " : " + binding.type;
  }
  return text;
}

}  // namespace typecert::test
