// typecert-check, the stand-alone checker.
#include "checker/command/command.hpp"

int main(int argc, char** argv) {
  const typecert::Strings arguments(argv + 1, argv + argc);
  typecert::run_program(arguments, [&](typecert::Report& report) {
    const auto check = typecert::check_command();
    if (!parse_arguments(*check, "typecert-check", "Check certificates", arguments, report)) return;
    check->run(report);
  });
}
