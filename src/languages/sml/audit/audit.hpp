// Confirms that the claims of a Standard ML certificate are true of its sources, and reads them.
#pragma once

#include "src/languages/audit.hpp"

namespace typecert::sml {

/// The kernel must have accepted the certificate. This throws `Status::Rejected` unless inference
/// accepts the program, each claim is about it, and each claimed environment is an instance of the
/// inferred one.
Audited audit(const Certificate& certificate, const AuditRequest& request);

}  // namespace typecert::sml
