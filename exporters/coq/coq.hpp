// Exports to Coq; docs/coq.md describes the files.
#pragma once

#include "exporters/exporter.hpp"

namespace typecert {

/// The definitions alone, to prove things about.
Folder export_coq_rules(const Calculus& calculus);

}  // namespace typecert
