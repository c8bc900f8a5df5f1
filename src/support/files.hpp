// `write_file` lives in the checker, which writes a report of its own.
#pragma once

#include "checker/text/files.hpp"  // IWYU pragma: export
