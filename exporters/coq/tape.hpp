// A derivation as the sequence of numbers that library/Replay.v reads.
#pragma once

#include "exporters/coq/claims.hpp"

namespace typecert::coq {

/// The numbers, as digits: see "Writing a tape" in library/Replay.v.
std::vector<std::int16_t> write_tape(const Certificate& certificate,
                                     const std::vector<Constant>& constants);

}  // namespace typecert::coq
