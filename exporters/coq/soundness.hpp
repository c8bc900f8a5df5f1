// Adds a calculus's metatheory to a Coq export; docs/proofs.md describes it.
#pragma once

#include "exporters/exporter.hpp"

namespace typecert {

/// Adds proofs/NAME/Corollaries.v and the files that it needs. Throws `Status::Limit` if there are
/// no proofs about these very rules.
void add_coq_proofs(Folder& folder, const Calculus& calculus);

/// Adds the proofs to the certificate's export, and then applies `CLAIM_sound` to each claim.
void add_coq_corollaries(Folder& folder, const Certificate& certificate);

}  // namespace typecert
