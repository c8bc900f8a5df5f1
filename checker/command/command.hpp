// What both programs are made of: commands that declare their options, run, and report.
#pragma once

#include <iostream>
#include <nlohmann/json.hpp>
#include <variant>

#include "checker/kernel/kernel.hpp"
#include "checker/rules/loader.hpp"

namespace typecert {

using Strings = std::vector<std::string>;
using Json = nlohmann::ordered_json;

struct Option {
  std::string names;  ///< "-o,--output", or "CERT" for a positional argument.
  /// Where the value goes. What is there beforehand is the default.
  std::variant<bool*, std::string*, Strings*, std::uint64_t*, std::optional<std::uint64_t>*> value;
  std::string help;
  bool required = false;
  Strings choices = {};
};

/// A command gives both forms of its result; `--json` decides which is seen.
struct Report {
  void print(std::string_view piece) const { *text << (as_json ? "" : piece); }

  bool as_json = false;
  Json json = {{"status", 0}};
  std::ostream* text = &std::cout;
};

struct Command {
  virtual ~Command() = default;
  /// Those besides `--help`, `--version`, `--json` and the limits, which every command has.
  virtual std::vector<Option> options() = 0;
  /// Fails by throwing an `Error`. What it has reported until then stays in the report.
  virtual void run(Report& report) = 0;

  Limits limits;
};

/// Fills in the command's options. Returns false if it has reported help or the version instead.
bool parse_arguments(Command& command, const std::string& name, const std::string& summary,
                     const Strings& arguments, Report& report);

/// Runs `work`, prints its report and exits with its status.
[[noreturn]] void run_program(const Strings& arguments, const std::function<void(Report&)>& work);

/// Runs `work` and returns what it threw. Exhausted memory counts as a limit.
std::optional<Error> attempt(const std::function<void()>& work);

Json note_json(const Note& note);
/// To standard error or, with `--json`, under the key `warnings`.
void warn(const Note& warning, Report& report);
/// Sets the keys `status` and `error`.
void record_failure(const Error& error, Json& json);

/// What became of one certificate.
struct FileVerdict {
  std::string path;
  std::string text = {};
  Json json = {{"status", 0}, {"file", path}};
  std::optional<Error> error = {};
};

/// Makes the verdict the command's own result, failure included.
void report_alone(const FileVerdict& verdict, Report& report);
/// Reports each, and the counts. It fails with the lowest status, so nothing hides a rejection.
void summarise(const std::vector<FileVerdict>& verdicts, Report& report);

using RuleLoader =
    std::function<std::shared_ptr<const Calculus>(const std::string&, const Limits&)>;
/// `typecert-check`, and `typecert check`. `load` reads the file that `--rules` names.
std::unique_ptr<Command> check_command(RuleLoader load);
inline std::unique_ptr<Command> check_command() { return check_command(load_rule_file); }

/// Adds the claims, and the rules that prove them, to `json`, and returns the same as text.
std::string describe_claims(const Checked& checked, std::size_t width, Json& json,
                            bool plain = false);

}  // namespace typecert
