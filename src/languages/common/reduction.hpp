// Small-step evaluation, for a calculus with the judgment `step` and the rules R_Start and R_Next.
#pragma once

#include "src/languages/common/results.hpp"
#include "src/producer/runner.hpp"

namespace typecert {

struct Reduction {
  StepId step;  ///< Concludes `reduces(program, type, count, last)`.
  TermId last;
  std::uint64_t count = 0;
  std::optional<Error> stopped = {};  ///< If there is none, `last` does not reduce.
};

/// Reduces the program of the step `typed` for as long as the request allows. `retype` derives
/// that a term has the program's type.
Reduction reduce(Builder& builder, Runner& runner, StepId typed, const Request& request,
                 const std::function<StepId(TermId)>& retype);

void report(const Builder& builder, const Reduction& reduction, const Text& source,
            Results& results);

/// Why a run stopped after `fuel` of its `units`.
Error out_of_fuel(std::uint64_t fuel, const std::string& units);

}  // namespace typecert
