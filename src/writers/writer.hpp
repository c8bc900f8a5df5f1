// Writes certificates in the encodings of docs/certificate-format.md.
#pragma once

#include <ostream>

#include "checker/kernel/certificate.hpp"

namespace typecert {

void write_xml(const Certificate& certificate, std::ostream& out);
void write_binary(const Certificate& certificate, std::ostream& out);

/// Binary if `path` ends in ".cert", else XML; "-" is standard output. An existing file stays
/// intact unless the new one is written in full.
void write_certificate(const Certificate& certificate, const std::string& path);

}  // namespace typecert
