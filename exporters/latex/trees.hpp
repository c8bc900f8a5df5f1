// Conclusions, and their derivations as proof trees that each fit a page.
#pragma once

#include "exporters/display/reading.hpp"
#include "exporters/latex/macros.hpp"

namespace typecert {

struct SetTrees {
  std::string conclusions;  ///< Those of the roots, in full if there is room.
  std::string trees;        ///< It defines every name that it uses.
};

/// Each step that has premises is set once, so the text grows linearly with the certificate.
SetTrees set_trees(const Typesetter& tex, const Macros& macros, Reading& reading,
                   const std::vector<StepId>& roots);

}  // namespace typecert
