// typecert export
#include "exporters/coq/coq.hpp"
#include "exporters/coq/soundness.hpp"
#include "exporters/hol_light/hol_light.hpp"
#include "exporters/html/html.hpp"
#include "exporters/latex/latex.hpp"
#include "src/command/commands.hpp"
#include "src/command/readings.hpp"
#include "src/provers/folders.hpp"
#include "src/show/refusal.hpp"
#include "src/show/select.hpp"

namespace typecert {
namespace {

class Export : public Command {
 public:
  std::vector<Option> options() override {
    const Strings names = {"coq", "hol-light", "latex", "html"};
    return {{"CERT", &input_.path, "The certificate; without one, only --rules is exported"},
            {"--to", &target_, "What to write", true, names},
            {"-o,--output", &output_, "The folder to write", true},
            {"--soundness", &soundness_,
             "Coq only: add the proofs that the rules are sound, and a corollary for each claim"},
            {"--step", &from_.step, "LaTeX only: the derivation of the step with this number"},
            {"--at", &from_.position, "LaTeX only: that of the source at [FILE:]LINE[:COLUMN]"},
            {"--full", &full_, "LaTeX only: every step, the library's too, and then the rules"},
            input_.rules_option()};
  }

  void run(Report& report) override {
    validate();
    if (input_.path.empty()) return write(from_rules(), report);
    if (target_ == "coq" || target_ == "hol-light") return write(for_prover(), report);
    const bool is_page = target_ == "html";
    const std::size_t longest_quote = is_page ? page_quote : full_ ? 0 : latex_quote;
    const auto reading = open_reading(input_, limits, {false, full_, longest_quote});
    if (is_page) write(export_html(*reading), report);
    if (reading->refusal()) throw refusal_error(*reading, input_.path, true);
    if (!is_page) write(export_latex(*reading, from_.roots(reading->certificate())), report);
  }

 private:
  void validate() const {
    const auto require = [](bool holds, const std::string& message) {
      if (!holds) throw Error(Status::Unavailable, message);
    };
    require(!output_.empty(), "--output needs the name of a folder");
    require(!soundness_ || target_ == "coq", "--soundness needs --to coq");
    require(!(from_.is_given() || full_) || (target_ == "latex" && !input_.path.empty()),
            "--step, --at and --full need a certificate and --to latex");
    from_.validate();
    if (!input_.path.empty()) return;
    require(target_ != "html", "an export to html needs a certificate");
    require(!input_.rules.empty(), "a certificate or --rules is needed");
  }

  void write(const Folder& folder, Report& report) const {
    write_folder(output_, folder);
    report.json["folder"] = output_;
    std::string names;
    for (const auto& file : folder) {
      report.json["files"].push_back(file.first);
      names += " " + file.first;
    }
    report.print("wrote " + output_ + ":" + names + "\n");
  }

  [[nodiscard]] Folder for_prover() const {
    const Checked checked = input_.read_and_check(limits);
    const Commentary comments = commentary_of(*checked->calculus, input_.rules);
    if (target_ != "coq") return export_hol_light(*checked, comments);
    Folder folder = export_coq(*checked, comments);
    if (soundness_) add_coq_corollaries(folder, *checked);
    return folder;
  }

  [[nodiscard]] Folder from_rules() const {
    const Rules rules = load_rules_option(input_.rules, limits);
    const Calculus& calculus = *rules.calculus;
    if (target_ == "latex") {
      return export_latex_rules(Reading(Certificate(rules.calculus, limits), rules.wording,
                                        find_display_file(calculus, input_.rules),
                                        {.rules_only = true}));
    }
    const Commentary comments = commentary_of(calculus, input_.rules);
    if (target_ != "coq") return export_hol_light_rules(calculus, comments);
    Folder folder = export_coq_rules(calculus, comments);
    if (soundness_) add_coq_proofs(folder, calculus);
    return folder;
  }

  CertificateInput input_;
  std::string target_;
  std::string output_;
  bool soundness_ = false;
  bool full_ = false;
  Selection from_;
};

}  // namespace

std::unique_ptr<Command> export_command() { return std::make_unique<Export>(); }

}  // namespace typecert
