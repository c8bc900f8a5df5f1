// Turns a rich rule file into a plain one.
#pragma once

#include "src/authoring/output.hpp"

namespace typecert::authoring {

/// The result points into the document's files. If there is a `trial`, an expression written as in
/// a goal, then a function without arguments has its value.
Expansion expand(const Document& document, const Text* trial = nullptr);

/// The name by which that function is shown.
inline constexpr std::string_view trial_label = "the call";

}  // namespace typecert::authoring
