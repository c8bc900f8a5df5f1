// Rules as a paper's figures, and derivations as proof trees.
#pragma once

#include "exporters/exporter.hpp"

namespace typecert {

/// Gives main.tex, for pdflatex. Throws if a step does not follow by its rule.
Folder export_latex(const Certificate& certificate);
/// The same with the calculus alone.
Folder export_latex_rules(const Calculus& calculus);

}  // namespace typecert
