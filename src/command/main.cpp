// typecert: finds the subcommand and runs it.
#include <array>

#include "src/authoring/rules.hpp"
#include "src/command/commands.hpp"
#include "src/support/stack.hpp"

namespace typecert {
namespace {

struct Subcommand {
  std::string_view name;
  std::unique_ptr<Command> (*make)();
  std::string_view summary;
};

/// `typecert-check`, but for rule files of either form.
std::unique_ptr<Command> check_either_command() {
  return check_command([](const std::string& path, const Limits& limits) {
    return load_authored_file(path, limits).calculus;
  });
}

constexpr std::array subcommands = {
    Subcommand{"certify", certify_command, "Infer a program's types and write its certificate"},
    Subcommand{"check", check_either_command, "Check certificates"},
    Subcommand{"audit", audit_command, "Check a certificate, and that it is about these sources"},
    Subcommand{"show", show_command, "Print a derivation, or a part of it"},
    Subcommand{"rules", rules_command, "Check a rule file, expand it, or try one of its functions"},
    Subcommand{"derive", derive_command, "Derive a goal by the rules of a rule file"},
    Subcommand{"export", export_command,
               "Write a certificate or a rule file for a prover or a reader"},
    Subcommand{"validate", validate_command, "Have a prover check certificates"},
    Subcommand{"convert", convert_command, "Convert a certificate between XML and binary"},
};

std::string overview() {
  std::string text =
      "A type checker that writes certificates\nUsage: typecert COMMAND [OPTIONS]\n\nCommands:\n";
  constexpr std::size_t column = 12;
  for (const Subcommand& subcommand : subcommands) {
    text.append("  ").append(subcommand.name).append(column - subcommand.name.size(), ' ');
    text.append(subcommand.summary).append("\n");
  }
  return text +
         "\n'typecert COMMAND --help' lists a command's options.\n"
         "Exit status: 0 success, 1 rejected, 2 wrong usage or a missing file, 3 a limit.\n";
}

void report_help(const std::string& text, Report& report) {
  report.json["help"] = text;
  report.print(text);
}

void dispatch(Strings arguments, Report& report) {
  const auto take_word = [&] {
    const auto found = std::ranges::find_if(arguments, [](auto& word) { return word != "--json"; });
    if (found == arguments.end()) return std::string();
    std::string word = *found;
    arguments.erase(found);
    return word;
  };
  std::string name = take_word();
  if (name == "--version") return report_help("typecert " TYPECERT_VERSION "\n", report);
  if (name == "--help" || name == "-h" || name == "help") {
    name = take_word();
    if (name.empty()) return report_help(overview(), report);
    arguments = {"--help"};
  }
  const auto* found = std::ranges::find(subcommands, name, &Subcommand::name);
  if (found == subcommands.end()) {
    const std::string fault = name.empty() ? "a command is needed" : "'" + name + "' is no command";
    throw Error(Status::Unavailable, fault + "; see 'typecert --help'");
  }
  const std::unique_ptr<Command> command = found->make();
  const std::string summary(found->summary);
  if (!parse_arguments(*command, "typecert " + name, summary, arguments, report)) return;
  with_deep_stack(command->limits.nesting, [&] { command->run(report); });
}

}  // namespace
}  // namespace typecert

int main(int argc, char** argv) {
  const typecert::Strings arguments(argv + 1, argv + argc);
  typecert::run_program(arguments,
                        [&](typecert::Report& report) { typecert::dispatch(arguments, report); });
}
