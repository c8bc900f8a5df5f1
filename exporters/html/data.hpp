// The certificate and its calculus as the JSON that the page's script reads.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace typecert {

/// It holds no "<", so it cannot end the element that it stands in. page/derivation.js describes
/// the fields.
std::string page_data(const Certificate& certificate);

}  // namespace typecert
