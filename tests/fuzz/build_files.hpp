// The targets for Standard ML's build files and scripts. The input is one, among a few in memory.
#pragma once

#include <string>

namespace typecert::fuzz {

void read_basis_file(const std::string& input);
void read_description_file(const std::string& input);
void read_script(const std::string& input);

}  // namespace typecert::fuzz
