#include "exporters/latex/macros.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include "exporters/latex/inference.hpp"

namespace typecert {
namespace {

constexpr std::size_t most_parameters = 9;  // TeX's own limit.

/// A macro's name has only letters: `T_App2'` becomes `TAppTwoPrime`.
std::string letters(std::string_view name) {
  constexpr std::array digits = {"Zero", "One", "Two",   "Three", "Four",
                                 "Five", "Six", "Seven", "Eight", "Nine"};
  std::string text;
  bool starts_word = true;
  for (const char c : name) {
    const bool is_letter = std::isalpha(c & 0xFF) != 0;
    if (is_letter) text += starts_word ? static_cast<char>(std::toupper(c)) : c;
    if (c >= '0' && c <= '9') text += digits[c - '0'];
    if (c == '\'') text += "Prime";
    starts_word = !is_letter;
  }
  return text;
}

/// Adds the spelt-out number of its use to a name that has been used before.
std::string distinct(const std::string& name, std::set<std::string>& taken) {
  std::string made = name;
  for (std::size_t use = 2; !taken.insert(made).second; ++use)
    made = name + letters(std::to_string(use));
  return made;
}

}  // namespace

Macros::Macros(const Typesetter& tex, const Phrasebook& book) : tex_(tex), book_(book) {
  const Calculus& calculus = book.calculus();
  std::string prefix = "\\" + letters(calculus.name);
  if (prefix.size() > 1) prefix[1] = static_cast<char>(std::tolower(prefix[1]));
  std::set<std::string> taken;
  for (const Judgment& each : calculus.judgments)
    judgments_.push_back(distinct(prefix + "Judgment" + letters(each.name), taken));
  for (const Rule& each : calculus.rules)
    rules_.push_back(distinct(prefix + "Rule" + letters(each.name), taken));
}

std::string Macros::filled(JudgmentId id, const std::vector<std::string>& arguments) const {
  std::string text;
  auto next = arguments.begin();
  for (const FormatPiece& piece : book_.form(id).pieces) {
    const bool follows = next != arguments.begin() && !text.ends_with("\\ ");
    if (follows && needs_gap({Token::Kind::Notation, piece.text})) text += "\\ ";
    text += tex_.notation(piece.text);
    if (piece.argument) text += *next++;
  }
  return text;
}

std::string Macros::judgment(JudgmentId id, const std::vector<std::string>& arguments) const {
  if (arguments.size() > most_parameters) return filled(id, arguments);
  std::string text = judgments_[id];
  for (const std::string& argument : arguments) text += "{" + argument + "}";
  return arguments.empty() ? text + "{}" : text;
}

std::string Macros::judgment_definition(JudgmentId id) const {
  std::vector<std::string> parameters;
  for (const FormatPiece& piece : book_.form(id).pieces) {
    if (piece.argument) parameters.push_back("#" + std::to_string(parameters.size() + 1));
  }
  if (parameters.size() > most_parameters) return "";
  return "\\providecommand{" + judgments_[id] + "}[" + std::to_string(parameters.size()) +
         "]{\\ensuremath{" + filled(id, parameters) + "}}\n";
}

std::string Macros::assertion(const Assertion& stated, const Rule& rule) const {
  std::vector<std::string> arguments;
  for (const Phrase& argument : book_.arguments(stated, rule.variables))
    arguments.push_back(tex_.phrase(argument));
  return judgment(stated.judgment, arguments);
}

std::string Macros::figure(const Rule& rule) const {
  std::vector<Box> sizes;
  std::vector<std::string> premises;
  for (const RuleLine& line : book_.above_bar(rule)) {
    sizes.push_back({characters(spell(line.phrase))});
    premises.push_back(line.premise ? assertion(rule.premises[*line.premise], rule)
                                    : tex_.phrase(line.phrase));
  }
  return inference(tex_, rule, sizes, premises, assertion(rule.conclusion, rule));
}

std::string Macros::definitions() const {
  const Calculus& calculus = book_.calculus();
  std::string text = "% Written by typecert, from the rules with SHA-256 " + calculus.sha256 +
                     ".\n% \\input it in a paper's preamble. Each export replaces it.\n";
  text += latex_files().at("layout.tex");
  text += "\n% The judgments. Each takes its parts in the order in which they are printed.\n";
  for (std::uint32_t id = 0; id < judgments_.size(); ++id)
    text += judgment_definition(JudgmentId{id});
  text += "\n% The rules.\n";
  for (std::uint32_t id = 0; id < rules_.size(); ++id) {
    text += "\\providecommand{" + rules_[RuleId{id}] + "}{" + figure(calculus.rules[RuleId{id}]) +
            "}\n";
  }
  return text.append(latex_files().at("ending.tex"));
}

}  // namespace typecert
