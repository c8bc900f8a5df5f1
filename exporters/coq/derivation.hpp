// Derivation.v, which runs the checker on a tape, and Theorems.v, which draws the conclusions.
#pragma once

#include "exporters/coq/claims.hpp"

namespace typecert::coq {

/// ReplaySymbols.v, which is the same in every export.
std::string symbols_file();

Part derivation_part(const Certificate& certificate, const std::vector<Constant>& constants);
Part theorems_part(std::size_t claims);

}  // namespace typecert::coq
