// Reads what a run leaves behind, in the terms of either version of the rules.
#pragma once

#include "src/languages/language.hpp"
#include "src/languages/sml/run/term_view.hpp"

namespace typecert::sml {

/// What an `output` term has printed to each stream.
Effects printed(const TermView& view, TermId output);

/// The same, with the exception or the exit status that a `declared` term holds.
Effects effects_of(const TermView& view, TermId result, TermId output);

/// The exception value that ended the run, or `TermId::None`.
TermId uncaught(const TermView& view, TermId result);

/// Gives each of the bindings its value, if the run reached its end.
void fill_values(const TermView& view, TermId result, TermId store, std::vector<Binding>& bindings);

}  // namespace typecert::sml
