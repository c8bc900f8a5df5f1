// The only file that includes CLI11, which is slow to compile.
#include <CLI/CLI.hpp>
#include <charconv>

#include "checker/command/command.hpp"

namespace typecert {
namespace {

CLI::Option* declare(CLI::App& app, const Option& option, bool* flag) {
  return app.add_flag(option.names, *flag, option.help);
}

CLI::Option* declare(CLI::App& app, const Option& option, std::ranges::range auto* text) {
  return app.add_option(option.names, *text, option.help);
}

/// CLI11's own conversion would read "-1" as a huge number and "010" as eight.
CLI::Option* declare(CLI::App& app, const Option& option, auto* number) {
  const auto convert = [number](const CLI::results_t& words) {
    const char* end = std::to_address(words.front().end());
    std::uint64_t value = 0;
    const auto [stop, fault] = std::from_chars(words.front().data(), end, value);
    *number = value;
    return fault == std::errc() && stop == end;
  };
  CLI::Option* declared = app.add_option(option.names, convert, option.help)->type_name("N");
  const std::optional<std::uint64_t> initial = *number;
  return initial ? declared->default_str(std::to_string(*initial)) : declared;
}

}  // namespace

bool parse_arguments(Command& command, const std::string& name, const std::string& summary,
                     const Strings& arguments, Report& report) {
  CLI::App app(summary, name);
  app.set_version_flag("--version", "typecert " TYPECERT_VERSION);
  app.add_flag("--json")->description("Print one JSON object, on failure too");
  Limits& limits = command.limits;
  std::vector<Option> options = command.options();
  options.insert(options.end(),
                 {{"--max-file-bytes", &limits.file_bytes, "The size of a file"},
                  {"--max-term-bytes", &limits.term_bytes, "The memory for terms"},
                  {"--max-integer-bits", &limits.integer_bits, "The size of an integer"},
                  {"--max-work", &limits.work, "The work of side conditions"},
                  {"--max-nesting", &limits.nesting, "The nesting of a source program"}});
  for (const Option& option : options) {
    auto* added = std::visit([&](auto* to) { return declare(app, option, to); }, option.value);
    added->required(option.required);
    if (!option.choices.empty()) added->check(CLI::IsMember(option.choices));
    if (option.names.starts_with("--max-")) added->group("Limits");
  }
  try {
    app.parse(Strings(arguments.rbegin(), arguments.rend()));
    return true;
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text);
    report.json["help"] = text.str();
    report.print(text.str());
    return false;
  } catch (const CLI::ParseError& error) {
    throw Error(Status::Unavailable, error.what() + ("; see '" + name + " --help'"));
  }
}

}  // namespace typecert
