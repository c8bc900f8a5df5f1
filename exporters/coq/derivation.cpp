#include "exporters/coq/derivation.hpp"

#include <algorithm>

#include "exporters/coq/encoder.hpp"
#include "exporters/coq/tape.hpp"

namespace typecert::coq {
namespace {

// Coq reads terms recursively, so long sequences are split into pages.
constexpr std::size_t row_length = 16;
constexpr std::size_t page_length = 64 * row_length;

/// Coq takes more than linear time to define an enumeration.
constexpr std::size_t alphabet = 1024;

std::string symbol_name(std::size_t symbol) { return "s" + std::to_string(symbol); }

std::string key(std::size_t n) {
  constexpr std::string_view digits = "0123456789abcdef";
  if (n == 0) return "Zero";
  return std::string("(K") + digits[n % key_base] + " " + key(n / key_base) + ")";
}

/// Defines `name`, a list of pages.
std::string define_pages(const std::string& name, Symbols symbols) {
  symbols.resize((symbols.size() / row_length + 1) * row_length, end_of_key);
  std::string text;
  Strings pages;
  for (std::size_t first = 0; first < symbols.size(); first += page_length) {
    const std::size_t length = std::min(page_length, symbols.size() - first);
    pages.push_back(name + "_page_" + std::to_string(pages.size() + 1));
    text += "Definition " + pages.back() + " :=";
    for (std::size_t i = 0; i < length; ++i) {
      text.append(i % row_length == 0 ? "\n(Row symbol " : " ")
          .append(symbol_name(symbols[first + i]));
    }
    text += "\n(Stop symbol)" + std::string(length / row_length, ')') + ".\n";
  }
  return "\n" + text + define_list(name, "(rows symbol)", pages);
}

std::string define_tape(Symbols digits) {
  Compressed tape = compress(std::move(digits), end_of_key + 1, alphabet);
  return define_pages("dictionary", std::move(tape.dictionary)) +
         define_pages("text", std::move(tape.text));
}

}  // namespace

std::string define_symbols() {
  std::string constructors;
  std::string keys;
  for (std::size_t symbol = 0; symbol < alphabet; ++symbol) {
    constructors += (symbol % row_length == 0 ? "\n  | " : " | ") + symbol_name(symbol);
    keys += "  | " + symbol_name(symbol) + " => " + key(symbol) + "\n";
  }
  return "\nLocal Unset Elimination Schemes.\n"
         "Inductive symbol : Set :=" +
         constructors + ".\n\nDefinition key_of_symbol (s : symbol) : key :=\n  match s with\n" +
         keys + "  end.\n";
}

Part derivation_part(const Certificate& certificate, const std::vector<Constant>& constants) {
  Strings values;
  for (const Constant& constant : constants) {
    const SortId sort = certificate.calculus->sort_of(certificate.terms, constant.term);
    values.push_back("sorted_" + std::to_string(number(sort)) + " Claims." + constant.name);
  }
  Strings claims;
  for (std::size_t i = 0; i < certificate.claims.size(); ++i) {
    claims.push_back("Claims." + claim_name(i));
  }
  return {.name = "Derivation",
          .about = "The derivation, as a tape for the checker of Replay.v.",
          .needs = {"Claims", "ReplaySound"},
          .imports = {"Language", "Replay", "ReplaySymbols", "Reflection"},
          .body = "Import Coq.Lists.List ListNotations.\n" +
                  define_tape(write_tape(certificate, constants)) +
                  define_list("constants", "sorted", values) +
                  define_list("claims", "Prop", claims) +
                  "\nLemma accepted :\n"
                  "  replay definitions rules constants (length claims) (decode key_of_symbol "
                  "dictionary text) =\n"
                  "  Some (constants, claims).\n"
                  "Proof. vm_cast_no_check (eq_refl (Some (constants, claims))). Qed.\n"
                  "\nLemma claims_hold : forall i, nth i claims True.\nProof.\n"
                  "  exact (ReplaySound.replay_sound _ _ _ _ _ _\n"
                  "           definitions_right rules_sorted rules_right accepted).\n"
                  "Qed.\n"};
}

Part theorems_part(std::size_t claims) {
  Part part = {"Theorems", "Each claim holds.", {"Claims", "Derivation"}, {}, ""};
  for (std::size_t i = 0; i < claims; ++i) {
    part.theorems.push_back(claim_name(i) + "_holds");
    part.body += "\nTheorem " + part.theorems.back() + " : Claims." + claim_name(i) +
                 ".\nProof. exact (Derivation.claims_hold " + std::to_string(i) + "). Qed.\n";
  }
  return part;
}

}  // namespace typecert::coq
