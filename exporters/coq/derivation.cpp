#include "exporters/coq/derivation.hpp"

#include <algorithm>

#include "exporters/coq/encoder.hpp"
#include "exporters/coq/tape.hpp"

namespace typecert::coq {
namespace {

// Coq reads terms recursively, so long sequences are split into pages.
constexpr std::size_t row_length = 16;
constexpr std::size_t page_length = 64 * row_length;
constexpr std::size_t list_page_length = 100;

/// Each `Print Assumptions` reads the whole derivation, so one serves for more claims than this.
constexpr std::size_t most_separate_reports = 8;

std::string digit_name(int digit) {
  return digit < 0 ? "h" + std::to_string(-1 - digit) : "d" + std::to_string(digit);
}

std::string define_digits(const std::vector<std::int16_t>& tape) {
  std::string constructors;
  std::string values;
  for (const int digit : std::set<int>(tape.begin(), tape.end())) {
    constructors += "\n  | " + digit_name(digit);
    values += "  | " + digit_name(digit) + " => " + std::to_string(digit) + "\n";
  }
  return "\nLocal Unset Elimination Schemes.\nInductive digit : Set :=" + constructors +
         ".\n\nDefinition digit_value (d : digit) : Z :=\n  match d with\n" + values +
         "  end%Z.\n\n";
}

/// Defines `name`, a list of any length.
std::string define_list(const std::string& name, const std::string& type, const Strings& items) {
  const std::string declared = " : list " + type + " :=\n";
  if (items.size() <= list_page_length) {
    return "Definition " + name + declared + "  [" + join(items, ";\n   ") + "].\n";
  }
  std::string text;
  Strings parts;
  for (auto first = items.begin(); first != items.end();) {
    const auto last = first + std::min<std::ptrdiff_t>(items.end() - first, list_page_length);
    parts.push_back(name + "_" + std::to_string(parts.size() + 1));
    text += define_list(parts.back(), type, {first, last});
    first = last;
  }
  return text + define_list(name + "_parts", "(list " + type + ")", parts) + "Definition " + name +
         declared + "  List.concat " + name + "_parts.\n";
}

std::string define_tape(std::vector<std::int16_t> tape) {
  tape.resize((tape.size() / row_length + 1) * row_length, 1);
  std::string text = define_digits(tape);
  Strings pages;
  for (std::size_t first = 0; first < tape.size(); first += page_length) {
    const std::size_t length = std::min(page_length, tape.size() - first);
    pages.push_back("page_" + std::to_string(pages.size() + 1));
    text += "Definition " + pages.back() + " :=";
    for (std::size_t i = 0; i < length; ++i) {
      text.append(i % row_length == 0 ? "\n(Row digit " : " ").append(digit_name(tape[first + i]));
    }
    text += "\n(Stop digit)" + std::string(length / row_length, ')') + ".\n";
  }
  return text + "\n" + define_list("pages", "(rows digit)", pages);
}

}  // namespace

std::string derivation_file(const Certificate& certificate,
                            const std::vector<Constant>& constants) {
  Strings values;
  for (const Constant& constant : constants) {
    const SortId sort = certificate.calculus->sort_of(certificate.terms, constant.term);
    values.push_back("@Sorted the_sorts " + std::to_string(number(sort)) + " Claims." +
                     constant.name);
  }
  Strings claims;
  for (std::size_t i = 0; i < certificate.claims.size(); ++i) {
    claims.push_back("Claims." + claim_name(i));
  }
  return "(* The derivation, as a tape for the checker of Replay.v. *)\n"
         "From Coq Require Import ZArith List.\nFrom Typecert Require Claims ReplaySound.\n"
         "From Typecert Require Import Language Replay Reflection.\nImport ListNotations.\n" +
         define_tape(write_tape(certificate, constants)) +
         define_list("constants", "sorted", values) + define_list("claims", "Prop", claims) +
         "\nLemma accepted :\n"
         "  replay definitions rules constants (length claims) (decode digit_value pages) =\n"
         "  Some (constants, claims).\n"
         "Proof. vm_cast_no_check (eq_refl (Some (constants, claims))). Qed.\n"
         "\nLemma claims_hold : forall i, nth i claims True.\nProof.\n"
         "  exact (ReplaySound.replay_sound _ _ _ _ _ _\n"
         "           definitions_right rules_sorted rules_right accepted).\n"
         "Qed.\n";
}

std::string theorems_file(std::size_t claims) {
  const bool one_by_one = claims <= most_separate_reports;
  std::string text = "From Typecert Require Claims Derivation.\n";
  Strings theorems;
  for (std::size_t i = 0; i < claims; ++i) {
    const std::string theorem = claim_name(i) + "_holds";
    text.append("\nTheorem ").append(theorem).append(" : Claims.").append(claim_name(i));
    text.append(".\nProof. exact (Derivation.claims_hold ").append(std::to_string(i));
    text.append("). Qed.\n");
    if (one_by_one) text.append("Print Assumptions ").append(theorem).append(".\n");
    theorems.push_back("Language.Proved " + theorem);
  }
  if (one_by_one) return text;
  return text + "\nImport Coq.Lists.List.ListNotations.\n" +
         define_list("theorems", "Language.theorem", theorems) + "Print Assumptions theorems.\n";
}

}  // namespace typecert::coq
