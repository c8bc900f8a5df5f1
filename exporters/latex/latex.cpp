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

Folder document(const Typesetter& tex, const Calculus& calculus, const std::string& title,
                std::string body) {
  std::string text(latex_files().at("preamble.tex"));
  text += "\n\\begin{document}\n{\\LARGE " + title + " " + tex.name(calculus.name) + ", version " +
          std::to_string(calculus.version) + "\\par}\n";
  text += "{\\small SHA-256 of the rules: \\code{" + calculus.sha256 + "}\\par}\n\n";
  Folder folder;
  folder["main.tex"] = std::move(text) + std::move(body) + "\\end{document}\n";
  return folder;
}

}  // namespace

Folder export_latex(const Certificate& certificate) {
  const Typesetter tex;
  std::string body = claims_and_trees(tex, certificate) + "\\clearpage\n";
  body += figures(tex, *certificate.calculus);
  if (!certificate.sources.empty()) body += "\\section{Source}\n\\aboutsources\n";
  for (const SourceLabel& source : certificate.sources) body += listing(tex, source);
  return document(tex, *certificate.calculus, "A derivation in", std::move(body));
}

Folder export_latex_rules(const Calculus& calculus) {
  const Typesetter tex;
  return document(tex, calculus, "The calculus", figures(tex, calculus));
}

}  // namespace typecert
