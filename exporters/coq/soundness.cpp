#include "exporters/coq/soundness.hpp"

#include <algorithm>
#include <set>
#include <sstream>

#include "exporters/common/built_in.hpp"
#include "exporters/common/commentary.hpp"
#include "exporters/coq/claims.hpp"

namespace typecert {

/// By paths such as "stlc/Lookup.v".
const std::map<std::string, std::string_view>& coq_proof_files();

namespace {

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
  coq::add_file(folder, module + ".v", std::string(file->second));
}

/// The words of the `(** ... *)` comment at the very end of `text`, if there is one.
std::string last_comment(std::string_view text) {
  text = text.substr(0, text.find_last_not_of(" \n") + 1);
  const std::size_t begin = text.rfind("(** ");
  if (begin == std::string_view::npos || text.find("*)", begin) != text.size() - 2) return "";
  std::istringstream inside(std::string(text.substr(begin + 3, text.size() - begin - 5)));
  coq::Strings words;
  for (std::string word; inside >> word;) words.push_back(word);
  return coq::join(words, " ");
}

/// The text of Corollaries.v.
std::string_view corollaries_about(const Calculus& calculus) {
  const auto found = coq_proof_files().find(calculus.name + "/Corollaries.v");
  if (found == coq_proof_files().end()) {
    throw Error(Status::Limit, "there is no proof that the rules of " + calculus.name +
                                   " are sound; leave out --soundness");
  }
  if (!is_built_in(calculus)) {
    throw Error(Status::Limit, "the soundness proofs are about the built-in rules of " +
                                   calculus.name + ", and these rules differ");
  }
  const std::uint64_t newest = newest_built_in_version(calculus.name);
  if (calculus.version != newest) {
    throw Error(Status::Limit, "there is no proof that version " +
                                   std::to_string(calculus.version) + " of " + calculus.name +
                                   " is sound; certify the program again to get version " +
                                   std::to_string(newest) + ", which the proofs are about");
  }
  return found->second;
}

}  // namespace

Guarantee find_guarantee(std::string_view corollaries, const std::string& judgment) {
  const std::string theorem = judgment + "_sound";
  const std::size_t begin = std::min(corollaries.find("\nTheorem " + theorem + " "),
                                     corollaries.find("\nTheorem " + theorem + "\n"));
  if (begin == std::string_view::npos) return {judgment};
  const std::string_view rest = corollaries.substr(begin + 1);
  return {judgment, theorem, std::string(rest.substr(0, rest.find("\nProof"))),
          last_comment(corollaries.substr(0, begin))};
}

std::vector<Guarantee> guarantees(const Certificate& certificate) {
  const Calculus& calculus = *certificate.calculus;
  const std::string_view corollaries = corollaries_about(calculus);
  std::vector<Guarantee> found;
  for (const StepId claim : certificate.claims) {
    const JudgmentId judgment = calculus.rules[certificate.steps[claim].rule].conclusion.judgment;
    found.push_back(find_guarantee(corollaries, calculus.judgments[judgment].name));
  }
  if (std::ranges::all_of(found, &std::string::empty, &Guarantee::theorem)) {
    throw Error(Status::Limit, "the soundness proofs of " + calculus.name +
                                   " have no theorem about any claim of this certificate");
  }
  return found;
}

void add_coq_proofs(Folder& folder, const Calculus& calculus) {
  corollaries_about(calculus);
  std::set<std::string> added;
  add_module(folder, calculus.name, "Corollaries", added);
}

void add_coq_corollaries(Folder& folder, const Certificate& certificate) {
  add_coq_proofs(folder, *certificate.calculus);
  coq::add_part(folder, coq::guarantees_part(certificate));
}

coq::Part coq::guarantees_part(const Certificate& certificate) {
  const Calculus& calculus = *certificate.calculus;
  Part part = {.name = "Guarantees",
               .about = "What the soundness of " + calculus.name + " gives for each claim.",
               .needs = {},
               .imports = {"Rules", "Claims", "Theorems", "Corollaries"},
               .body = ""};
  std::ostringstream text;
  std::size_t position = 0;
  for (const Guarantee& guarantee : guarantees(certificate)) {
    const std::string claim = claim_name(position++);
    if (guarantee.theorem.empty()) {
      text << "\n"
           << comment("No theorem covers " + claim + ", which is `" + guarantee.judgment + "`.");
      continue;
    }
    text << "\n"
         << comment(fill_lines(guarantee.meaning, comment_width) + "\n\n" + guarantee.statement)
         << "Definition " << claim << "_sound := " << guarantee.theorem;
    const Judgment& judgment = calculus.judgments[calculus.judgment(guarantee.judgment)];
    for (std::size_t i = 0; i < judgment.parameters.size(); ++i) text << " _";
    text << " " << claim << "_holds.\nCheck " << claim << "_sound.\n";
    part.theorems.push_back(claim + "_sound");
  }
  part.body = text.str();
  return part;
}

}  // namespace typecert
