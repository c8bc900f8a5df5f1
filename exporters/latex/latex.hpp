// Rules as a paper's figures, and derivations as proof trees.
#pragma once

#include "exporters/display/reading.hpp"
#include "exporters/exporter.hpp"

namespace typecert {

/// How much of a phrase a proof tree has room for, in characters.
constexpr std::size_t latex_quote = 44;

/// Gives main.tex, for pdflatex, and what it inputs: rules.tex, derivation.tex with the trees of
/// `roots` and, for a full reading, figures.tex. The certificate must not be refused.
Folder export_latex(Reading& reading, const std::vector<StepId>& roots);
/// The same with the calculus alone.
Folder export_latex_rules(const Reading& reading);

}  // namespace typecert
