// What the fuzz targets share. A target fails by throwing anything but an `Error`.
#pragma once

#include "checker/kernel/kernel.hpp"
#include "checker/text/notation.hpp"
#include "checker/text/text.hpp"

namespace typecert::fuzz {

/// Low enough that no single input holds the fuzzer up.
constexpr Limits limits = {.term_bytes = 4'000'000, .integer_bits = 4000, .work = 200'000};

void require(bool condition, const char* fault);
void refuse_internal_fault(const Error& error);

/// The action's result. Any `Error` but a limit is a failure of the target.
template <class Action>
auto must_pass(const std::string& fault, const Action& action) {
  try {
    return action();
  } catch (const Error& error) {
    if (error.status == Status::Limit) throw;
    throw std::logic_error(fault + ": " + render(error));
  }
}

/// An input that stands for two files has a form feed between them. The second may be missing.
std::pair<std::string, std::optional<std::string>> two_files(const std::string& input);

/// Makes the first rows that `typecert show` would print, and its message for a refusal.
void show(Certificate certificate, const std::optional<Text>& display_file);

}  // namespace typecert::fuzz
