// What `show` and `export` share: opening a certificate for display.
#pragma once

#include "exporters/display/reading.hpp"
#include "src/command/inputs.hpp"

namespace typecert {

/// Reads and checks it. Unlike `read_and_check`, it opens one that is refused at a step.
inline std::unique_ptr<Reading> open_reading(const CertificateInput& input, const Limits& limits,
                                             const ReadingOptions& options) {
  try {
    Certificate certificate = input.read(limits);
    const std::optional<Text> display_file = find_display_file(*certificate.calculus, input.rules);
    return std::make_unique<Reading>(std::move(certificate), input.wording, display_file, options);
  } catch (Error& error) {
    if (error.place.file.empty()) error.place.file = input.path;
    throw;
  }
}

}  // namespace typecert
