// How a certificate's steps hang together, and where in the sources they belong.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace typecert {

/// The steps that the claims rest on, each once, in the order in which a reader meets them.
std::vector<StepId> reading_order(const Certificate& certificate);

/// For each step, a label that locates it, or null. A step without a label of its own borrows that
/// of another step about a term of its conclusion, as an evaluation does from the typing. Equal
/// terms may stand in many places, so the nearest after the start of the step below it is taken.
Table<StepId, const SpanLabel*> locate_steps(const Certificate& certificate);

/// The step's label, or else that of the nearest step which rests on it. Null if there is none.
const SpanLabel* label_around(const Certificate& certificate, StepId step);

}  // namespace typecert
