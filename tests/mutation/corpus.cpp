#include "tests/mutation/corpus.hpp"

#include <algorithm>
#include <filesystem>
#include <unordered_map>

#include "checker/format/reader.hpp"
#include "src/languages/language.hpp"
#include "tests/support/folder.hpp"

namespace typecert::mutation {
namespace {

constexpr std::uint64_t fuel = 20'000;
constexpr std::size_t most_instances = 40;

std::set<std::string> files_ending(const std::vector<std::string>& folders,
                                   const std::string& ending) {
  std::set<std::string> files;
  for (const std::string& folder : folders) {
    for (const auto& entry :
         std::filesystem::recursive_directory_iterator(test::project_file(folder))) {
      if (entry.path().string().ends_with(ending)) files.insert(entry.path());
    }
  }
  return files;
}

/// Most Standard ML under tests/ is there for the library, and takes long to run.
std::set<std::string> programs_in(const Language& language) {
  if (language.name != "sml") return files_ending({"examples", "tests"}, language.extensions.at(0));
  std::set<std::string> files = files_ending({"tests/mutation/programs"}, ".sml");
  for (const char* ending : {".mlb", ".cm"})
    files.merge(files_ending({"tests/mutation/programs"}, ending));
  return files;
}

std::vector<Request> requests_for(const Language& language, const std::string& file) {
  std::vector<Request> requests = {{.sources = {read_text(file)}, .evaluate = true, .fuel = fuel}};
  const auto vary = [&](std::string Request::*flag, const std::vector<std::string>& values) {
    std::vector<Request> varied;
    for (const Request& request : requests) {
      for (const std::string& value : values) {
        varied.emplace_back(request).*flag = value;
      }
    }
    if (!varied.empty()) requests = varied;
  };
  vary(&Request::semantics, language.semantics);
  vary(&Request::system, language.systems);
  vary(&Request::store_typing, language.store_typings);
  return requests;
}

/// Copies terms from one arena to another.
struct Importer {
  const Terms& from;
  Terms& to;
  std::unordered_map<TermId, TermId> copies = {};

  TermId copy(TermId term) {
    if (copies.contains(term)) return copies[term];
    const ConstructorId head = from.head(term);
    if (head == ConstructorId::Integer) return to.make_integer(from.integer(term));
    if (head == ConstructorId::String) return to.make_string(from.string(term));
    std::vector<TermId> arguments;
    for (const TermId argument : from.arguments(term)) arguments.push_back(copy(argument));
    return copies[term] = to.make(head, arguments);
  }
};

/// Takes each rule's first step, so that the instances come from many programs.
void harvest(Certificate certificate, Bench& bench, Corpus& corpus) {
  if (certificate.calculus->sha256 != bench.calculus().sha256) return;
  ++corpus.certificates;
  StepChecker checker(certificate);
  Importer importer{certificate.terms, bench.terms()};
  std::set<RuleId> seen;
  for (std::uint32_t n = 0; n < certificate.steps.size(); ++n) {
    const TermSpan values = checker.check(StepId{n});
    const RuleId rule = certificate.steps[StepId{n}].rule;
    std::vector<Instance>& instances = corpus.instances[rule];
    if (instances.size() == most_instances || !seen.insert(rule).second) continue;
    Instance instance;
    for (const TermId value : values) instance.push_back(importer.copy(value));
    if (std::ranges::count(instances, instance) == 0) instances.push_back(instance);
  }
}

std::optional<Certificate> certificate_of(const Language& language, const Request& request) {
  try {
    return language.certify(request).certificate;
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace

std::set<std::string> Corpus::unused_rules(const Calculus& calculus) const {
  std::set<std::string> unused;
  for (std::uint32_t r = 0; r < instances.size(); ++r) {
    if (instances[RuleId{r}].empty()) unused.insert(calculus.rules[RuleId{r}].name);
  }
  return unused;
}

bool is_superseded(const Calculus& calculus) {
  return std::filesystem::exists(
      test::project_file("schemas/" + calculus.name + "-" + std::to_string(calculus.version + 1)));
}

Corpus gather_corpus(Bench& bench) {
  Corpus corpus;
  corpus.instances.resize(bench.calculus().rules.size());
  for (const Language& language : languages()) {
    if (language.name != bench.calculus().name) continue;
    for (const std::string& file : programs_in(language)) {
      for (const Request& request : requests_for(language, file)) {
        if (auto made = certificate_of(language, request)) harvest(std::move(*made), bench, corpus);
      }
    }
  }
  for (const std::string& file : files_ending({"examples"}, ".cert.xml")) {
    harvest(read_certificate(file), bench, corpus);
  }
  return corpus;
}

}  // namespace typecert::mutation
