// typecert validate
#include "checker/format/reader.hpp"
#include "checker/text/notation.hpp"
#include "checker/text/text.hpp"
#include "exporters/coq/soundness.hpp"
#include "src/command/commands.hpp"
#include "src/command/inputs.hpp"
#include "src/command/progress.hpp"
#include "src/provers/coq.hpp"
#include "src/provers/hol_light.hpp"

namespace typecert {
namespace {

struct Prover {
  std::string_view name;
  Validator validate;
};

constexpr std::array provers = {
    Prover{"coq", validate_with_coq},
    Prover{"hol-light", validate_with_hol_light},
};

/// One certificate on its way through the checker and the prover.
struct Case {
  std::string path;
  std::optional<Checked> checked = {};
  std::optional<Error> error = {};
  std::vector<Guarantee> guarantees = {};  ///< With --soundness, one for each claim.
};

/// Says in plain words what is proved of each claim, and adds the same to `json`.
std::string describe_guarantees(const std::vector<Guarantee>& guarantees, Json& json) {
  if (guarantees.empty()) return "";
  std::string text = "  coq proves from the soundness of the rules, with no assumption:\n";
  for (std::size_t i = 0; i < guarantees.size(); ++i) {
    const Guarantee& each = guarantees[i];
    text += "    claim " + std::to_string(i + 1);
    if (each.theorem.empty()) {
      json["soundness"].push_back(nullptr);
      text += ": nothing more, since no theorem covers a claim `" + each.judgment + "`\n";
    } else {
      json["soundness"].push_back({{"theorem", each.theorem}, {"meaning", each.meaning}});
      text += ", by " + each.theorem + ": " + each.meaning + "\n";
    }
  }
  return text;
}

class Validate : public Command {
 public:
  std::vector<Option> options() override {
    Strings names;
    for (const Prover& prover : provers) names.emplace_back(prover.name);
    return {{"CERT", &paths_, "The certificates, or - for standard input", true},
            {"--with", &prover_, "The prover", true, names},
            {"--soundness", &soundness_,
             "Coq only: also prove what the soundness of the rules gives for each claim"},
            {"--no-cache", &no_cache_, "Neither use nor keep the files that Coq has compiled"},
            {"--rules", &rules_, "A rule file to use in place of the built-in calculi"}};
  }

  void run(Report& report) override {
    if (soundness_ && prover_ != "coq") {
      throw Error(Status::Unavailable, "--soundness needs --with coq");
    }
    std::vector<Case> cases = read();
    prove(cases);
    std::vector<FileVerdict> verdicts;
    verdicts.reserve(cases.size());
    for (const Case& each : cases) verdicts.push_back(describe(each));
    if (verdicts.size() > 1) return summarise(verdicts, report);
    report_alone(verdicts[0], report);
  }

 private:
  [[nodiscard]] std::vector<Case> read() const {
    const ReadOptions options = {load_rules_option(rules_, limits).calculus, limits};
    std::vector<Case> cases;
    for (const std::string& path : paths_) {
      Case& added = cases.emplace_back(Case{path});
      added.error = attempt([&] {
        const Progress progress(path == "-" ? "" : "checking");
        Checked checked = check(read_certificate(path, options));
        if (soundness_) added.guarantees = guarantees(*checked);
        added.checked = std::move(checked);
      });
    }
    return cases;
  }

  void prove(std::vector<Case>& cases) const {
    std::vector<const Certificate*> certificates;
    for (const Case& each : cases) {
      if (each.checked) certificates.push_back(&**each.checked);
    }
    if (certificates.empty()) return;
    const std::vector<Verdict> verdicts = run_prover_on(certificates);
    std::size_t next = 0;
    for (Case& each : cases) {
      if (!each.checked) continue;
      const Verdict& verdict = verdicts.at(next++);
      if (verdict.status == Status::Success) continue;
      const char* fault = verdict.status == Status::Rejected ? " refuses" : " cannot finish";
      each.error =
          Error(verdict.status, prover_ + fault + " the proof:\n" + quoted_output(verdict.output));
    }
  }

  [[nodiscard]] std::vector<Verdict> run_prover_on(
      const std::vector<const Certificate*>& certificates) const {
    Progress progress("exporting");
    const auto show = [&](const std::string& stage) { progress.update(prover_ + ": " + stage); };
    const ProverOptions options = {soundness_, no_cache_ ? "" : user_cache_folder(), show};
    return std::ranges::find(provers, prover_, &Prover::name)->validate(certificates, options);
  }

  [[nodiscard]] FileVerdict describe(const Case& each) const {
    constexpr std::size_t width = 400;
    FileVerdict verdict{.path = each.path, .error = each.error};
    verdict.json["prover"] = prover_;
    if (verdict.error) {
      verdict.error->place.file = harmless(each.path);
      record_failure(*verdict.error, verdict.json);
      verdict.text = render(*verdict.error);
    } else if (each.checked) {
      verdict.text = harmless(each.path) + ": " +
                     describe_claims(*each.checked, width, verdict.json) + "  " + prover_ +
                     " proves each claim, with no assumption\n";
      verdict.text += describe_guarantees(each.guarantees, verdict.json);
    }
    return verdict;
  }

  Strings paths_;
  std::string prover_;
  std::string rules_;
  bool soundness_ = false;
  bool no_cache_ = false;
};

}  // namespace

std::unique_ptr<Command> validate_command() { return std::make_unique<Validate>(); }

}  // namespace typecert
