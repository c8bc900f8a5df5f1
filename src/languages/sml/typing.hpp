// From the files on the command line to a derivation of `typed`, for `certify` and `audit` alike.
#pragma once

#include "src/languages/sml/infer/infer.hpp"
#include "src/languages/sml/project/project.hpp"

namespace typecert::sml {

struct Typed {
  Project project;
  Inferred inferred;
  TermId program = TermId::None;
  StepId step = {};  ///< It concludes `typed`, and is not yet claimed.
};

/// Records the user's source files in the builder. Throws the program's first error.
Typed type_program(Builder& builder, const Request& request,
                   FirstTypes first_types = FirstTypes::ByDefault);

}  // namespace typecert::sml
