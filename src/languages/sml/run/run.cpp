#include "src/languages/sml/run/run.hpp"

#include <algorithm>

#include "checker/text/notation.hpp"
#include "src/languages/sml/run/store_typing.hpp"
#include "src/languages/sml/run/value_printer.hpp"
#include "src/producer/runner.hpp"

namespace typecert::sml {
namespace {

std::string primitive_name(Builder& builder, TermId primitive) {
  for (const TermId given : builder.elements(builder.call("basis"))) {
    if (builder.head(given) != "GivenPrimitive" || builder.argument(given, 1) != primitive)
      continue;
    return std::string(builder.terms().string(builder.argument(given, 0)));
  }
  return std::string(builder.head(primitive));
}

/// A well-typed program gets stuck only at a primitive that has a type and no rule.
std::string why_stuck(Builder& builder, const FailedGoal& goal) {
  const Printer printer{builder.calculus(), builder.terms()};
  if (goal.judgment != builder.calculus().judgment("applies") ||
      builder.head(goal.arguments[1]) != "VPrimitive") {
    return "internal fault: no rule derives " + printer.judgment(goal.judgment, goal.arguments);
  }
  std::string name = "'" + primitive_name(builder, builder.argument(goal.arguments[1], 0)) + "'";
  TermId operand = goal.arguments[2];
  if (builder.head(operand) == "VRecord")
    operand = builder.argument(builder.argument(operand, 0), 1);
  if (builder.head(operand) == "VString") {
    name = builder.terms().string(builder.argument(operand, 0));
  } else {
    const std::string_view kind = builder.head(builder.argument(operand, 0));
    name += kind == "RealLit" ? " on reals" : kind == "WordLit" ? " on words" : " on IntInf.int";
  }
  return "the run reached " + name + ", which has a type but no certified evaluation";
}

Error stop(Builder& builder, const RunResult& result, std::uint64_t fuel) {
  if (result.end == RunResult::End::Looped)
    return {Status::Limit, "the run does not end: it came back to the same call in the same state"};
  if (result.end == RunResult::End::Failed)
    return {Status::Limit, why_stuck(builder, result.deepest)};
  return {Status::Limit, "the run did not end within its fuel of " + std::to_string(fuel) +
                             " rule applications; raise it with --fuel"};
}

std::string printed(const Builder& builder, TermId output) {
  std::vector<std::string_view> pieces;
  for (; builder.head(output) == "Printed"; output = builder.argument(output, 0))
    pieces.push_back(builder.terms().string(builder.argument(output, 1)));
  std::string text;
  std::for_each(pieces.rbegin(), pieces.rend(), [&](std::string_view piece) { text += piece; });
  return text;
}

/// The values of a scope's variables by their long names, as far as `wanted` lists those.
void collect_values(const Builder& builder, TermId scope, const std::string& prefix,
                    std::map<std::string, TermId>& wanted) {
  std::set<TermId> seen;
  for (; builder.head(scope) == "Local"; scope = builder.argument(scope, 2)) {
    const TermId key = builder.argument(scope, 0);
    const TermId binding = builder.argument(scope, 1);
    if (!seen.insert(key).second) continue;
    const bool is_module = builder.head(binding) == "Module";
    const std::string name = prefix +
                             std::string(builder.terms().string(builder.argument(key, 1))) +
                             (is_module ? "." : "");
    const auto at = wanted.lower_bound(name);
    if (at == wanted.end()) continue;
    if (is_module && at->first.starts_with(name))
      collect_values(builder, builder.argument(binding, 0), name, wanted);
    if (builder.head(binding) == "Value" && at->first == name)
      at->second = builder.argument(binding, 1);
  }
}

Run report(Builder& builder, TermId result, TermId state, std::vector<Binding>& bindings) {
  Run run{"()", Effects{printed(builder, builder.argument(state, 2))}, {}};
  const TermId content = builder.argument(result, 0);
  if (builder.head(result) == "Aborts") {
    run.value = print_value(builder, state, content);
    run.effects->exception =
        builder.terms().string(builder.argument(builder.argument(content, 0), 1));
    return run;
  }
  std::map<std::string, TermId> values;
  for (const Binding& binding : bindings) values[binding.name] = TermId::None;
  collect_values(builder, content, "", values);
  for (Binding& binding : bindings)
    run.value = binding.value = print_value(builder, state, values[binding.name]);
  return run;
}

}  // namespace

Run run(Builder& builder, StepId typed, const Request& request, std::vector<Binding>& bindings) {
  try {
    const std::uint64_t fuel = request.fuel.value_or(default_fuel);
    const RunResult result = [&] {
      Runner runner(builder);
      runner.on_progress = request.on_progress;
      return runner.run("program_runs", {builder.concluded(typed, 0)}, fuel);
    }();
    if (!result) return {.value = {}, .effects = {}, .stopped = stop(builder, result, fuel)};
    builder.claim(prove_preservation(builder, typed, result.step, request.limits));
    return report(builder, builder.concluded(result.step, 1), builder.concluded(result.step, 2),
                  bindings);
  } catch (const Error& error) {
    // Whatever goes wrong with the run, the typing stands.
    return {.value = {}, .effects = {}, .stopped = Error(Status::Limit, error.what())};
  } catch (const std::bad_alloc&) {
    return {
        .value = {}, .effects = {}, .stopped = Error(Status::Limit, "the run is out of memory")};
  }
}

}  // namespace typecert::sml
