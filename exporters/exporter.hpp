// What every exporter gives: the files of a self-contained folder.
#pragma once

#include <map>
#include <string>

#include "checker/kernel/certificate.hpp"

namespace typecert {

/// File contents by name. Exporters take a bare `Certificate`, so that tests can show a prover a
/// forged one; the `export` command checks it first.
using Folder = std::map<std::string, std::string>;

}  // namespace typecert
