// typecert certify
#include <filesystem>

#include "src/command/commands.hpp"
#include "src/command/inputs.hpp"
#include "src/command/outputs.hpp"
#include "src/command/progress.hpp"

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

void report_effects(const Effects& effects, Report& report) {
  report.json["output"] = effects.output;
  report.json["exception"] = effects.exception ? Json(*effects.exception) : Json();
  report.print(effects.output);
  if (!effects.output.empty() && !effects.output.ends_with('\n')) report.print("\n");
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
}

class Certify : public Command {
 public:
  std::vector<Option> options() override {
    Strings names;
    for (const Language& language : languages()) names.push_back(language.name);
    return {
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
    };
  }

  void run(Report& report) override {
    const Language& language = choose_language();
    check_flags(language, report);
    choose_output();
    will_write(output_, report);
    if (quiet_) report.text = &nowhere_;
    request_.sources = read_sources(language, paths_, limits);
    request_.limits = limits;

    const Outcome outcome = certify(language);
    for (const Note& warning : outcome.warnings) warn(warning, report);
    report_outcome(outcome, report);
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
    if (request_.evaluate) return;
    if (request_.fuel || !request_.semantics.empty() || !request_.store_typing.empty()) {
      warn({"--fuel, --semantics and --store-typing do nothing without --eval", {}}, report);
    }
  }

  void choose_output() {
    if (output_.empty()) output_ = paths_.back() == "-" ? "-" : paths_.back() + ".cert.xml";
    for (const std::string& path : paths_) {
      std::error_code absent;
      if (output_ == "-" || !std::filesystem::equivalent(path, output_, absent)) continue;
      throw Error(Status::Unavailable, "the certificate would overwrite this source", {path});
    }
  }

  Outcome certify(const Language& language) {
    Progress progress;
    request_.on_progress = [&](std::uint64_t steps) { progress.update(steps); };
    return language.certify(request_);
  }

  Strings paths_;
  std::string output_, language_;
  bool quiet_ = false;
  std::ostream nowhere_{nullptr};
  Request request_;
};

}  // namespace

std::unique_ptr<Command> certify_command() { return std::make_unique<Certify>(); }

}  // namespace typecert
