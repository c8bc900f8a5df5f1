#include "exporters/latex/latex.hpp"

#include <sstream>
#include <utility>

#include "exporters/latex/figures.hpp"
#include "exporters/latex/trees.hpp"

namespace typecert {
namespace {

std::string listing(const Typesetter& tex, const SourceLabel& source) {
  constexpr std::size_t longest_line = 100;
  std::string text = "\\subsection*{$" + tex.code(source.name) + "$}\n";
  std::istringstream lines(source.text);
  std::size_t number = 0;
  for (std::string line; std::getline(lines, line);) {
    std::string label = std::to_string(++number);
    for (const std::string& piece : cut_into_pieces(printable(line), longest_line)) {
      text += "\\sourceline{" + std::exchange(label, "") + "}{" + tex.verbatim(piece) + "}\n";
    }
  }
  return text;
}

std::string document(const Typesetter& tex, const Calculus& calculus, const std::string& title,
                     const std::string& body) {
  std::string text(latex_files().at("preamble.tex"));
  text += "\n\\begin{document}\n{\\LARGE " + title + " " + tex.name(calculus.name) + ", version " +
          std::to_string(calculus.version) + "\\par}\n";
  text += "{\\small SHA-256 of the rules: \\tccode{" + calculus.sha256 + "}\\par}\n\n";
  return text + body + "\\end{document}\n";
}

}  // namespace

Folder export_latex(Reading& reading, const std::vector<StepId>& roots) {
  const Certificate& certificate = reading.certificate();
  const Typesetter tex;
  const Macros macros(tex, reading.book());
  SetTrees set = set_trees(tex, macros, reading, roots);
  Folder folder = {{"rules.tex", macros.definitions()}};
  folder["derivation.tex"] = std::move(set.trees);
  const bool is_whole = roots == certificate.claims;
  std::string body = is_whole ? "\\section{Claims}\n\\aboutclaims\n\n" + set.conclusions : "";
  body += "\n\\section{Derivation}\n\\abouttrees{}\n";
  if (reading.sugar().has_quoted()) body += "\\aboutquotes{} \\aboutsources\n";
  body += "\\input{derivation}\n";
  if (reading.options().full) {
    folder["figures.tex"] = figures(tex, macros, reading);
    body += "\\clearpage\n\\input{figures}\n";
  }
  if (is_whole && !certificate.sources.empty()) {
    body += "\\section{Source}\n\\aboutsources\n";
    for (const SourceLabel& source : certificate.sources) body += listing(tex, source);
  }
  folder["main.tex"] = document(tex, reading.calculus(), "A derivation in", body);
  return folder;
}

Folder export_latex_rules(const Reading& reading) {
  const Typesetter tex;
  const Macros macros(tex, reading.book());
  return {{"rules.tex", macros.definitions()},
          {"figures.tex", figures(tex, macros, reading)},
          {"main.tex", document(tex, reading.calculus(), "The calculus", "\\input{figures}\n")}};
}

}  // namespace typecert
