// Reads the binary encoding, which docs/certificate-format.md specifies.
#pragma once

#include "checker/format/assembler.hpp"

namespace typecert {

inline constexpr std::string_view binary_magic = "\x89TCERT\r\n";

/// What starts a record.
enum class Record : std::uint8_t { End, Source, Integer, String, Name, Claim, Span, FirstNamed };

Certificate parse_binary(std::string_view bytes, const RuleSource& rules, const Limits& limits);

}  // namespace typecert
