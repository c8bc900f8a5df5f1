#include "exporters/latex/figures.hpp"

namespace typecert {
namespace {

std::string production(const Typesetter& tex, const Phrasebook& book, const Sort& sort) {
  const Calculus& calculus = book.calculus();
  std::string text = "\\tcformula{" + tex.variable(sort.name) + "\\ {:}{:}{=}\\ ";
  if (sort.is_list) {
    const SortId element = calculus.constructors[sort.constructors.back()].parameters.front();
    return text + tex.variable(calculus.sorts[element].name) + "^{*}}\n";
  }
  for (const ConstructorId id : sort.constructors) {
    if (id != sort.constructors.front()) text += "\n  \\tcorelse ";
    const Phrase form = book.outline(book.form(id), calculus.constructors[id].parameters);
    // Braces keep a line from breaking inside an alternative.
    constexpr std::size_t widest_unbroken = 80;
    const bool unbroken = characters(spell(form)) <= widest_unbroken;
    text += unbroken ? "{" + tex.phrase(form) + "}" : tex.phrase(form);
  }
  return text + "}\n";
}

std::string judgment_figures(const Typesetter& tex, const Macros& macros, const Reading& reading) {
  const Calculus& calculus = reading.calculus();
  Table<JudgmentId, std::string> rules;
  rules.resize(calculus.judgments.size());
  for (std::uint32_t number = 0; number < calculus.rules.size(); ++number) {
    const RuleId id{number};
    rules[calculus.rules[id].conclusion.judgment] += "\\tcshowrule{" + macros.rule(id) + "}%\n";
  }
  std::string text;
  for (std::uint32_t number = 0; number < rules.size(); ++number) {
    const JudgmentId id{number};
    if (reading.wording().generated_judgments.contains(id)) continue;
    const Judgment& judgment = calculus.judgments[id];
    std::vector<std::string> sorts;
    for (const Token& token :
         reading.book().outline(reading.book().form(id), judgment.parameters)) {
      if (token.kind == Token::Kind::Variable) sorts.push_back(tex.token(token));
    }
    text += "\\tcjudgment{" + tex.name(judgment.name) +
            (judgment.is_claim ? " (a claim)}{" : "}{") + macros.judgment(id, sorts) + "}\n";
    text += "\\begin{tcrules}\n" + rules[id] + "\\end{tcrules}\n\n";
  }
  return text;
}

std::string equations(const Typesetter& tex, const Phrasebook& book, const Wording& wording) {
  std::string text;
  for (std::uint32_t number = 0; number < book.calculus().functions.size(); ++number) {
    const FunctionId id{number};
    if (wording.generated_functions.contains(id)) continue;
    for (const Equation& equation : book.calculus().functions[id].equations) {
      text += "\\tcformula{" + tex.phrase(book.equation(id, equation)) + "}\n";
    }
    text += "\\medskip\n";
  }
  return text;
}

}  // namespace

std::string figures(const Typesetter& tex, const Macros& macros, const Reading& reading) {
  const Calculus& calculus = reading.calculus();
  const Wording& wording = reading.wording();
  const Phrasebook distinct(calculus, Phrasebook::Formats::Distinct, {&wording, nullptr, nullptr});
  std::string text = "\\section{Syntax}\n";
  for (std::uint32_t at = index(SortId::String) + 1; at < calculus.sorts.size(); ++at) {
    if (wording.generated_sorts.contains(SortId{at})) continue;
    text += production(tex, distinct, calculus.sorts[SortId{at}]);
  }
  text += "\n\\section{Rules}\n" + judgment_figures(tex, macros, reading);
  const std::string functions = equations(tex, distinct, wording);
  if (functions.empty()) return text;
  return text + "\\section{Functions}\nThe first equation that matches applies.\\par\\medskip\n" +
         functions;
}

}  // namespace typecert
