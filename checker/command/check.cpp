// Checks files and folders of certificates, on several cores.
#include <fnmatch.h>

#include <atomic>
#include <filesystem>
#include <future>
#include <pugixml.hpp>

#include "checker/command/command.hpp"
#include "checker/format/reader.hpp"
#include "checker/text/files.hpp"
#include "checker/text/notation.hpp"

namespace typecert {
namespace {

/// The files that are named, and the certificates below the folders that are.
std::vector<FileVerdict> gather(const Strings& paths) {
  constexpr int flags = FNM_EXTMATCH | FNM_CASEFOLD;
  std::vector<FileVerdict> verdicts;
  for (const std::string& path : paths) {
    std::set<std::string> found;
    std::error_code unknown;
    if (path != "-" && std::filesystem::is_directory(path, unknown)) {
      for (const auto& entry : std::filesystem::recursive_directory_iterator(path)) {
        if (fnmatch("*.cert?(.xml)", entry.path().c_str(), flags) == 0) found.insert(entry.path());
      }
    }
    // A folder without certificates is not passed over: reading it fails.
    if (found.empty()) found.insert(path);
    for (const std::string& name : found) verdicts.push_back({name});
  }
  return verdicts;
}

void write_junit(const std::vector<FileVerdict>& verdicts, const std::string& path) {
  pugi::xml_document document;
  pugi::xml_node suite = document.append_child("testsuite");
  suite.append_attribute("name") = "typecert-check";
  suite.append_attribute("tests") = verdicts.size();
  pugi::xml_attribute failures = suite.append_attribute("failures") = 0;
  for (const FileVerdict& verdict : verdicts) {
    pugi::xml_node test = suite.append_child("testcase");
    test.append_attribute("name") = harmless(verdict.path).c_str();
    pugi::xml_node detail = test.append_child(verdict.error ? "failure" : "system-out");
    detail.text() = harmless(verdict.text, '\n').c_str();
    if (verdict.error) failures = failures.as_ullong() + 1;
  }
  write_file(path, [&](std::ostream& out) { document.save(out); });
}

/// The report of a check that failed before it reached any verdict.
void write_junit(const Error& error, const std::string& path) {
  write_junit({{.path = "typecert-check", .text = render(error), .error = error}}, path);
}

class Check : public Command {
 public:
  explicit Check(RuleLoader load) : load_(std::move(load)) {}

  std::vector<Option> options() override {
    return {{"CERT", &paths_, "Certificates, folders of them, or - for standard input", true},
            {"--rules", &rules_, "A rule file to use in place of the built-in calculi"},
            {"-j,--jobs", &jobs_, "How many to check at once; 0 is one for each core"},
            {"--junit", &junit_, "Also write the verdicts to this file as JUnit XML"},
            {"--width", &width_, "Cut each term of a claim short after this many bytes"},
            {"--plain", &plain_, "Print the claims with constructors, in place of notation"},
            {"--refuse-superseded", &refuse_superseded_,
             "Refuse built-in rules that a later version has replaced"}};
  }

  void run(Report& report) override {
    if (junit_ == "-" && report.as_json) throw Error(Status::Unavailable, "--junit needs a file");
    if (junit_ == "-") report.text = &std::cerr;
    std::vector<FileVerdict> verdicts;
    const std::optional<Error> error = attempt([&] {
      verdicts = gather(paths_);
      withdraw_junit(verdicts);
      const ReadOptions options{rules_.empty() ? nullptr : load_(rules_, limits), limits};
      if (options.rules) {
        for (const Note& warning : options.rules->warnings) warn(warning, report);
      }
      judge_all(verdicts, options);
    });
    if (!junit_.empty()) error ? write_junit(*error, junit_) : write_junit(verdicts, junit_);
    if (error) throw Error(*error);
    for (const FileVerdict& verdict : verdicts) {
      for (const Json& warning : verdict.json.value("warnings", Json::array()))
        warn({warning["message"], {verdict.path}}, report);
    }
    if (verdicts.size() > 1 || verdicts[0].path != paths_[0]) return summarise(verdicts, report);
    Json warnings = report.json.value("warnings", Json());
    if (!warnings.is_null()) verdicts[0].json["warnings"] = std::move(warnings);
    report_alone(verdicts[0], report);
  }

 private:
  /// An old report must not outlive a check that is killed or runs out of memory.
  void withdraw_junit(const std::vector<FileVerdict>& verdicts) {
    std::error_code unknown;
    if (junit_ == "-" || !std::filesystem::is_regular_file(junit_, unknown)) return;
    const auto is_junit = [&](const std::string& path) {
      return std::filesystem::equivalent(path, junit_, unknown);
    };
    if (is_junit(rules_) || std::ranges::any_of(verdicts, is_junit, &FileVerdict::path)) {
      throw Error(Status::Unavailable, "--junit would overwrite this input",
                  {std::exchange(junit_, "")});
    }
    write_junit(Error(Status::Unavailable, "the check did not finish"), junit_);
  }

  void judge(FileVerdict& verdict, const ReadOptions& options) const {
    const std::string name = harmless(verdict.path);
    verdict.error = attempt([&] {
      const Checked checked = check(read_certificate(verdict.path, options));
      if (const auto why = why_superseded(*checked->calculus)) {
        if (refuse_superseded_) malformed(*why);
        verdict.json["warnings"].push_back(note_json({*why, {name}}));
      }
      verdict.text = name + ": " + describe_claims(checked, width_, verdict.json, plain_);
    });
    if (!verdict.error) return;
    verdict.error->place.file = name;
    verdict.text = render(*verdict.error);
    record_failure(*verdict.error, verdict.json);
  }

  void judge_all(std::vector<FileVerdict>& verdicts, const ReadOptions& options) const {
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
      for (std::size_t i = next++; i < verdicts.size(); i = next++) judge(verdicts[i], options);
    };
    const std::size_t jobs = jobs_ != 0 ? jobs_ : std::thread::hardware_concurrency();
    std::vector<std::future<void>> helpers(std::clamp<std::size_t>(jobs, 1, verdicts.size()) - 1);
    for (std::future<void>& helper : helpers) helper = std::async(work);
    work();
    for (std::future<void>& helper : helpers) helper.get();
  }

  RuleLoader load_;
  Strings paths_;
  bool plain_ = false, refuse_superseded_ = false;
  std::string rules_, junit_;
  std::uint64_t jobs_ = 0, width_ = 400;
};

}  // namespace

void report_alone(const FileVerdict& verdict, Report& report) {
  report.json = verdict.json;
  if (verdict.error) throw Error(*verdict.error);
  report.print(verdict.text);
}

void summarise(const std::vector<FileVerdict>& verdicts, Report& report) {
  std::vector<Status> failures;
  for (const FileVerdict& verdict : verdicts) {
    report.json["certificates"].push_back(verdict.json);
    report.print(verdict.text);
    if (verdict.error) failures.push_back(verdict.error->status);
  }
  const Json passed = report.json["passed"] = verdicts.size() - failures.size();
  const Json failed = report.json["failed"] = failures.size();
  report.print(passed.dump() + " passed, " + failed.dump() + " failed\n");
  if (!failures.empty()) throw Error(std::ranges::min(failures), "not all were accepted");
}

std::unique_ptr<Command> check_command(RuleLoader load) {
  return std::make_unique<Check>(std::move(load));
}

}  // namespace typecert
