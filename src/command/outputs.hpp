// Written files, as subcommands report them.
#pragma once

#include "checker/command/command.hpp"

namespace typecert {

/// Call it before printing anything: if `path` is "-", text moves to standard error.
void will_write(const std::string& path, Report& report);

/// Writes the certificate, and reports where it is and how many steps it has.
void save_certificate(const Certificate& certificate, const std::string& path, Report& report);

}  // namespace typecert
