// typecert derive
#include "src/search/derive.hpp"

#include <filesystem>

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
        {"GOAL", &goal_, "A judgment in the calculus's notation, or @FILE, or - for standard input",
         true},
        {"--rules", &rules_, "The rule file", true},
        {"-o,--output", &output_, "Write a certificate: binary if it ends in .cert, else XML"},
        {"--all", &options_.all, "Give every answer, and not only the first"},
        {"--trace", &trace_, "Show on standard error what the search tries"},
        {"--fuel", &options_.fuel, "Give up after so many rule applications"},
        {"--width", &width_, "Cut each term short after this many bytes"},
    };
  }

  void run(Report& report) override {
    if (rules_ == "-" && goal_file() == "-") {
      throw Error(Status::Unavailable, "the rules and the goal cannot both be standard input");
    }
    will_write(output_, report);
    options_.limits = limits;
    options_.needs_claim = !output_.empty();
    Derived derived = find(report);
    describe(derived, report);
    if (!derived.doubt.empty()) {
      warn({"this may not be the first answer in rule order: the fuel did not suffice to decide " +
                derived.doubt,
            {}},
           report);
    }
    if (!output_.empty()) save_certificate(*check(std::move(derived.certificate)), output_, report);
    if (derived.unfinished) throw Error(*derived.unfinished);
  }

 private:
  [[nodiscard]] std::string goal_file() const {
    return goal_.starts_with('@') ? goal_.substr(1) : goal_ == "-" ? goal_ : "";
  }

  void spare(Strings sources) const {
    sources.push_back(goal_file());
    for (const std::string& path : sources) {
      std::error_code absent;
      if (!std::filesystem::equivalent(path, output_, absent)) continue;
      throw Error(Status::Unavailable, "the certificate would overwrite this file", {path});
    }
  }

  Derived find(Report& report) {
    const Rules rules = load_authored_file(rules_, limits);
    spare(rules.files);
    for (const Note& warning : rules.calculus->warnings) warn(warning, report);
    const Text goal = goal_file().empty() ? decode("goal", goal_) : read_text(goal_file(), limits);
    Progress progress;
    options_.on_progress = [&](std::uint64_t steps) { progress.update(steps); };
    if (trace_) {
      options_.on_trace = [&](std::size_t depth, const auto& line) {
        return trace(depth, line, report);
      };
    }
    try {
      return derive(rules, goal, options_);
    } catch (const NotDerived& failure) {
      if (!failure.premise.empty()) report.json["failed_premise"] = failure.premise;
      throw;
    }
  }

  bool trace(std::size_t depth, const std::string& line, Report& report) {
    constexpr std::size_t most_lines = 10'000;
    constexpr std::size_t deepest = 40;
    const bool goes_on = ++traced_ <= most_lines;
    const std::string text = goes_on ? std::string(2 * std::min(depth, deepest), ' ') + line
                                     : "the trace ends here, after 10000 lines; the search goes on";
    if (report.as_json) report.json["trace"].push_back(text);
    if (!report.as_json) std::cerr << text + "\n";
    return goes_on;
  }

  void describe(const Derived& derived, Report& report) const {
    for (std::size_t nth = 0; nth < derived.answers.size(); ++nth) {
      if (nth > 0) report.print("\n");
      const Json answer = describe_answer(derived, nth, report);
      if (nth == 0) report.json.update(answer);
      if (options_.all) report.json["answers"].push_back(answer);
    }
    report.json["steps"] = derived.certificate.steps.size();
  }

  Json describe_answer(const Derived& derived, std::size_t nth, Report& report) const {
    const Certificate& certificate = derived.certificate;
    const Calculus& calculus = *certificate.calculus;
    const Printer printer{calculus, certificate.terms, width_};
    const Step step = certificate.steps[certificate.claims[nth]];
    const Judgment& judgment = calculus.judgments[calculus.rules[step.rule].conclusion.judgment];
    Json answer = {{"judgment", printer.conclusion(step)},
                   {"outputs", Json::array()},
                   {"variables", Json::object()}};
    report.print(printer.conclusion(step) + "\n");
    for (std::size_t at = 0; at < step.conclusion.size(); ++at) {
      if (judgment.is_output[at]) answer["outputs"].push_back(printer.term(step.conclusion[at]));
    }
    for (const auto& [name, value] : derived.answers[nth]) {
      answer["variables"][name] = printer.term(value);
      report.print(name + " = " + printer.term(value) + "\n");
    }
    return answer;
  }

  std::string goal_, rules_, output_;
  bool trace_ = false;
  std::size_t traced_ = 0;
  std::uint64_t width_ = 10'000;
  DeriveOptions options_;
};

}  // namespace

std::unique_ptr<Command> derive_command() { return std::make_unique<Derive>(); }

}  // namespace typecert
