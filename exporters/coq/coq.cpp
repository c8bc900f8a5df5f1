#include "exporters/coq/coq.hpp"

#include "exporters/coq/derivation.hpp"
#include "exporters/coq/reflection.hpp"
#include "exporters/coq/rules.hpp"
#include "exporters/coq/soundness.hpp"

namespace typecert {

const std::map<std::string, std::string_view>& coq_library_files();

namespace {

Folder library(std::initializer_list<std::string> names) {
  Folder folder;
  for (const std::string& name : names) {
    coq::add_file(folder, name, std::string(coq_library_files().at(name)));
  }
  return folder;
}

/// The files that are the same for every certificate of a calculus.
Folder common_files(const coq::Names& names, const Commentary& commentary) {
  Folder folder = library({"Builtins.v", "Language.v", "ReplayTables.v", "Replay.v",
                           "ReplaySound.v", "ReplaySymbols.v"});
  folder.at("ReplaySymbols.v") += coq::define_symbols();
  coq::add_file(folder, "Rules.v", coq::rules_file(names, commentary));
  coq::add_file(folder, "Reflection.v", coq::reflection_file(names));
  return folder;
}

std::vector<coq::Part> own_parts(const coq::Names& names, const Certificate& certificate) {
  coq::Claims claims = coq::state_claims(names, certificate);
  std::vector<coq::Part> parts;
  parts.push_back(std::move(claims.part));
  parts.push_back(coq::derivation_part(certificate, claims.constants));
  parts.push_back(coq::theorems_part(certificate.claims.size()));
  return parts;
}

}  // namespace

Folder export_coq_rules(const Calculus& calculus, const Commentary& commentary) {
  Folder folder = library({"Builtins.v"});
  coq::add_file(folder, "Rules.v", coq::rules_file(coq::Names(calculus), commentary));
  return folder;
}

Folder export_coq_rules(const Calculus& calculus) {
  return export_coq_rules(calculus, commentary_of(calculus));
}

Folder export_coq(const Certificate& certificate, const Commentary& commentary) {
  const coq::Names names(*certificate.calculus);
  Folder folder = common_files(names, commentary);
  for (const coq::Part& part : own_parts(names, certificate)) coq::add_part(folder, part);
  return folder;
}

Folder export_coq(const Certificate& certificate) {
  return export_coq(certificate, commentary_of(*certificate.calculus));
}

Folder export_coq_joined(const Certificate& certificate, bool soundness) {
  const coq::Names names(*certificate.calculus);
  Folder folder = common_files(names, commentary_of(names.calculus));
  std::vector<coq::Part> parts = own_parts(names, certificate);
  if (soundness) {
    add_coq_proofs(folder, names.calculus);
    parts.push_back(coq::guarantees_part(certificate));
  }
  coq::add_file(folder, std::string(coq_certificate_file), coq::join_parts(parts));
  return folder;
}

}  // namespace typecert
