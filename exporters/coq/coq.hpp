// Exports to Coq; docs/coq.md describes the files.
#pragma once

#include "exporters/exporter.hpp"

namespace typecert {

/// The definitions alone, to prove things about.
Folder export_coq_rules(const Calculus& calculus);

/// The definitions, the claims, and a theorem for each. `_CoqProject` lists the files in an order
/// in which they compile, those that do not depend on the certificate first.
Folder export_coq(const Certificate& certificate);

/// The same for certificates of one calculus, such that they differ in their last files only.
std::vector<Folder> export_coq_together(const std::vector<const Certificate*>& certificates);

}  // namespace typecert
