#include "src/languages/sml/language.hpp"

#include "checker/rules/loader.hpp"
#include "src/languages/sml/infer/infer.hpp"
#include "src/languages/sml/library/library.hpp"
#include "src/languages/sml/project/mlb.hpp"
#include "src/languages/sml/run/run.hpp"
#include "src/languages/sml/syntax/terms.hpp"

namespace typecert {
namespace {

Outcome certify(const Request& request) {
  std::vector<Text> sources = request.sources;
  const sml::Program program =
      sml::load_program(sources, sml::LibraryUse::Reachable, request.limits);
  Builder builder(builtin_calculus("sml", 1), request.limits);
  for (const Text& source : sources) {
    if (!sml::is_library_source(source)) builder.add_source(source);
  }
  sml::Inferred inferred = sml::infer(builder, program, sources, request.limits);
  const TermId term = sml::to_term(builder, program, {});
  const StepId typed = Runner(builder).replay("typed", {term}, inferred.choices);

  sml::Run run;
  if (request.evaluate) {
    run = sml::run(builder, typed, inferred.choices, request, inferred.bindings);
  } else {
    builder.claim(typed);
  }
  return {.certificate = builder.finish(),
          .bindings = std::move(inferred.bindings),
          .value = std::move(run.value),
          .effects = std::move(run.effects),
          .warnings = std::move(inferred.warnings),
          .stopped = std::move(run.stopped)};
}

/// Compares terms of two arenas. The walk follows `ours`, which as a tree is no larger than its
/// text.
bool same_term(const Terms& theirs, TermId claimed, const Terms& ours, TermId parsed) {
  for (std::vector<std::pair<TermId, TermId>> pending = {{claimed, parsed}}; !pending.empty();) {
    const auto [a, b] = pending.back();
    pending.pop_back();
    if (theirs.head(a) != ours.head(b)) return false;
    if (ours.head(b) == ConstructorId::Integer && theirs.integer(a) != ours.integer(b))
      return false;
    if (ours.head(b) == ConstructorId::String && theirs.string(a) != ours.string(b)) return false;
    for (std::size_t i = 0; i < ours.arguments(b).size(); ++i)
      pending.emplace_back(theirs.argument(a, i), ours.argument(b, i));
  }
  return true;
}

bool is_program(const Certificate& certificate, TermId claimed, const std::vector<Text>& files) {
  std::vector<Text> sources = files;
  const Limits& limits = certificate.terms.limits;
  const sml::Program program = sml::load_program(sources, sml::LibraryUse::Reachable, limits);
  Builder builder(certificate.calculus, limits);
  const auto matches = [&](const std::unordered_set<const sml::Constant*>& /*large*/) {
    return same_term(certificate.terms, claimed, builder.terms(),
                     sml::to_term(builder, program, {}));
  };
  // If the program is typed with every integer constant an `int`, the default, that is what it
  // means. Otherwise only inference can tell which constants have to be `IntInf.int`.
  if (matches({})) return true;
  try {
    return matches(sml::infer(builder, program, sources, limits).large);
  } catch (const Error& error) {
    if (error.status != Status::Rejected) throw;
    return false;
  }
}

}  // namespace

Language sml_language() {
  return {.name = "sml",
          .extensions = {".sml", ".sig", ".fun", ".mlb"},
          .takes_several_files = true,
          .certify = certify,
          .is_program = is_program,
          .expand = sml::expand_bases};
}

}  // namespace typecert
