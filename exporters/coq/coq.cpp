#include "exporters/coq/coq.hpp"

#include "exporters/coq/derivation.hpp"
#include "exporters/coq/reflection.hpp"
#include "exporters/coq/rules.hpp"

namespace typecert {

const std::map<std::string, std::string_view>& coq_library_files();

namespace {

void add(Folder& folder, const std::string& name, std::string text) {
  folder.try_emplace("_CoqProject", "-Q . Typecert\n").first->second += name + "\n";
  folder[name] = std::move(text);
}

Folder library(std::initializer_list<std::string> names) {
  Folder folder;
  for (const std::string& name : names)
    add(folder, name, std::string(coq_library_files().at(name)));
  return folder;
}

}  // namespace

Folder export_coq_rules(const Calculus& calculus) {
  Folder folder = library({"Builtins.v"});
  add(folder, "Rules.v", coq::rules_file(coq::Names(calculus)));
  return folder;
}

Folder export_coq(const Certificate& certificate) {
  return std::move(export_coq_together({&certificate}).at(0));
}

std::vector<Folder> export_coq_together(const std::vector<const Certificate*>& certificates) {
  const coq::Names names(*certificates.at(0)->calculus);
  std::set<RuleId> used;
  for (const Certificate* certificate : certificates) {
    for (std::uint32_t step = 0; step < certificate->steps.size(); ++step) {
      used.insert(certificate->steps[StepId{step}].rule);
    }
  }
  Folder common = library({"Builtins.v", "Language.v", "Replay.v", "ReplaySound.v"});
  add(common, "Rules.v", coq::rules_file(names));
  add(common, "Reflection.v", coq::reflection_file(names, used));

  std::vector<Folder> folders;
  for (const Certificate* certificate : certificates) {
    Folder& folder = folders.emplace_back(common);
    coq::Claims claims = coq::state_claims(names, *certificate);
    add(folder, "Claims.v", std::move(claims.text));
    add(folder, "Derivation.v", coq::derivation_file(*certificate, claims.constants));
    add(folder, "Theorems.v", coq::theorems_file(certificate->claims.size()));
  }
  return folders;
}

}  // namespace typecert
