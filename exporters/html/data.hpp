// The certificate and its calculus as the JSON that the page's script reads.
#pragma once

#include "exporters/display/reading.hpp"

namespace typecert {

/// It holds no "<", so it cannot end the element that it stands in. page/derivation.js describes
/// the fields.
std::string page_data(Reading& reading);

}  // namespace typecert
