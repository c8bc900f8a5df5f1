#include "src/languages/common/reduction.hpp"

#include "src/languages/common/printing.hpp"

namespace typecert {
namespace {

constexpr std::uint64_t default_fuel = 100'000;
/// A term that keeps growing makes each reduction dearer than the last. Without `--fuel`, this
/// keeps a runaway recursion from filling the disk.
constexpr std::size_t default_steps = 2'000'000;

}  // namespace

Reduction reduce(Builder& builder, Runner& runner, StepId typed, const Request& request,
                 const std::function<StepId(TermId)>& retype) {
  const std::uint64_t fuel = request.fuel.value_or(default_fuel);
  const std::size_t typed_steps = builder.steps().size();
  Reduction done{builder.apply("R_Start", {typed}), builder.concluded(typed, 0)};
  try {
    while (const RunResult step = runner.run("step", {done.last})) {
      const bool too_large = !request.fuel && builder.steps().size() > typed_steps + default_steps;
      if (done.count == fuel || too_large) throw out_of_fuel(done.count, "reductions");
      const TermId next = builder.concluded(step.step, 1);
      done.step = builder.apply("R_Next", {done.step, step.step, retype(next)});
      done.last = next;
      ++done.count;
      if (request.on_progress) request.on_progress(builder.steps().size());
    }
  } catch (const Error& error) {
    if (error.status != Status::Limit) throw;
    done.stopped = error;
  }
  return done;
}

void report(const Builder& builder, const Reduction& reduction, const Text& source,
            Results& results) {
  results.reductions = reduction.count;
  results.stopped = reduction.stopped;
  if (!reduction.stopped)
    results.value = print_value(builder, reduction.last, result_width(source));
}

Error out_of_fuel(std::uint64_t fuel, const std::string& units) {
  return {Status::Limit, "evaluation is unfinished after " + std::to_string(fuel) + " " + units +
                             "; give a larger --fuel to go on"};
}

}  // namespace typecert
