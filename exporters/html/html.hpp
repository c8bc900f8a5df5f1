// One offline page on which to read and audit a derivation.
#pragma once

#include "exporters/exporter.hpp"

namespace typecert {

/// Gives index.html. Throws if a step does not follow by its rule.
Folder export_html(const Certificate& certificate);

}  // namespace typecert
