// typecert export
#include "exporters/coq/coq.hpp"
#include "exporters/coq/soundness.hpp"
#include "exporters/hol_light/hol_light.hpp"
#include "exporters/html/html.hpp"
#include "exporters/latex/latex.hpp"
#include "src/command/commands.hpp"
#include "src/command/inputs.hpp"
#include "src/provers/folders.hpp"

namespace typecert {
namespace {

struct Target {
  std::string_view name;
  Folder (*from_certificate)(const Certificate&, const Commentary&);
  Folder (*from_rules)(const Calculus&,
                       const Commentary&);  ///< Null if the target needs a certificate.
};

template <auto exporter, class Input>
Folder uncommented(const Input& input, const Commentary& /*unused*/) {
  return exporter(input);
}

constexpr std::array targets = {
    Target{"coq", export_coq, export_coq_rules},
    Target{"hol-light", export_hol_light, export_hol_light_rules},
    Target{"latex", uncommented<export_latex>, uncommented<export_latex_rules>},
    Target{"html", uncommented<export_html>, nullptr},
};

class Export : public Command {
 public:
  std::vector<Option> options() override {
    Strings names;
    for (const Target& target : targets) names.emplace_back(target.name);
    return {{"CERT", &input_.path, "The certificate; without one, only --rules is exported"},
            {"--to", &target_, "What to write", true, names},
            {"-o,--output", &output_, "The folder to write", true},
            {"--soundness", &soundness_,
             "Coq only: add the proofs that the rules are sound, and a corollary for each claim"},
            input_.rules_option()};
  }

  void run(Report& report) override {
    const Folder folder = make(*std::ranges::find(targets, target_, &Target::name));
    write_folder(output_, folder);
    report.json["folder"] = output_;
    std::string names;
    for (const auto& file : folder) {
      report.json["files"].push_back(file.first);
      names += " " + file.first;
    }
    report.print("wrote " + output_ + ":" + names + "\n");
  }

 private:
  [[nodiscard]] Folder make(const Target& target) const {
    if (output_.empty()) throw Error(Status::Unavailable, "--output needs the name of a folder");
    if (soundness_ && target_ != "coq")
      throw Error(Status::Unavailable, "--soundness needs --to coq");
    return input_.path.empty() ? from_rules(target) : from_certificate(target);
  }

  [[nodiscard]] Folder from_certificate(const Target& target) const {
    const Checked checked = input_.read_and_check(limits);
    Folder folder =
        target.from_certificate(*checked, commentary_of(*checked->calculus, input_.rules));
    if (soundness_) add_coq_corollaries(folder, *checked);
    return folder;
  }

  [[nodiscard]] Folder from_rules(const Target& target) const {
    if (target.from_rules == nullptr) {
      throw Error(Status::Unavailable, "an export to " + target_ + " needs a certificate");
    }
    if (input_.rules.empty())
      throw Error(Status::Unavailable, "a certificate or --rules is needed");
    const auto calculus = load_rules_option(input_.rules, limits).calculus;
    Folder folder = target.from_rules(*calculus, commentary_of(*calculus, input_.rules));
    if (soundness_) add_coq_proofs(folder, *calculus);
    return folder;
  }

  CertificateInput input_;
  std::string target_;
  std::string output_;
  bool soundness_ = false;
};

}  // namespace

std::unique_ptr<Command> export_command() { return std::make_unique<Export>(); }

}  // namespace typecert
