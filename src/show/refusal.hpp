// The message for a certificate that the kernel refuses at a step.
#pragma once

#include "src/show/display.hpp"

namespace typecert {

/// The kernel's own error, placed at the step's line if `path` names an XML file, with notes: the
/// source and, if `with_step`, the rule, the premises and the conclusion.
Error refusal_error(Reading& reading, const std::string& path, bool with_step);

}  // namespace typecert
