// The subcommands of `typecert`. Each has a file, a declaration here and a row in main.cpp.
#pragma once

#include <memory>

#include "checker/command/command.hpp"

namespace typecert {

std::unique_ptr<Command> certify_command();
std::unique_ptr<Command> audit_command();
std::unique_ptr<Command> show_command();
std::unique_ptr<Command> derive_command();
std::unique_ptr<Command> rules_command();
std::unique_ptr<Command> convert_command();
std::unique_ptr<Command> export_command();
std::unique_ptr<Command> validate_command();

}  // namespace typecert
