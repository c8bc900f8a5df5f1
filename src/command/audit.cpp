// typecert audit
#include <set>

#include "src/command/commands.hpp"
#include "src/command/inputs.hpp"
#include "src/command/outputs.hpp"

namespace typecert {
namespace {

/// It has no `--rules`: only a built-in calculus has a parser to say what its claims are about.
class Audit : public Command {
 public:
  std::vector<Option> options() override {
    return {input_.path_option(),
            {"SOURCE", &paths_, "The program's files in order, or - for standard input", true},
            {"--width", &width_, "Cut each term of a claim short after this many bytes"}};
  }

  void run(Report& report) override {
    const Checked checked = input_.read_and_check(limits);
    const Language* language = find_language(checked->calculus->name);
    if (language == nullptr) {
      throw Error(Status::Limit, checked->calculus->name + " has no source language",
                  {input_.path});
    }
    for (const std::string& path : paths_) {
      const Language* named = language_of(path);
      if (named == nullptr || named == language) continue;
      throw Error(Status::Rejected, "the certificate is about a program in " + language->name,
                  {path});
    }
    std::vector<Text> sources = read_sources(*language, paths_, limits);
    if (language->expand != nullptr) sources = language->expand(std::move(sources), limits);
    confirm_claims(*checked, *language, sources);
    if (!checked->sources.empty() &&
        !std::ranges::equal(checked->sources, sources, {}, &SourceLabel::text, &Text::content)) {
      warn(
          {"the program is the same, but the certificate quotes another text of it", {input_.path}},
          report);
    }
    report.print(input_.path + ": " + describe_claims(checked, width_, report.json));
    report.json["sources"] = paths_;
    for (const std::string& path : paths_) report.print("  source: " + path + "\n");
  }

 private:
  /// Every claim counts: one about these sources must not vouch for another beside it.
  void confirm_claims(const Certificate& certificate, const Language& language,
                      const std::vector<Text>& sources) const {
    std::set<TermId> confirmed;
    for (const StepId id : certificate.claims) {
      const Step step = certificate.steps[id];
      if (!step.conclusion.empty()) {
        const TermId program = step.conclusion.front();
        if (!confirmed.insert(program).second) continue;
        if (language.is_program(certificate, program, sources)) continue;
      }
      throw about_another_program(id, certificate.calculus->rules[step.rule]);
    }
  }

  [[nodiscard]] Error about_another_program(StepId id, const Rule& rule) const {
    const std::string sources = paths_.size() == 1 ? paths_.front() : "these sources";
    Error error(Status::Rejected, "the claim is about another program than " + sources,
                {input_.path});
    error.step = index(id);
    error.rule = rule.name;
    return error;
  }

  CertificateInput input_;
  Strings paths_;
  std::uint64_t width_ = 400;
};

}  // namespace

std::unique_ptr<Command> audit_command() { return std::make_unique<Audit>(); }

}  // namespace typecert
