// typecert audit
#include <set>

#include "src/command/audit_report.hpp"
#include "src/command/commands.hpp"
#include "src/command/inputs.hpp"
#include "src/command/outputs.hpp"
#include "src/command/source_flags.hpp"

namespace typecert {
namespace {

constexpr std::uint64_t default_width = 400;

/// It has no `--rules`: only a built-in calculus has a parser to say what its claims are about.
class Audit : public Command {
 public:
  std::vector<Option> options() override {
    std::vector<Option> all = {
        input_.path_option(),
        {"SOURCE", &paths_, "The program's files in order, or - for standard input", true},
        {"--expect", &expected_, "A file with a signature that the program must provide"},
        {"--full", &full_, "Print all of a long report, in place of a summary"},
        {"--width", &width_, "Print the claims as terms, each cut short after this many bytes"}};
    for (Option& option : source_flags(request_.program.source_options))
      all.push_back(std::move(option));
    return all;
  }

  void run(Report& report) override {
    const Checked checked = input_.read_and_check(limits);
    const Language& language = language_for(*checked->calculus);
    check_source_options(language, request_.program.source_options);
    request_.program.sources = read_sources(language, paths_, limits);
    request_.program.limits = limits;
    try {
      audit_function(language) != nullptr ? audit(checked, language, report)
                                          : compare(checked, language, report);
    } catch (Error& error) {
      if (error.step && error.place.file.empty()) error.place.file = input_.path;
      throw;
    }
  }

 private:
  [[nodiscard]] const Language& language_for(const Calculus& calculus) const {
    const Language* language = find_language(calculus.name);
    if (language == nullptr)
      throw Error(Status::Limit, calculus.name + " has no source language", {input_.path});
    for (const std::string& path : paths_) {
      const Language* named = language_of(path);
      if (named == nullptr || named == language) continue;
      throw Error(Status::Rejected, "the certificate is about a program in " + language->name,
                  {path});
    }
    return *language;
  }

  /// For a language whose claims are confirmed by a parse, and can be read as they are. Every claim
  /// counts: one about these sources must not vouch for another beside it.
  void compare(const Checked& checked, const Language& language, Report& report) const {
    if (!expected_.empty())
      throw Error(Status::Unavailable, "--expect is not for " + language.name);
    const std::vector<Text>& sources = request_.program.sources;
    std::set<TermId> confirmed;
    for (const StepId id : checked->claims) {
      const TermSpan said = checked->steps[id].conclusion;
      if (said.empty() ||
          (confirmed.insert(said[0]).second && !language.is_program(*checked, said[0], sources)))
        throw about_another_program(*checked, id, sources);
    }
    compare_labels(*checked, sources, report);
    report.print(input_.path + ": " +
                 describe_claims(checked, width_.value_or(default_width), report.json));
    report.json["sources"] = paths_;
    for (const std::string& path : paths_) report.print("  source: " + path + "\n");
  }

  void audit(const Checked& checked, const Language& language, Report& report) {
    if (!expected_.empty()) request_.expected = read_text(expected_, limits);
    request_.most_cells = full_ ? SIZE_MAX : cells_in_summary;
    const Audited audited = audit_function(language)(*checked, request_);
    compare_labels(*checked, audited.sources, report);

    std::string header = describe_claims(checked, width_.value_or(default_width), report.json);
    if (!width_) {
      header.resize(header.find("  claim: "));
      for (const Json& hash : report.json.value("claims_sha256", Json::array()))
        header += "  claim: SHA-256 " + hash.get<std::string>() + "\n";
    }
    report.print(input_.path + ": " + header);
    report.json["sources"] = paths_;
    report_audited(audited, full_, report);
    if (expected_.empty()) return;
    report.json["expected"] = expected_;
    report.print("expected: the program provides the interface in " + expected_ + "\n");
  }

  void compare_labels(const Certificate& certificate, const std::vector<Text>& sources,
                      Report& report) const {
    if (certificate.sources.empty() ||
        std::ranges::equal(certificate.sources, sources, {}, &SourceLabel::text, &Text::content))
      return;
    warn({"the program is the same, but the certificate quotes another text of it", {input_.path}},
         report);
  }

  CertificateInput input_;
  Strings paths_;
  std::string expected_;
  bool full_ = false;
  std::optional<std::uint64_t> width_;
  AuditRequest request_;
};

}  // namespace

std::unique_ptr<Command> audit_command() { return std::make_unique<Audit>(); }

}  // namespace typecert
