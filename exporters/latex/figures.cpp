#include "exporters/latex/figures.hpp"

#include "exporters/latex/inference.hpp"

namespace typecert {
namespace {

std::string production(const Typesetter& tex, const Phrasebook& book, const Sort& sort) {
  const Calculus& calculus = book.calculus();
  std::string text = "\\formula{" + tex.variable(sort.name) + "\\ {:}{:}{=}\\ ";
  if (sort.is_list) {
    const SortId element = calculus.constructors[sort.constructors.back()].parameters.front();
    return text + tex.variable(calculus.sorts[element].name) + "^{*}}\n";
  }
  for (const ConstructorId id : sort.constructors) {
    if (id != sort.constructors.front()) text += "\n  \\orelse ";
    const Phrase form = book.outline(book.form(id), calculus.constructors[id].parameters);
    // Braces keep a line from breaking inside an alternative.
    constexpr std::size_t widest_unbroken = 80;
    const bool unbroken = characters(spell(form)) <= widest_unbroken;
    text += unbroken ? "{" + tex.phrase(form) + "}" : tex.phrase(form);
  }
  return text + "}\n";
}

std::string rule_figure(const Typesetter& tex, const Phrasebook& book, const Rule& rule) {
  std::vector<Box> sizes;
  std::vector<std::string> premises;
  for (const RuleLine& line : book.above_bar(rule)) {
    sizes.push_back({characters(spell(line.phrase))});
    premises.push_back(tex.phrase(line.phrase));
  }
  const std::string conclusion = tex.phrase(book.assertion(rule.conclusion, rule.variables));
  return "\\showrule{" + inference(tex, rule, sizes, premises, conclusion) + "}%\n";
}

std::string judgment_figures(const Typesetter& tex, const Calculus& calculus) {
  const Phrasebook book(calculus);
  Table<JudgmentId, std::string> rules;
  rules.resize(calculus.judgments.size());
  for (const Rule& rule : calculus.rules) {
    rules[rule.conclusion.judgment] += rule_figure(tex, book, rule);
  }
  std::string text;
  for (std::uint32_t number = 0; number < rules.size(); ++number) {
    const JudgmentId id{number};
    const Judgment& judgment = calculus.judgments[id];
    text += "\\judgment{" + tex.name(judgment.name) + (judgment.is_claim ? " (a claim)}{" : "}{") +
            tex.phrase(book.outline(book.form(id), judgment.parameters)) + "}\n";
    text += "\\begin{rules}\n" + rules[id] + "\\end{rules}\n\n";
  }
  return text;
}

}  // namespace

std::string figures(const Typesetter& tex, const Calculus& calculus) {
  const Phrasebook distinct(calculus, Phrasebook::Formats::Distinct);
  std::string text = "\\section{Syntax}\n";
  for (std::size_t at = index(SortId::String) + 1; at < calculus.sorts.size(); ++at) {
    text += production(tex, distinct, calculus.sorts.at(at));
  }
  text += "\n\\section{Rules}\n" + judgment_figures(tex, calculus);
  if (!calculus.functions.empty()) text += "\\section{Functions}\n\\aboutfunctions\\medskip\n";
  for (const Function& function : calculus.functions) {
    for (const Equation& equation : function.equations) {
      text += "\\formula{" + tex.phrase(distinct.equation(function, equation)) + "}\n";
    }
    text += "\\medskip\n";
  }
  return text;
}

}  // namespace typecert
