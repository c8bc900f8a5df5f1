#include "src/languages/miniml/language.hpp"

#include "checker/rules/loader.hpp"
#include "src/languages/common/printing.hpp"
#include "src/languages/common/reduction.hpp"
#include "src/languages/miniml/derive.hpp"
#include "src/languages/miniml/parser.hpp"
#include "src/languages/miniml/terms.hpp"
#include "src/languages/miniml/values.hpp"

namespace typecert {
namespace {

constexpr std::uint64_t default_big_step_fuel = 5'000'000;

void evaluate_small_step(Builder& builder, Runner& runner, StepId typed, const Request& request,
                         Results& results) {
  miniml::Retyper retyper(builder);
  const TermId type = builder.concluded(typed, 1);
  const Reduction reduction = reduce(builder, runner, typed, request,
                                     [&](TermId term) { return retyper.retype(term, type); });
  report(builder, reduction, request.sources[0], results);
  if (reduction.stopped) return builder.claim(reduction.step);
  const RunResult value = runner.run("is_value", {reduction.last});
  if (!value) throw std::logic_error("a well-typed program is stuck");
  builder.claim(builder.apply("Normalises", {reduction.step, value.step}));
}

StepId run_to_value(Builder& builder, Runner& runner, TermId program, std::uint64_t fuel) {
  const RunResult run = runner.run("eval", {builder.make("EnvEmpty"), program}, fuel);
  switch (run.end) {
    case RunResult::End::Derived: return run.step;
    case RunResult::End::OutOfFuel: throw out_of_fuel(fuel, "rule applications");
    case RunResult::End::Looped:
      throw Error(Status::Limit, "evaluation never ends: a call leads back to itself");
    case RunResult::End::Failed: break;
  }
  throw std::logic_error("a well-typed program went wrong");
}

void evaluate_big_step(Builder& builder, Runner& runner, StepId typed, const Request& request,
                       Results& results) try {
  const TermId program = builder.concluded(typed, 0);
  const StepId evaluation =
      run_to_value(builder, runner, program, request.fuel.value_or(default_big_step_fuel));
  const TermId value = builder.concluded(evaluation, 2);
  const StepId typing = miniml::type_value(builder, program, value, builder.concluded(typed, 1));
  builder.claim(builder.apply("Evaluates", {typed, evaluation, typing}));
  results.value = print_value(builder, value, result_width(request.sources[0]));
} catch (const Error& error) {
  if (error.status != Status::Limit) throw;
  results.stopped = error;
}

void evaluate(Builder& builder, StepId typed, const Request& request, Results& results) {
  Runner runner(builder);
  runner.on_progress = request.on_progress;
  const auto semantics = request.semantics == "small" ? evaluate_small_step : evaluate_big_step;
  semantics(builder, runner, typed, request, results);
}

Outcome certify(const Request& request) {
  const Text& text = request.sources.at(0);
  Builder builder(builtin_calculus("miniml", 1), request.limits);
  builder.add_source(text);
  const Program program =
      miniml::to_terms(miniml::parse(text), text, builder.calculus(), builder.terms());
  miniml::TypedTree tree = miniml::infer(builder, program, text);
  // The program's type is the first to become a term, so its variables are 'a, 'b and so on.
  Results results{print(builder, tree.types.term(tree.nodes.back().type), result_width(text))};

  const bool declarative = request.system == "declarative";
  if (declarative) {
    const StepId typing = miniml::derive_declarative(builder, tree, program);
    builder.claim(builder.apply("TypedDeclaratively", {typing}));
  }
  // The claims about evaluation rest on the syntax-directed rules.
  if (!declarative || request.evaluate) {
    const StepId typed =
        builder.apply("Typed", {miniml::derive_syntax_directed(builder, tree, program)});
    if (!declarative) builder.claim(typed);
    if (request.evaluate) evaluate(builder, typed, request, results);
  }
  return finish(builder, std::move(results));
}

bool is_program(const Certificate& certificate, TermId program, const std::vector<Text>& sources) {
  if (sources.size() != 1) return false;
  Terms terms = certificate.terms;
  const Text& text = sources[0];
  return miniml::to_terms(miniml::parse(text), text, *certificate.calculus, terms).term == program;
}

}  // namespace

Language miniml_language() {
  return {.name = "miniml",
          .extensions = {".mml"},
          .semantics = {"big", "small"},
          .systems = {"syntax-directed", "declarative"},
          .certify = certify,
          .is_program = is_program};
}

}  // namespace typecert
