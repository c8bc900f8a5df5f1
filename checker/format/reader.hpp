// Reads certificates; docs/certificate-format.md specifies both encodings.
#pragma once

#include "checker/format/binary.hpp"

namespace typecert {

struct ReadOptions {
  std::shared_ptr<const Calculus> rules;  ///< If null, the built-in calculus that the file names.
  Limits limits;
};

/// Tells the encoding from the content. `name` is for messages.
Certificate parse_certificate(const std::string& name, std::string bytes,
                              const ReadOptions& options = {});
Certificate read_certificate(const std::string& path, const ReadOptions& options = {});

/// Where a step stands in a certificate that `parse_certificate` reads. None if it is binary.
std::optional<Place> place_of_step(const std::string& name, std::string bytes, StepId step);

}  // namespace typecert
