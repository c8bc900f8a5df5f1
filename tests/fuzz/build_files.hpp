// The targets for Standard ML's build files. The input is one, among a few files in memory.
#pragma once

#include <string>

namespace typecert::fuzz {

void read_basis_file(const std::string& input);
void read_description_file(const std::string& input);

}  // namespace typecert::fuzz
