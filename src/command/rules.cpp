// typecert rules
#include "src/authoring/rules.hpp"

#include <filesystem>

#include "src/command/commands.hpp"
#include "src/command/outputs.hpp"
#include "src/support/files.hpp"

namespace typecert {
namespace {

class RulesCommand : public Command {
 public:
  std::vector<Option> options() override {
    return {
        {"FILE", &path_, "The rule file, or - for standard input", true},
        {"-o,--output", &output_, "Write it in the plain language, which typecert-check reads"},
        {"--call", &call_, "Print the value of this call of a function"},
        {"--width", &width_, "Cut that value short after this many bytes"},
    };
  }

  void run(Report& report) override {
    will_write(output_, report);
    const Includer read = [&](const std::string& path) { return read_text(path, limits); };
    const Text text = read(path_);
    const Rules rules = load_authored(text, read);
    for (const Note& warning : rules.calculus->warnings) warn(warning, report);
    describe(rules, report);
    if (!call_.empty()) {
      const std::string value = try_call(text, read, decode("call", call_), limits, width_);
      report.json["value"] = value;
      report.print(value + "\n");
    }
    if (!output_.empty()) write(rules, report);
  }

 private:
  void describe(const Rules& rules, Report& report) const {
    const Calculus& calculus = *rules.calculus;
    const Wording& wording = rules.wording;
    const auto own_rules = std::ranges::count_if(calculus.rules, [&](const Rule& rule) {
      return !wording.generated_judgments.contains(rule.conclusion.judgment);
    });
    const std::size_t judgments = calculus.judgments.size() - wording.generated_judgments.size();
    report.json.update({{"calculus", calculus.name}, {"calculus_version", calculus.version}});
    report.json.update({{"rules_sha256", calculus.sha256}, {"expanded", rules.is_expanded}});
    report.json.update({{"judgments", judgments}, {"rules", own_rules}});
    if (!call_.empty()) return;
    report.print(path_ + ": " + calculus.name + " version " + std::to_string(calculus.version) +
                 ", " + std::to_string(judgments) + " judgment(s), " + std::to_string(own_rules) +
                 " rule(s)\n  SHA-256 " + calculus.sha256 + "\n");
  }

  void write(const Rules& rules, Report& report) const {
    for (const std::string& source : rules.files) {
      std::error_code absent;
      if (!std::filesystem::equivalent(source, output_, absent)) continue;
      throw Error(Status::Unavailable, "the expansion would overwrite this file", {source});
    }
    // The hash covers each file as it stands, so they cannot be joined into one.
    if (!rules.is_expanded && rules.files.size() > 1) {
      throw Error(Status::Unavailable,
                  "these files are plain already; give them to typecert-check as they are",
                  {path_});
    }
    write_file(output_, [&](std::ostream& out) { out << rules.plain; });
    report.json["expansion"] = output_;
    report.print("expansion: " + output_ + "\n");
  }

  std::string path_, output_, call_;
  std::uint64_t width_ = 10'000;
};

}  // namespace

std::unique_ptr<Command> rules_command() { return std::make_unique<RulesCommand>(); }

}  // namespace typecert
