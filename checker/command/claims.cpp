// Says what an accepted certificate proves.
#include <unordered_set>

#include "checker/command/command.hpp"
#include "checker/kernel/digest.hpp"
#include "checker/text/notation.hpp"

namespace typecert {

std::string describe_claims(const Checked& checked, std::size_t width, Json& json, bool plain) {
  const Calculus& calculus = *checked->calculus;
  json.update({{"calculus", calculus.name}, {"calculus_version", calculus.version}});
  json.update({{"rules_sha256", calculus.sha256}, {"steps", checked->steps.size()}});
  std::string text = "accepted, " + std::to_string(checked->steps.size()) + " steps\n";
  text += "  rules: " + calculus.name + " version " + std::to_string(calculus.version) +
          ", SHA-256 " + calculus.sha256 + "\n";

  // A few bytes of a file can make a claim that is long to print, so the printing has a budget.
  constexpr std::size_t terms_in_full = 10'000;
  constexpr std::size_t least_width = 400;
  Printer printer{calculus, checked->terms, width, plain};
  const std::vector<std::string> hashes = claim_hashes(*checked);
  std::unordered_set<std::string_view> printed;
  Json claims = Json::array();
  Json claims_sha256 = Json::array();
  Json claims_shortened = Json::array();
  for (std::size_t i = 0; i < hashes.size(); ++i) {
    if (!printed.insert(hashes[i]).second) continue;
    printer.shortened = printer.effort / terms_in_full > std::max(width, least_width);
    const std::string claim =
        printer.shortened ? "…" : printer.conclusion(checked->steps[checked->claims[i]]);
    text += "  claim: " + claim + "\n    SHA-256 " + hashes[i];
    text += printer.shortened ? " (shortened above; --width shows more)\n" : "\n";
    claims.push_back(claim);
    claims_sha256.push_back(hashes[i]);
    claims_shortened.push_back(printer.shortened);
  }
  // Adding a key may copy the object, so all are added before any is filled.
  json.update({{"claims", nullptr}, {"claims_sha256", nullptr}, {"claims_shortened", nullptr}});
  json["claims"] = std::move(claims);
  json["claims_sha256"] = std::move(claims_sha256);
  json["claims_shortened"] = std::move(claims_shortened);
  return text;
}

}  // namespace typecert
