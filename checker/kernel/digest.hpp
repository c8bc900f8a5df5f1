// The hashes by which rules and claims are named; docs/certificate-format.md specifies them.
#pragma once

#include <string>
#include <vector>

namespace typecert {

struct Certificate;

/// In lower-case hexadecimal.
std::string sha256(std::string_view bytes);

/// The SHA-256 of each claim of an accepted certificate. It depends on the claim's structure alone.
std::vector<std::string> claim_hashes(const Certificate& certificate);

}  // namespace typecert
