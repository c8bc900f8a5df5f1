#include "exporters/coq/soundness.hpp"

#include <set>
#include <sstream>

#include "checker/rules/loader.hpp"

namespace typecert {

/// By paths such as "stlc/Lookup.v".
const std::map<std::string, std::string_view>& coq_proof_files();

namespace {

void add(Folder& folder, const std::string& name, std::string text) {
  if (!folder.emplace(name, std::move(text)).second) {
    throw std::logic_error("the proofs and the export both have a file " + name);
  }
  folder.at("_CoqProject") += name + "\n";
}

/// The words of each sentence that starts with `start`, after those.
std::vector<std::string> words_after(std::string_view text, std::string_view start) {
  std::vector<std::string> words;
  for (auto at = text.find(start); at != std::string_view::npos; at = text.find(start, at)) {
    at += start.size();
    std::istringstream sentence(std::string(text.substr(at, text.find('.', at) - at)));
    for (std::string word; sentence >> word;) words.push_back(word);
  }
  return words;
}

/// Adds a module after those that it requires. Any other word, such as Rules, is passed over.
void add_module(Folder& folder, const std::string& calculus, const std::string& module,
                std::set<std::string>& added) {
  const auto file = coq_proof_files().find(calculus + "/" + module + ".v");
  if (file == coq_proof_files().end() || !added.insert(module).second) return;
  for (const std::string& required : words_after(file->second, "From Typecert Require")) {
    add_module(folder, calculus, required, added);
  }
  add(folder, module + ".v", std::string(file->second));
}

/// The statement of a theorem of Corollaries.v.
std::string statement(const std::string& corollaries, const std::string& theorem) {
  const std::size_t begin = corollaries.find("Theorem " + theorem + " ");
  if (begin == std::string::npos) throw Error(Status::Limit, "the proofs have no " + theorem);
  return corollaries.substr(begin, corollaries.find("\nProof.", begin) - begin);
}

}  // namespace

void add_coq_proofs(Folder& folder, const Calculus& calculus) {
  if (!coq_proof_files().contains(calculus.name + "/Corollaries.v")) {
    throw Error(Status::Limit, "there is no proof that the rules of " + calculus.name +
                                   " are sound; export without --soundness");
  }
  if (calculus.sha256 != builtin_calculus(calculus.name, 1)->sha256) {
    throw Error(Status::Limit, "the soundness proofs are about the built-in rules of " +
                                   calculus.name + ", and these rules differ");
  }
  std::set<std::string> added;
  add_module(folder, calculus.name, "Corollaries", added);
}

void add_coq_corollaries(Folder& folder, const Certificate& certificate) {
  const Calculus& calculus = *certificate.calculus;
  add_coq_proofs(folder, calculus);
  std::ostringstream text;
  text << "(* What the soundness of " << calculus.name << " gives for each claim. *)\n"
       << "From Typecert Require Import Rules Claims Theorems Corollaries.\n";
  for (std::size_t n = 1; n <= certificate.claims.size(); ++n) {
    const Rule& rule = calculus.rules[certificate.steps[certificate.claims[n - 1]].rule];
    const Judgment& claim = calculus.judgments[rule.conclusion.judgment];
    const std::string theorem = claim.name + "_sound";
    const std::string name = "claim_" + std::to_string(n);
    text << "\n(* " << statement(folder.at("Corollaries.v"), theorem) << " *)\n"
         << "Definition " << name << "_sound := " << theorem;
    for (std::size_t i = 0; i < claim.parameters.size(); ++i) text << " _";
    text << " " << name << "_holds.\n"
         << "Check " << name << "_sound.\n"
         << "Print Assumptions " << name << "_sound.\n";
  }
  add(folder, "Guarantees.v", text.str());
}

}  // namespace typecert
