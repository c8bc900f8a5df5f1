// typecert derive
#include "src/search/derive.hpp"

#include <filesystem>

#include "checker/rules/loader.hpp"
#include "checker/text/notation.hpp"
#include "src/command/commands.hpp"
#include "src/command/outputs.hpp"
#include "src/command/progress.hpp"

namespace typecert {
namespace {

class Derive : public Command {
 public:
  std::vector<Option> options() override {
    return {
        {"GOAL", &goal_, "A judgment written as in a rule, or @FILE, or - for standard input",
         true},
        {"--rules", &rules_, "The rule file", true},
        {"-o,--output", &output_, "Write a certificate: binary if it ends in .cert, else XML"},
        {"--fuel", &options_.fuel, "Give up after so many rule applications"},
        {"--width", &width_, "Cut each term short after this many bytes"},
    };
  }

  void run(Report& report) override {
    check_files();
    will_write(output_, report);
    options_.limits = limits;
    options_.needs_claim = !output_.empty();
    Derived derived = find(report);
    describe(derived, report);
    if (!output_.empty()) save_certificate(*check(std::move(derived.certificate)), output_, report);
  }

 private:
  [[nodiscard]] std::string goal_file() const {
    return goal_.starts_with('@') ? goal_.substr(1) : goal_ == "-" ? goal_ : "";
  }

  void check_files() const {
    if (rules_ == "-" && goal_file() == "-") {
      throw Error(Status::Unavailable, "the rules and the goal cannot both be standard input");
    }
    for (const std::string& path : {rules_, goal_file()}) {
      std::error_code absent;
      if (!std::filesystem::equivalent(path, output_, absent)) continue;
      throw Error(Status::Unavailable, "the certificate would overwrite this file", {path});
    }
  }

  Derived find(Report& report) {
    const auto calculus = load_rule_file(rules_, limits);
    const Text goal = goal_file().empty() ? decode("goal", goal_) : read_text(goal_file(), limits);
    Progress progress;
    options_.on_progress = [&](std::uint64_t steps) { progress.update(steps); };
    try {
      return derive(calculus, goal, options_);
    } catch (const NotDerived& failure) {
      if (!failure.premise.empty()) report.json["failed_premise"] = failure.premise;
      throw;
    }
  }

  void describe(const Derived& derived, Report& report) const {
    const Certificate& certificate = derived.certificate;
    const Calculus& calculus = *certificate.calculus;
    const Printer printer{calculus, certificate.terms, width_};
    const Step step = certificate.steps[certificate.claims.front()];
    const Judgment& judgment = calculus.judgments[calculus.rules[step.rule].conclusion.judgment];
    report.json["judgment"] = printer.conclusion(step);
    report.print(printer.conclusion(step) + "\n");
    report.json["outputs"] = Json::array();
    for (std::size_t at = 0; at < step.conclusion.size(); ++at) {
      if (judgment.is_output[at])
        report.json["outputs"].push_back(printer.term(step.conclusion[at]));
    }
    report.json["variables"] = Json::object();
    for (const auto& [name, value] : derived.variables) {
      report.json["variables"][name] = printer.term(value);
      report.print(name + " = " + printer.term(value) + "\n");
    }
    report.json["steps"] = certificate.steps.size();
  }

  std::string goal_, rules_, output_;
  std::uint64_t width_ = 10'000;
  DeriveOptions options_;
};

}  // namespace

std::unique_ptr<Command> derive_command() { return std::make_unique<Derive>(); }

}  // namespace typecert
