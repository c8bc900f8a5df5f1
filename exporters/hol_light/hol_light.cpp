#include "exporters/hol_light/hol_light.hpp"

#include "exporters/hol_light/data.hpp"

namespace typecert {

const std::map<std::string, std::string_view>& hol_light_driver();

namespace {

std::string driver_file(const std::string& name) {
  return std::string(hol_light_driver().at(name + ".ml")) + "\n";
}

std::string driver() {
  std::string text;
  for (const char* name : {"data", "logic", "values", "sorts", "evaluator", "builtins", "functions",
                           "calculus", "replay"}) {
    text += driver_file(name);
  }
  return text;
}

/// An OCaml list of strings that hold the lines. The prover's lexer keeps a whole literal as a list
/// of characters, so none is long.
std::string string_list(const std::vector<std::string>& lines) {
  constexpr std::size_t literal_bytes = 1 << 16;
  std::string text = "[\"\n";
  std::size_t start = 0;
  for (const std::string& line : lines) {
    if (text.size() - start > literal_bytes) {
      text += "\"; \"\n";
      start = text.size();
    }
    text += line;
    text += '\n';
  }
  return text + "\"]";
}

/// Data stands inside a function so that the toplevel does not echo it.
std::string bind_data(const std::string& name, const std::vector<std::string>& lines) {
  return "let " + name + " () = " + string_list(lines) + ";;\n\n";
}

std::string bind_calculus(const std::string& name, const Calculus& calculus,
                          const Commentary& commentary) {
  return "(* The rules, whose SHA-256 is " + calculus.sha256 + ". *)\n" +
         bind_data(name + "_data", hol_light::calculus_data(calculus, commentary)) + "let " + name +
         " = Typecert_calculus.load \"" + hol_light::word(calculus.name) + "_" +
         std::to_string(calculus.version) + "\" (" + name + "_data ());;\n\n";
}

std::string claim_list(const Calculus& calculus, const std::vector<hol_light::Claim>& claims) {
  std::string text;
  for (const hol_light::Claim& claim : claims) {
    std::string arguments;
    for (const std::uint32_t term : claim.arguments) {
      arguments += (arguments.empty() ? "" : "; ") + std::to_string(term);
    }
    text += (text.empty() ? "\"" : ";\n   \"") +
            hol_light::word(calculus.judgments[claim.judgment].name) + "\", [" + arguments + "], " +
            std::to_string(index(claim.step));
  }
  return "[" + text + "]";
}

/// A phrase that binds the derivation, and an expression that replays and confirms it.
struct Proof {
  std::string derivation, confirmation;
};

Proof proof(const Certificate& certificate, const std::string& calculus, const std::string& name) {
  const hol_light::DerivationData data = hol_light::derivation_data(certificate);
  return {bind_data(name, data.records), "Typecert_replay.confirm " + calculus + " (" + name +
                                             " ())\n  " +
                                             claim_list(*certificate.calculus, data.claims)};
}

/// The text stands in a string, so that nothing in it can end the comment.
std::string readable_claims(const Certificate& certificate) {
  constexpr std::size_t width = 92;
  std::string text;
  for (std::size_t n = 0; n < certificate.claims.size(); ++n) {
    text += "(* Claim " + std::to_string(n + 1) + ": \"\n" +
            hol_light::comment(fill_lines(readable_claim(certificate, n), width)) + "\" *)\n";
  }
  return text;
}

std::string opening(const Calculus& calculus, const Commentary& commentary) {
  return driver_file("heading") + driver() +
         bind_calculus("typecert_calculus", calculus, commentary);
}

}  // namespace

Folder export_hol_light(const Certificate& certificate, const Commentary& commentary) {
  const Proof made = proof(certificate, "typecert_calculus", "typecert_derivation");
  return {{"main.ml", opening(*certificate.calculus, commentary) + made.derivation +
                          readable_claims(certificate) +
                          "let typecert_theorems = " + made.confirmation + ";;\n"}};
}

Folder export_hol_light(const Certificate& certificate) {
  return export_hol_light(certificate, commentary_of(*certificate.calculus));
}

Folder export_hol_light_rules(const Calculus& calculus, const Commentary& commentary) {
  return {{"main.ml", opening(calculus, commentary) +
                          "Typecert_calculus.define_all typecert_calculus;;\n" +
                          "Typecert_replay.confirm_axioms ();;\n"}};
}

Folder export_hol_light_rules(const Calculus& calculus) {
  return export_hol_light_rules(calculus, commentary_of(calculus));
}

std::string hol_light_verdict_file(std::size_t certificate) {
  return "verdict-" + std::to_string(certificate);
}

std::string hol_light_batch(const std::vector<const Certificate*>& certificates) {
  std::string text = driver() + driver_file("verdict");
  std::map<std::string, std::string> names_by_digest;
  for (std::size_t n = 0; n < certificates.size(); ++n) {
    const Calculus& calculus = *certificates[n]->calculus;
    const std::string number = std::to_string(n);
    const auto [named, is_new] =
        names_by_digest.try_emplace(calculus.sha256, "typecert_calculus_" + number);
    if (is_new) text += bind_calculus(named->second, calculus, {});
    const Proof made = proof(*certificates[n], named->second, "typecert_derivation_" + number);
    text += made.derivation + "typecert_record_verdict \"" + hol_light_verdict_file(n) +
            "\" (fun () -> " + made.confirmation + ");;\n\n";
  }
  return text;
}

}  // namespace typecert
