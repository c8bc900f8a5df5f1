#include "src/languages/sml/run/run.hpp"

#include "checker/text/notation.hpp"
#include "src/languages/sml/run/facts.hpp"
#include "src/languages/sml/run/results.hpp"
#include "src/languages/sml/run/store_typing.hpp"
#include "src/languages/sml/run/value_printer.hpp"

namespace typecert::sml {
namespace {

Error stop(const Builder& builder, const RunResult& result, std::uint64_t fuel) {
  if (result.end == RunResult::End::Looped)
    return {Status::Limit, "the run does not end: it came back to the same call in the same state"};
  if (result.end == RunResult::End::Failed) {
    const Printer printer{builder.calculus(), builder.terms()};
    return {Status::Limit, "internal fault: no rule derives " +
                               printer.judgment(result.deepest.judgment, result.deepest.arguments)};
  }
  return {Status::Limit, "the run did not end within its fuel of " + std::to_string(fuel) +
                             " rule applications; raise it with --fuel"};
}

/// The `program_runs` step of a run that has a result to claim.
StepId evaluate(Builder& builder, TermId program, const Request& request) {
  const std::uint64_t fuel = request.fuel.value_or(default_fuel);
  Runner runner(builder);
  runner.on_progress = request.on_progress;
  const RunResult result = runner.run("program_runs", {program, builder.make("Unlimited")}, fuel);
  if (!result) throw stop(builder, result, fuel);
  const TermId content = builder.argument(builder.concluded(result.step, 2), 0);
  if (builder.head(content) != "Outside") return result.step;
  throw Error(Status::Limit, "the run reached " +
                                 std::string(builder.terms().string(builder.argument(content, 0))) +
                                 ", which has a type but no certified evaluation");
}

/// Derives the typing again, in contexts that hold the facts which it gave the first time.
StepId type_with_facts(Builder& builder, StepId typed, std::vector<Choice> choices) {
  choices.at(0).witnesses = {collect_facts(builder, typed)};
  return Runner(builder).replay("typed", {builder.concluded(typed, 0)}, choices);
}

Run report(const Builder& builder, StepId preserved, std::vector<Binding>& bindings) {
  const TermView view(builder.calculus(), builder.terms());
  const TermId result = builder.concluded(preserved, 2);
  const TermId store = builder.concluded(preserved, 4);
  Run run{"()", effects_of(view, result, builder.concluded(preserved, 3)), {}};
  fill_values(view, result, store, bindings);
  for (const Binding& binding : bindings) run.value = binding.value ? binding.value : run.value;
  if (const TermId packet = uncaught(view, result); packet != TermId::None)
    run.value = print_value(view, store, packet);
  return run;
}

/// Evaluation never backtracks over a state, so the last step that prints holds all the output.
Run stopped(Builder& builder, StepId typed, const std::string& why) {
  const RuleId print = builder.calculus().rule("A_Print");
  Effects effects;
  for (auto n = static_cast<std::uint32_t>(builder.steps().size()); --n > index(typed);) {
    if (builder.steps()[StepId{n}].rule != print) continue;
    effects = printed({builder.calculus(), builder.terms()},
                      builder.argument(builder.concluded(StepId{n}, 4), 2));
    break;
  }
  effects.certified = false;
  builder.claim(typed);
  return {.value = {}, .effects = std::move(effects), .stopped = Error(Status::Limit, why)};
}

}  // namespace

Run run(Builder& builder, StepId typed, const std::vector<Choice>& choices, const Request& request,
        std::vector<Binding>& bindings) {
  // Whatever goes wrong with the run, the typing stands.
  try {
    const StepId ran = evaluate(builder, builder.concluded(typed, 0), request);
    const StepId retyped = type_with_facts(builder, typed, choices);
    const StepId preserved = prove_preservation(builder, builder.steps()[retyped].premises[0], ran);
    Run result = report(builder, preserved, bindings);
    builder.claim(retyped);
    builder.claim(preserved);
    return result;
  } catch (const Error& error) {
    return stopped(builder, typed, error.what());
  } catch (const std::bad_alloc&) {
    return stopped(builder, typed, "the run is out of memory");
  }
}

}  // namespace typecert::sml
