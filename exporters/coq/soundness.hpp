// Adds a calculus's metatheory to a Coq export; docs/proofs.md describes it.
#pragma once

#include "exporters/coq/parts.hpp"

namespace typecert {

/// What proofs/NAME/Corollaries.v has for one claim.
struct Guarantee {
  std::string judgment;
  std::string theorem = {};    ///< JUDGMENT_sound; empty if there is none.
  std::string statement = {};  ///< In Coq.
  std::string meaning = {};    ///< In plain words: the comment above the theorem, on one line.
};

Guarantee find_guarantee(std::string_view corollaries, const std::string& judgment);

/// One for each claim. Throws `Status::Limit` if there are no proofs about these very rules, or if
/// they cover none of the claims.
std::vector<Guarantee> guarantees(const Certificate& certificate);

/// Adds proofs/NAME/Corollaries.v and the files that it needs. Throws `Status::Limit` if there are
/// no proofs about these very rules.
void add_coq_proofs(Folder& folder, const Calculus& calculus);

/// Adds the proofs to the certificate's export, and then Guarantees.v.
void add_coq_corollaries(Folder& folder, const Certificate& certificate);

namespace coq {

/// Applies its theorem to each claim that has one.
Part guarantees_part(const Certificate& certificate);

}  // namespace coq
}  // namespace typecert
