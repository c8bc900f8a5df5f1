// typecert certify
#include <filesystem>

#include "src/command/commands.hpp"
#include "src/command/depfile.hpp"
#include "src/command/inputs.hpp"
#include "src/command/outputs.hpp"
#include "src/command/progress.hpp"
#include "src/command/source_flags.hpp"
#include "src/support/files.hpp"

namespace typecert {
namespace {

const Language& language_by_ending(const std::string& path) {
  if (const Language* language = language_of(path)) return *language;
  Strings endings;
  for (const Language& language : languages()) endings.push_back(language.extensions.front());
  std::error_code unknown;
  if (path != "-" && !std::filesystem::is_regular_file(path, unknown)) {
    read_bytes(path, {.file_bytes = 0});  // A folder or a missing file is the likelier cause.
  }
  throw Error(Status::Unavailable,
              "the language is unknown: give --lang, or a name ending in " + alternatives(endings),
              {path});
}

void check_choice(const Language& language, const std::string& flag, const std::string& value,
                  const Strings& choices) {
  if (value.empty() || std::ranges::count(choices, value) != 0) return;
  if (choices.empty()) throw Error(Status::Unavailable, flag + " is not for " + language.name);
  throw Error(Status::Unavailable, flag + " must be " + alternatives(choices) + " for " +
                                       language.name + ", not '" + value + "'");
}

/// "a or b (language)", for each language that offers a choice.
std::string offered(Strings Language::*choices) {
  std::string text;
  for (const Language& language : languages()) {
    if ((language.*choices).empty()) continue;
    text += (text.empty() ? ": " : "; ") + alternatives(language.*choices);
    text += " (" + language.name + ")";
  }
  return text;
}

void print_lines(const std::string& text, Report& report) {
  report.print(text);
  if (!text.empty() && !text.ends_with('\n')) report.print("\n");
}

void report_effects(const Effects& effects, Report& report) {
  const std::string prefix = effects.certified ? "" : "uncertified_";
  report.json[prefix + "output"] = effects.output;
  report.json[prefix + "error_output"] = effects.error_output;
  if (effects.certified) {
    report.json["exception"] = effects.exception ? Json(*effects.exception) : Json();
    report.json["exit_status"] = effects.exit_status ? Json(*effects.exit_status) : Json();
  } else if (!effects.output.empty() || !effects.error_output.empty()) {
    report.print("printed before the run stopped (not certified):\n");
  }
  print_lines(effects.output, report);
  if (!effects.error_output.empty()) report.print("standard error:\n");
  print_lines(effects.error_output, report);
}

void report_bindings(const std::vector<Binding>& bindings, Report& report) {
  Json list = Json::array();
  for (const Binding& binding : bindings) {
    list.push_back({{"name", binding.name}, {"type", binding.type}});
    if (binding.value) list.back()["value"] = *binding.value;
    const std::string value = binding.value ? " = " + *binding.value : "";
    report.print("val " + binding.name + value + " : " + binding.type + "\n");
  }
  report.json["bindings"] = std::move(list);
}

void report_outcome(const Outcome& outcome, Report& report) {
  if (outcome.dialect) report.json["dialect"] = *outcome.dialect;
  if (outcome.effects) report_effects(*outcome.effects, report);
  if (outcome.bindings) report_bindings(*outcome.bindings, report);
  if (outcome.type) {
    report.json["type"] = *outcome.type;
    report.print("type: " + *outcome.type + "\n");
  }
  if (outcome.value) {
    report.json["value"] = *outcome.value;
    if (!outcome.bindings) report.print("value: " + *outcome.value + "\n");
  }
  if (outcome.reductions) {
    report.json["reductions"] = *outcome.reductions;
    report.print("reductions: " + std::to_string(*outcome.reductions) + "\n");
  }
  if (outcome.effects && outcome.effects->exception) {
    report.print("uncaught exception " + *outcome.effects->exception + "\n");
  }
  if (outcome.effects && outcome.effects->exit_status) {
    report.print("exit status " + std::to_string(*outcome.effects->exit_status) + "\n");
  }
}

bool same_file(const std::string& a, const std::string& b) {
  std::error_code absent;
  return a != "-" && std::filesystem::equivalent(a, b, absent);
}

void write_text(const std::string& path, const std::string& text) {
  write_file(path, [&](std::ostream& out) { out << text; });
}

class Certify : public Command {
 public:
  std::vector<Option> options() override {
    Strings names;
    for (const Language& language : languages()) names.push_back(language.name);
    std::vector<Option> all = {
        {"SOURCE", &paths_, "The program's files in order, or - for standard input", true},
        {"-o,--output", &output_, "Binary if it ends in .cert (default: last SOURCE + .cert.xml)"},
        {"--lang", &language_, "The language, if the file's ending does not tell", false, names},
        {"-q,--quiet", &quiet_, "Print only errors and warnings"},
        {"--eval", &request_.evaluate, "Also run the program, and certify its result"},
        {"--fuel", &request_.fuel, "Stop after so many reductions or, big-step, rule applications"},
        {"--semantics", &request_.semantics, "How to evaluate" + offered(&Language::semantics)},
        {"--system", &request_.system, "The typing rules" + offered(&Language::systems)},
        {"--store-typing", &request_.store_typing,
         "How to type the store" + offered(&Language::store_typings)},
        {"--depfile", &depfile_, "Also write a rule for Make or Ninja that lists every file read"},
        {"--poly-loader", &loader_, "Also write a script that has Poly/ML compile the project"},
    };
    std::ranges::move(source_flags(request_.source_options), std::back_inserter(all));
    return all;
  }

  void run(Report& report) override {
    const Language& language = choose_language();
    check_flags(language, report);
    choose_output();
    for (const std::string& path : {output_, depfile_, loader_}) will_write(path, report);
    if (quiet_) report.text = &nowhere_;
    request_.sources = read_sources(language, paths_, limits);
    request_.limits = limits;
    request_.wants_loader = !loader_.empty();

    const Outcome outcome = certify(language);
    for (const Note& warning : outcome.warnings) warn(warning, report);
    protect(outcome.files_read);
    report_outcome(outcome, report);
    if (!depfile_.empty())
      write_text(depfile_, dependency_rules(output_, paths_, outcome.files_read));
    if (!loader_.empty()) write_text(loader_, outcome.loader);
    save_certificate(outcome.certificate, output_, report);
    if (outcome.stopped) throw Error(*outcome.stopped);
  }

 private:
  [[nodiscard]] const Language& choose_language() const {
    if (const Language* named = find_language(language_)) return *named;
    const Language& first = language_by_ending(paths_.front());
    for (const std::string& path : paths_) {
      if (&language_by_ending(path) == &first) continue;
      throw Error(Status::Unavailable, "this file is not in " + first.name + ", as the first is",
                  {path});
    }
    return first;
  }

  void check_flags(const Language& language, Report& report) const {
    check_choice(language, "--semantics", request_.semantics, language.semantics);
    check_choice(language, "--system", request_.system, language.systems);
    check_choice(language, "--store-typing", request_.store_typing, language.store_typings);
    check_source_options(language, request_.source_options);
    if (!loader_.empty() && language.dialects.empty()) {
      throw Error(Status::Unavailable, "--poly-loader is not for " + language.name);
    }
    if (request_.evaluate) return;
    if (request_.fuel || !request_.semantics.empty() || !request_.store_typing.empty()) {
      warn({"--fuel, --semantics and --store-typing do nothing without --eval", {}}, report);
    }
  }

  void choose_output() {
    if (output_.empty()) output_ = paths_.back() == "-" ? "-" : paths_.back() + ".cert.xml";
    if (output_ == "-" && !depfile_.empty()) {
      throw Error(Status::Unavailable, "--depfile needs a file for the certificate; give -o");
    }
    const auto clash = [](const std::filesystem::path& a, const std::filesystem::path& b) {
      return !a.empty() && (a.lexically_normal() == b.lexically_normal() || same_file(a, b));
    };
    if (clash(depfile_, output_) || clash(loader_, output_) || clash(depfile_, loader_)) {
      throw Error(Status::Unavailable, "-o, --depfile and --poly-loader must name different files");
    }
    protect(paths_);
  }

  void protect(const Strings& inputs) const {
    for (const auto& [what, written] : {std::pair{"the certificate", &output_},
                                        {"the depfile", &depfile_},
                                        {"the loader", &loader_}}) {
      for (const std::string& path : inputs) {
        if (!same_file(*written, path)) continue;
        throw Error(Status::Unavailable, what + std::string(" would overwrite this source"),
                    {path});
      }
    }
  }

  Outcome certify(const Language& language) {
    Progress progress("inferring types");
    request_.on_progress = [&](std::uint64_t steps) { progress.update(steps); };
    return language.certify(request_);
  }

  Strings paths_;
  std::string output_, language_, depfile_, loader_;
  bool quiet_ = false;
  std::ostream nowhere_{nullptr};
  Request request_;
};

}  // namespace

std::unique_ptr<Command> certify_command() { return std::make_unique<Certify>(); }

}  // namespace typecert
