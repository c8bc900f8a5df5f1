// The report of `audit`: what the claims say, in the language's own syntax.
#pragma once

#include "checker/command/command.hpp"
#include "src/languages/audit.hpp"

namespace typecert {

/// How many cells of the store a summary shows.
constexpr std::size_t cells_in_summary = 10;

/// Unless it is to be `full`, the text shortens each long part. The JSON shortens only the store.
void report_audited(const Audited& audited, bool full, Report& report);

}  // namespace typecert
