#include "src/languages/imp/language.hpp"

#include <algorithm>

#include "checker/rules/loader.hpp"
#include "src/languages/common/printing.hpp"
#include "src/languages/common/reduction.hpp"
#include "src/languages/imp/parser.hpp"
#include "src/languages/imp/store_typing.hpp"

namespace typecert {
namespace {

constexpr std::uint64_t default_fuel = 2'000'000;

/// Coinductive result typing is for the calculus without update.
void refuse_update(const imp::Program& program, const Text& text) {
  const auto update = std::ranges::find(program.nodes, imp::Node::Kind::Update, &imp::Node::kind);
  if (update == program.nodes.end()) return;
  throw Error(Status::Limit,
              "coinductive store typing is only for programs without method update; use "
              "--store-typing store-types",
              text.place(update->span.begin, update->span.end));
}

/// Derives `evaluates`.
StepId evaluate(Builder& builder, Runner& runner, TermId program, const Request& request) {
  const bool natural_deduction = request.semantics == "natural-deduction";
  const TermId semantics = builder.make(natural_deduction ? "NaturalDeduction" : "Stacks");
  const std::uint64_t fuel = request.fuel.value_or(default_fuel);
  const RunResult run = runner.run("evaluates", {semantics, program}, fuel);
  switch (run.end) {
    case RunResult::End::Derived: return run.step;
    case RunResult::End::OutOfFuel: throw out_of_fuel(fuel, "rule applications");
    case RunResult::End::Looped:
      throw Error(Status::Limit,
                  "evaluation never ends: a method calls itself again with the same store");
    case RunResult::End::Failed: break;
  }
  throw std::logic_error("a well-typed program got stuck");
}

Outcome certify(const Request& request) {
  const Text& text = request.sources.at(0);
  const imp::Program program = imp::parse(text);
  Builder builder(builtin_calculus("imp", 1), request.limits);
  builder.add_source(text);
  Runner runner(builder);
  runner.on_progress = request.on_progress;
  imp::Typing typing(builder, runner, program, text);
  const StepId typed = typing.program_typed();
  builder.claim(typed);

  Results results{print(builder, builder.concluded(typed, 1), result_width(text))};
  if (!request.evaluate) return finish(builder, std::move(results));
  try {
    const bool coinductive = request.store_typing == "coinductive";
    if (coinductive) refuse_update(program, text);
    const StepId run = evaluate(builder, runner, builder.concluded(typed, 0), request);
    builder.claim(coinductive ? imp::type_run_coinductively(builder, typing, typed, run)
                              : imp::type_run_by_store_type(builder, typing, typed, run));
    results.value = print(builder, builder.concluded(run, 2), result_width(text));
  } catch (const Error& error) {
    if (error.status != Status::Limit) throw;
    results.stopped = error;
  }
  return finish(builder, std::move(results));
}

bool is_program(const Certificate& certificate, TermId program, const std::vector<Text>& sources) {
  if (sources.size() != 1) return false;
  Builder builder(certificate.calculus);
  builder.terms() = certificate.terms;
  return imp::make_terms(builder, imp::parse(sources[0])).back() == program;
}

}  // namespace

Language imp_language() {
  return {.name = "imp",
          .extensions = {".imp"},
          .semantics = {"stacks", "natural-deduction"},
          .store_typings = {"store-types", "coinductive"},
          .certify = certify,
          .is_program = is_program};
}

}  // namespace typecert
