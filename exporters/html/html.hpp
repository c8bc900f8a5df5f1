// One offline page on which to read and audit a derivation.
#pragma once

#include "exporters/display/reading.hpp"
#include "exporters/exporter.hpp"

namespace typecert {

/// How much of a phrase a row of the page can show, in characters.
constexpr std::size_t page_quote = 160;

/// Gives index.html. The page of a refused certificate says so, and opens at the refused step.
Folder export_html(Reading& reading);

}  // namespace typecert
