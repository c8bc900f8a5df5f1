// typecert validate
#include "checker/format/reader.hpp"
#include "checker/rules/loader.hpp"
#include "checker/text/notation.hpp"
#include "src/command/commands.hpp"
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
};

class Validate : public Command {
 public:
  std::vector<Option> options() override {
    Strings names;
    for (const Prover& prover : provers) names.emplace_back(prover.name);
    return {{"CERT", &paths_, "The certificates, or - for standard input", true},
            {"--with", &prover_, "The prover", true, names},
            {"--rules", &rules_, "A rule file to use in place of the built-in calculi"}};
  }

  void run(Report& report) override {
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
    const ReadOptions options = {rules_.empty() ? nullptr : load_rule_file(rules_, limits), limits};
    std::vector<Case> cases;
    for (const std::string& path : paths_) {
      Case& added = cases.emplace_back(Case{path});
      added.error = attempt([&] { added.checked = check(read_certificate(path, options)); });
    }
    return cases;
  }

  void prove(std::vector<Case>& cases) const {
    std::vector<const Certificate*> certificates;
    for (const Case& each : cases) {
      if (each.checked) certificates.push_back(&**each.checked);
    }
    if (certificates.empty()) return;
    const std::vector<Verdict> verdicts =
        std::ranges::find(provers, prover_, &Prover::name)->validate(certificates);
    std::size_t next = 0;
    for (Case& each : cases) {
      if (!each.checked) continue;
      const Verdict& verdict = verdicts.at(next++);
      if (verdict.status == Status::Success) continue;
      const char* fault = verdict.status == Status::Rejected ? " refuses" : " cannot finish";
      each.error = Error(verdict.status, prover_ + fault + " the proof:\n" + verdict.output);
    }
  }

  [[nodiscard]] FileVerdict describe(const Case& each) const {
    constexpr std::size_t width = 400;
    FileVerdict verdict{.path = each.path, .error = each.error};
    verdict.json["prover"] = prover_;
    if (verdict.error) {
      verdict.error->place.file = each.path;
      record_failure(*verdict.error, verdict.json);
      verdict.text = render(*verdict.error);
    } else if (each.checked) {
      verdict.text = each.path + ": " + describe_claims(*each.checked, width, verdict.json) + "  " +
                     prover_ + " proves each claim, with no assumption\n";
    }
    return verdict;
  }

  Strings paths_;
  std::string prover_;
  std::string rules_;
};

}  // namespace

std::unique_ptr<Command> validate_command() { return std::make_unique<Validate>(); }

}  // namespace typecert
