// Derivation.v, which runs the checker on a tape, and Theorems.v, which draws the conclusions.
#pragma once

#include "exporters/coq/claims.hpp"

namespace typecert::coq {

std::string derivation_file(const Certificate& certificate, const std::vector<Constant>& constants);
std::string theorems_file(std::size_t claims);

}  // namespace typecert::coq
