// Derivation.v, which runs the checker on a tape, and Theorems.v, which draws the conclusions.
#pragma once

#include "exporters/coq/claims.hpp"

namespace typecert::coq {

/// The enumeration that ends ReplaySymbols.v. It is the same in every export.
std::string define_symbols();

Part derivation_part(const Certificate& certificate, const std::vector<Constant>& constants);
Part theorems_part(std::size_t claims);

}  // namespace typecert::coq
