#include "src/provers/coq.hpp"

#include <sstream>

#include "exporters/coq/coq.hpp"
#include "src/provers/process.hpp"

namespace typecert {
namespace {

std::vector<std::string> listed_files(const Folder& folder) {
  std::vector<std::string> names;
  std::istringstream lines(folder.at("_CoqProject"));
  for (std::string line; std::getline(lines, line);) {
    if (line.ends_with(".v")) names.push_back(line);
  }
  return names;
}

std::size_t lines_starting(const std::string& start, const std::string& text) {
  std::size_t count = 0;
  for (auto at = text.find(start); at != std::string::npos; at = text.find(start, at + 1)) {
    if (at == 0 || text[at - 1] == '\n') ++count;
  }
  return count;
}

Verdict failure(const std::string& name, const ProverRun& run) {
  constexpr int killed = 128;
  constexpr std::size_t most_bytes = 2000;
  std::string output = run.output.substr(0, most_bytes);
  if (run.output.size() > most_bytes) output += " ...";
  if (run.status > killed) {
    return {Status::Limit,
            "coqc ended on " + name + " with status " + std::to_string(run.status) + "\n" + output};
  }
  const bool exhausted = lines_starting("Error: Stack overflow", run.output) > 0 ||
                         lines_starting("Error: Out of memory", run.output) > 0;
  return {exhausted ? Status::Limit : Status::Rejected, output};
}

}  // namespace

Verdict CoqBuilder::build(const Folder& folder) {
  const std::vector<std::string> names = listed_files(folder);
  Verdict verdict = {Status::Success, ""};
  for (std::size_t i = 0; i < names.size(); ++i) {
    const std::string& text = folder.at(names[i]);
    if (i >= compiled_.size() || compiled_[i].name != names[i] || compiled_[i].text != text) {
      compiled_.resize(i);
      write_folder(scratch_.path(), {{names[i], text}});
      const ProverRun run =
          run_prover({"coqc", "-q", "-noglob", "-Q", ".", "Typecert", names[i]}, scratch_.path());
      if (run.status != 0 || lines_starting("Print Assumptions", text) !=
                                 lines_starting("Closed under the global context", run.output)) {
        return failure(names[i], run);
      }
      compiled_.push_back({names[i], text, run.output});
    }
    verdict.output += compiled_[i].output;
  }
  return verdict;
}

std::vector<Verdict> validate_with_coq(const std::vector<const Certificate*>& certificates) {
  std::map<std::string, std::vector<std::size_t>> by_rules;
  for (std::size_t i = 0; i < certificates.size(); ++i) {
    by_rules[certificates[i]->calculus->sha256].push_back(i);
  }
  CoqBuilder builder;
  std::vector<Verdict> verdicts(certificates.size());
  for (const auto& [rules, positions] : by_rules) {
    std::vector<const Certificate*> group;
    for (const std::size_t position : positions) group.push_back(certificates[position]);
    const std::vector<Folder> folders = export_coq_together(group);
    for (std::size_t i = 0; i < folders.size(); ++i) {
      verdicts[positions[i]] = builder.build(folders[i]);
    }
  }
  return verdicts;
}

}  // namespace typecert
