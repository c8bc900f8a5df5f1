// The simply typed calculus once more, as plain C++ over trees. It shares nothing with the kernel,
// the machine or the rule file, so that it can judge what they accept.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace typecert::test {

/// Whether the conclusion of a step of the calculus `stlc` is true.
bool is_true(const Certificate& certificate, StepId step);

}  // namespace typecert::test
