// Checks files and folders of certificates, on several cores.
#include <fnmatch.h>

#include <atomic>
#include <filesystem>
#include <future>
#include <pugixml.hpp>

#include "checker/command/command.hpp"
#include "checker/format/reader.hpp"
#include "checker/rules/loader.hpp"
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

/// File names may hold any bytes, which could forge a line of a report or break its XML.
std::string printable(std::string_view bytes, char32_t allowed = ' ') {
  std::string text;
  for (std::size_t at = 0; at < bytes.size();) {
    const auto [code, length] = code_point(bytes, at);
    const bool plain = length != 0 && (code >= ' ' || code == allowed) && (code | 1) != 0xFFFF;
    append_utf8(text, plain ? code : U'\uFFFD');
    at += std::max<std::size_t>(length, 1);
  }
  return text;
}

void write_junit(const std::vector<FileVerdict>& verdicts, const std::string& path) {
  pugi::xml_document document;
  pugi::xml_node suite = document.append_child("testsuite");
  suite.append_attribute("name") = "typecert-check";
  suite.append_attribute("tests") = verdicts.size();
  pugi::xml_attribute failures = suite.append_attribute("failures") = 0;
  for (const FileVerdict& verdict : verdicts) {
    pugi::xml_node test = suite.append_child("testcase");
    test.append_attribute("name") = printable(verdict.path).c_str();
    pugi::xml_node detail = test.append_child(verdict.error ? "failure" : "system-out");
    detail.text() = printable(verdict.text, '\n').c_str();
    if (verdict.error) failures = failures.as_ullong() + 1;
  }
  if (path == "-") return document.save(std::cout);
  const bool is_device = std::filesystem::is_other(path);
  const std::string draft = is_device ? path : path + ".tmp";
  if (!document.save_file(draft.c_str())) throw Error(Status::Unavailable, "cannot write", {path});
  if (!is_device) std::filesystem::rename(draft, path);
}

class Check : public Command {
 public:
  std::vector<Option> options() override {
    return {{"CERT", &paths_, "Certificates, folders of them, or - for standard input", true},
            {"--rules", &rules_, "A rule file to use in place of the built-in calculi"},
            {"-j,--jobs", &jobs_, "How many to check at once; 0 is one for each core"},
            {"--junit", &junit_, "Also write the verdicts to this file as JUnit XML"},
            {"--width", &width_, "Cut each term of a claim short after this many bytes"}};
  }

  void run(Report& report) override {
    if (junit_ == "-" && report.as_json) throw Error(Status::Unavailable, "--junit needs a file");
    if (junit_ == "-") report.text = &std::cerr;
    std::vector<FileVerdict> verdicts = gather(paths_);
    judge_all(verdicts, {rules_.empty() ? nullptr : load_rule_file(rules_, limits), limits});
    if (!junit_.empty()) write_junit(verdicts, junit_);
    if (verdicts.size() > 1 || verdicts[0].path != paths_[0]) return summarise(verdicts, report);
    report_alone(verdicts[0], report);
  }

 private:
  void judge(FileVerdict& verdict, const ReadOptions& options) const {
    const std::string name = printable(verdict.path);
    verdict.error = attempt([&] {
      const Checked checked = check(read_certificate(verdict.path, options));
      verdict.text = name + ": " + describe_claims(checked, width_, verdict.json);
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

  Strings paths_;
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

std::string describe_claims(const Checked& checked, std::size_t width, Json& json) {
  const Calculus& calculus = *checked->calculus;
  json.update({{"calculus", calculus.name}, {"calculus_version", calculus.version}});
  json.update({{"rules_sha256", calculus.sha256}, {"steps", checked->steps.size()}});
  std::string text = "accepted, " + json["steps"].dump() + " steps\n";
  text += "  rules: " + calculus.name + " version " + std::to_string(calculus.version) +
          ", SHA-256 " + calculus.sha256 + "\n";
  const Printer printer{calculus, checked->terms, width};
  for (const StepId id : checked->claims) {
    json["claims"].push_back(printer.conclusion(checked->steps[id]));
    text += "  claim: " + json["claims"].back().get<std::string>() + "\n";
  }
  return text;
}

std::unique_ptr<Command> check_command() { return std::make_unique<Check>(); }

}  // namespace typecert
