// The only file that includes CLI11, which is slow to compile.
#include "checker/command/command.hpp"

#include <CLI/CLI.hpp>
#include <charconv>
#include <csignal>

#include "checker/text/notation.hpp"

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
    const std::string_view word = words.front();
    std::uint64_t value = 0;
    const auto [stop, fault] = std::from_chars(word.begin(), word.end(), value);
    *number = value;
    return fault == std::errc() && stop == word.end();
  };
  CLI::Option* declared = app.add_option(option.names, convert, option.help)->type_name("N");
  const std::optional<std::uint64_t> initial = *number;
  return initial ? declared->default_str(std::to_string(*initial)) : declared;
}

/// GMP can be neither told that memory has run out nor left by an exception, so this exits. Its
/// own allocator would abort.
template <bool as_json>
void* resize(void* block, std::size_t /*old_size*/, std::size_t size) {
  if (void* moved = std::realloc(block, size)) return moved;
  (void)std::fputs(as_json ? "{\"status\":3,\"error\":{\"message\":\"out of memory\"}}\n"
                           : "error: out of memory\n",
                   as_json ? stdout : stderr);
  (void)std::fflush(stdout);
  std::_Exit(static_cast<int>(Status::Limit));
}

template <bool as_json>
void give_gmp_memory() {
  const auto allocate = [](std::size_t size) { return resize<as_json>(nullptr, 0, size); };
  mp_set_memory_functions(allocate, resize<as_json>, nullptr);
}

}  // namespace

bool parse_arguments(Command& command, const std::string& name, const std::string& summary,
                     const Strings& arguments, Report& report) {
  CLI::App app(summary, name);
  app.set_version_flag("--version", "typecert " TYPECERT_VERSION);
  app.add_flag("--json")->description("Print one JSON object, on failure too");
  std::vector<Option> options = command.options();
  options.push_back({"--max-file-bytes", &command.limits.file_bytes, "The size of a file"});
  options.push_back({"--max-term-bytes", &command.limits.term_bytes, "The memory for terms"});
  options.push_back({"--max-integer-bits", &command.limits.integer_bits, "The size of an integer"});
  options.push_back({"--max-work", &command.limits.work, "The work of side conditions"});
  options.push_back({"--max-nesting", &command.limits.nesting, "The nesting of a source program"});
  for (const Option& option : options) {
    auto* added = std::visit([&](auto* to) { return declare(app, option, to); }, option.value);
    added->required(option.required);
    // A flag that may be repeated takes one value each time, and leaves the files after it alone.
    if (option.names.starts_with("-")) added->allow_extra_args(false);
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

Json note_json(const Note& note) {
  Json json = {{"message", note.message}};
  if (!note.place.file.empty()) json["file"] = note.place.file;
  if (note.place.line != 0) json["line"] = note.place.line;
  if (note.place.column != 0) json["column"] = note.place.column;
  return json;
}

void warn(const Note& warning, Report& report) {
  report.json["warnings"].push_back(note_json(warning));
  if (!report.as_json) std::cerr << render(warning, "warning");
}

std::optional<Error> attempt(const std::function<void()>& work) {
  try {
    work();
    return std::nullopt;
  } catch (const Error& error) {
    return error;
  } catch (const std::bad_alloc&) {
    return Error(Status::Limit, "out of memory");
  } catch (const std::exception& error) {
    return Error(Status::Unavailable, error.what());
  }
}

void record_failure(const Error& error, Json& json) {
  json["status"] = static_cast<int>(error.status);
  Json& fault = json["error"] = note_json({error.what(), error.place});
  if (error.step) fault["step"] = *error.step;
  if (!error.rule.empty()) fault["rule"] = error.rule;
  for (const Note& note : error.notes) fault["notes"].push_back(note_json(note));
}

void run_program(const Strings& arguments, const std::function<void(Report&)>& work) {
  // Past `ulimit -f` or into a closed pipe, a write fails as on a full disk. Unlike SIG_IGN, a
  // handler is not passed on to a prover.
  for (const int signal : {SIGXFSZ, SIGPIPE}) (void)std::signal(signal, [](int) {});
  Report report{std::ranges::count(arguments, "--json") != 0};
  report.as_json ? give_gmp_memory<true>() : give_gmp_memory<false>();
  std::optional<Error> error = attempt([&] { work(report); });
  if (error) record_failure(*error, report.json);
  constexpr auto lenient = Json::error_handler_t::replace;  // Of bytes that are not UTF-8.
  if (report.as_json) std::cout << report.json.dump(-1, ' ', false, lenient) << '\n';
  const bool lost = !std::cout.flush() && !error;
  if (lost) error = Error(Status::Unavailable, "cannot write to standard output");
  if (error && (lost || !report.as_json)) std::cerr << render(*error);
  // Taking the loaded rules apart would only cost time.
  std::_Exit(error ? static_cast<int>(error->status) : 0);
}

}  // namespace typecert
