// Exports to HOL Light. docs/hol-light.md describes the script and what it proves.
#pragma once

#include <vector>

#include "exporters/common/commentary.hpp"
#include "exporters/exporter.hpp"

namespace typecert {

/// `main.ml`, which raises an exception unless it proves every claim. Without a commentary, a
/// built-in calculus has its own.
Folder export_hol_light(const Certificate& certificate, const Commentary& commentary);
Folder export_hol_light(const Certificate& certificate);

/// `main.ml`, which only defines the calculus.
Folder export_hol_light_rules(const Calculus& calculus, const Commentary& commentary);
Folder export_hol_light_rules(const Calculus& calculus);

/// One script for several certificates, which defines each calculus once. It writes its verdict
/// on each to a file in the prover's working folder.
std::string hol_light_batch(const std::vector<const Certificate*>& certificates);
std::string hol_light_verdict_file(std::size_t certificate);

}  // namespace typecert
