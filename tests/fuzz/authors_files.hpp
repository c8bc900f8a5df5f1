// The targets for what the author of a calculus writes: rule files, goals and display files.
#pragma once

#include <string>

namespace typecert::fuzz {

void load_plain_rules(const std::string& input);
void load_rich_rules(const std::string& input);
void derive_goal(const std::string& input);
void apply_display_file(const std::string& input);

}  // namespace typecert::fuzz
