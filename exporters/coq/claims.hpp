// Claims.v: what a certificate claims, stated with the definitions of Rules.v alone.
#pragma once

#include "exporters/coq/parts.hpp"

namespace typecert::coq {

/// A shared, large or deep part of a claim, which has a definition of its own.
struct Constant {
  TermId term;
  std::string name;
};

struct Claims {
  Part part;
  std::vector<Constant> constants;  ///< Each comes after its parts.
};

Claims state_claims(const Names& names, const Certificate& certificate);

/// The name of the claim at this position, counted from 0.
std::string claim_name(std::size_t position);

}  // namespace typecert::coq
