// Reads certificates; docs/certificate-format.md specifies both encodings.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace typecert {

inline constexpr std::uint64_t certificate_format = 1;
inline constexpr std::string_view binary_magic = "\x89TCERT\r\n";

/// What starts a record of the binary encoding.
enum class Record : std::uint8_t { End, Source, Integer, String, Name, Claim, Span, FirstNamed };

struct ReadOptions {
  std::shared_ptr<const Calculus> rules;  ///< If null, the built-in calculus that the file names.
  Limits limits;
};

/// Tells the encoding from the content. `name` is for messages.
Certificate parse_certificate(const std::string& name, std::string bytes,
                              const ReadOptions& options = {});
Certificate read_certificate(const std::string& path, const ReadOptions& options = {});

}  // namespace typecert
