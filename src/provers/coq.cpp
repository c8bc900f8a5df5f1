#include "src/provers/coq.hpp"

#include <sstream>

#include "checker/text/text.hpp"
#include "exporters/coq/coq.hpp"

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

std::vector<std::string> compiler() {
  if (!is_on_path("coqc") && is_on_path("rocq")) return {"rocq", "compile"};
  return {"coqc"};
}

std::vector<std::string> to_compile(const std::string& name) {
  std::vector<std::string> arguments = {"-q", "-noglob", "-Q", ".", "Typecert", name};
  // No other file needs this one, so it is checked in full but not saved.
  if (name == coq_certificate_file) arguments.insert(arguments.begin(), "-vok");
  return arguments;
}

std::string beginning(const std::string& output) {
  constexpr std::size_t most_bytes = 2000;
  return output.size() > most_bytes ? output.substr(0, most_bytes) + " ..." : output;
}

}  // namespace

CoqBuilder::CoqBuilder(ProverOptions options)
    : options_(std::move(options)), command_(compiler()), cache_(options_.cache) {
  if (!options_.cache.empty()) version_ = run({"--version"}, "starting").output;
}

Verdict CoqBuilder::build(const Folder& folder) {
  Verdict verdict = build_once(folder);
  // Coq's library can be rebuilt under the same version. Coq then refuses what is in the cache.
  const bool may_be_stale = verdict.status == Status::Rejected && reads_cache_ &&
                            verdict.output.find("inconsistent") != std::string::npos;
  if (!may_be_stale) return verdict;
  reads_cache_ = false;
  compiled_.clear();
  return build_once(folder);
}

Verdict CoqBuilder::build_once(const Folder& folder) {
  const std::vector<std::string> names = listed_files(folder);
  std::string output;
  for (std::size_t i = 0; i < names.size(); ++i) {
    const std::string& text = folder.at(names[i]);
    if (i >= compiled_.size() || compiled_[i].name != names[i] || compiled_[i].text != text) {
      compiled_.resize(i);
      const std::string count = std::to_string(i + 1) + " of " + std::to_string(names.size());
      Verdict verdict = add(names[i], text, names[i] + ", file " + count);
      if (verdict.status != Status::Success) return verdict;
    }
    output += compiled_[i].output;
  }
  return {Status::Success, output};
}

Verdict CoqBuilder::add(const std::string& name, const std::string& text,
                        const std::string& stage) {
  const std::size_t questions = lines_starting("Print Assumptions", text);
  const bool is_reusable = questions == 0 && !options_.cache.empty();
  const std::string& before = compiled_.empty() ? version_ : compiled_.back().digest;
  const std::string key = is_reusable ? sha256(sha256(before) + sha256(text) + name) : "";
  const std::filesystem::path object = scratch_.path() / (name + "o");

  std::optional<std::string> bytes = is_reusable && reads_cache_ ? cache_.find(key) : std::nullopt;
  ProverRun ran;
  if (bytes) {
    write_folder(scratch_.path(), {{object.filename(), *bytes}});
  } else {
    std::filesystem::remove(object);
    write_folder(scratch_.path(), {{name, text}});
    ran = run(to_compile(name), stage);
    if (ran.status != 0 ||
        lines_starting("Closed under the global context", ran.output) != questions) {
      return failure(name, ran);
    }
    known_to_work_ = true;
    if (is_reusable && std::filesystem::exists(object)) {
      bytes = read_bytes(object);
      cache_.store(key, *bytes);
    }
  }
  compiled_.push_back({name, text, ran.output, sha256(key + sha256(bytes.value_or("")))});
  return {Status::Success, ""};
}

ProverRun CoqBuilder::run(const std::vector<std::string>& arguments,
                          const std::string& stage) const {
  std::vector<std::string> command = command_;
  command.insert(command.end(), arguments.begin(), arguments.end());
  // Coq's own choice is a minor heap of 256 MB, which takes longer to map than it saves.
  return run_prover(command, scratch_.path(),
                    {.defaults = {"OCAMLRUNPARAM=s=4M,o=400"},
                     .watch = [&](const std::string&) { options_.progress(stage); }});
}

Verdict CoqBuilder::failure(const std::string& name, const ProverRun& failed) {
  constexpr int killed = 128;
  const std::string output = beginning(failed.output);
  if (failed.status > killed) {
    return {Status::Limit, command_[0] + " ended on " + name + " with status " +
                               std::to_string(failed.status) + "\n" + output};
  }
  if (lines_starting("Error: Stack overflow", failed.output) > 0 ||
      lines_starting("Error: Out of memory", failed.output) > 0) {
    return {Status::Limit, output};
  }
  if (!known_to_work_) {
    write_folder(scratch_.path(), {{"Probe.v", "From Coq Require ZArith String List.\n"}});
    const ProverRun probe = run(to_compile("Probe.v"), "testing Coq itself");
    if (probe.status != 0) {
      throw Error(Status::Unavailable, "cannot run " + command_[0] +
                                           ": it fails to load Coq's standard library\n" +
                                           quoted_output(beginning(probe.output)));
    }
    known_to_work_ = true;
  }
  return {Status::Rejected, output};
}

std::vector<Verdict> validate_with_coq(const std::vector<const Certificate*>& certificates,
                                       const ProverOptions& options) {
  std::multimap<std::string, std::size_t> by_rules;
  for (std::size_t i = 0; i < certificates.size(); ++i) {
    by_rules.emplace(certificates[i]->calculus->sha256, i);
  }
  CoqBuilder builder(options);
  std::vector<Verdict> verdicts(certificates.size());
  for (const auto& [rules, position] : by_rules) {
    verdicts[position] =
        builder.build(export_coq_joined(*certificates[position], options.soundness));
  }
  return verdicts;
}

}  // namespace typecert
