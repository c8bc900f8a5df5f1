// A derivation as the sequence of keys that library/Replay.v reads.
#pragma once

#include "exporters/coq/claims.hpp"
#include "exporters/coq/compression.hpp"

namespace typecert::coq {

/// A key is written as its digits in this base, the lowest first, and then `end_of_key`.
inline constexpr std::uint16_t key_base = 16;
inline constexpr std::uint16_t end_of_key = key_base;

Symbols write_tape(const Certificate& certificate, const std::vector<Constant>& constants);

}  // namespace typecert::coq
