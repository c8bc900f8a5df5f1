// Exports to Coq; docs/coq.md describes the files.
#pragma once

#include "exporters/common/commentary.hpp"
#include "exporters/exporter.hpp"

namespace typecert {

/// The definitions alone, to prove things about. Without a commentary, a built-in calculus has its
/// own.
Folder export_coq_rules(const Calculus& calculus, const Commentary& commentary);
Folder export_coq_rules(const Calculus& calculus);

/// The definitions, the claims, and a theorem for each. `_CoqProject` lists the files in an order
/// in which they compile, those that do not depend on the certificate first.
Folder export_coq(const Certificate& certificate, const Commentary& commentary);
Folder export_coq(const Certificate& certificate);

/// The same with all that depends on the certificate in one last file, `coq_certificate_file`, so
/// that Coq starts only once for it. `soundness` adds what `add_coq_corollaries` does.
Folder export_coq_joined(const Certificate& certificate, bool soundness);
inline constexpr std::string_view coq_certificate_file = "Certificate.v";

}  // namespace typecert
