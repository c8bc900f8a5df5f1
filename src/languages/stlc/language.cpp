#include "src/languages/stlc/language.hpp"

#include "checker/rules/loader.hpp"
#include "src/languages/common/printing.hpp"
#include "src/languages/common/reduction.hpp"
#include "src/languages/stlc/infer.hpp"
#include "src/languages/stlc/parser.hpp"
#include "src/languages/stlc/terms.hpp"

namespace typecert {
namespace {

/// The typing rules need no choices, so the runner retypes each term, sharing what is unchanged.
Reduction evaluate(Builder& builder, StepId typed, const Request& request) {
  Runner runner(builder);
  runner.on_progress = request.on_progress;
  const TermId empty = builder.make("Empty");
  Reduction reduction = reduce(builder, runner, typed, request, [&](TermId term) {
    const RunResult typing = runner.run("has_type", {empty, term});
    if (!typing) throw std::logic_error("a reduction did not preserve typing");
    return typing.step;
  });
  builder.claim(reduction.stopped ? reduction.step : builder.apply("Normalises", {reduction.step}));
  return reduction;
}

Outcome certify(const Request& request) {
  const Text& text = request.sources.at(0);
  Builder builder(builtin_calculus("stlc", 1), request.limits);
  builder.add_source(text);
  const Program program =
      stlc::to_terms(stlc::parse(text), text, builder.calculus(), builder.terms());
  const StepId typed = builder.apply("Typed", {stlc::infer(builder, program, text)});
  builder.claim(typed);

  Results results{print(builder, builder.concluded(typed, 1), result_width(text))};
  if (request.evaluate) report(builder, evaluate(builder, typed, request), text, results);
  return finish(builder, std::move(results));
}

bool is_program(const Certificate& certificate, TermId program, const std::vector<Text>& sources) {
  if (sources.size() != 1) return false;
  Terms terms = certificate.terms;
  const Text& text = sources[0];
  return stlc::to_terms(stlc::parse(text), text, *certificate.calculus, terms).term == program;
}

}  // namespace

Language stlc_language() {
  return {.name = "stlc",
          .extensions = {".stlc"},
          .semantics = {"small"},
          .systems = {"syntax-directed"},
          .certify = certify,
          .is_program = is_program};
}

}  // namespace typecert
