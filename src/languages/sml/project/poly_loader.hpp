// Poly/ML reads no build files. This writes a script that has it compile a project as we read it.
#pragma once

#include "src/languages/sml/project/project.hpp"

namespace typecert::sml {

/// It names the files by their absolute paths, and leaves the project's exports at top level.
std::string poly_loader(const Project& project);

}  // namespace typecert::sml
