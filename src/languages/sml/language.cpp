#include "src/languages/sml/language.hpp"

#include <algorithm>

#include "checker/rules/loader.hpp"
#include "src/languages/sml/project/mlb.hpp"
#include "src/languages/sml/project/poly_loader.hpp"
#include "src/languages/sml/run/run.hpp"
#include "src/languages/sml/typing.hpp"

namespace typecert {
namespace {

Outcome certify(const Request& request) {
  Builder builder(builtin_calculus("sml", 2), request.limits);
  auto [project, inferred, program, typed] = sml::type_program(builder, request);
  sml::Run run;
  if (request.evaluate) {
    run = sml::run(builder, typed, inferred.choices, request, inferred.bindings);
  } else {
    builder.claim(typed);
  }
  std::ranges::move(inferred.warnings, std::back_inserter(project.warnings));
  return {.certificate = builder.finish(),
          .bindings = std::move(inferred.bindings),
          .value = std::move(run.value),
          .effects = std::move(run.effects),
          .warnings = std::move(project.warnings),
          .stopped = std::move(run.stopped),
          .files_read = std::move(project.files_read),
          .dialect = std::string(name_of(project.program.dialect)),
          .loader = request.wants_loader ? poly_loader(project) : ""};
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
  Builder builder(certificate.calculus, certificate.terms.limits);
  try {
    const sml::Typed typed =
        sml::type_program(builder, {.sources = files, .limits = certificate.terms.limits});
    return same_term(certificate.terms, claimed, builder.terms(), typed.program);
  } catch (const Error& error) {
    if (error.status != Status::Rejected) throw;
    return false;
  }
}

}  // namespace

Language sml_language() {
  return {.name = "sml",
          .extensions = {".sml", ".sig", ".fun", ".ml", ".mlb", ".cm"},
          .takes_several_files = true,
          .dialects = {sml::dialect_names.begin(), sml::dialect_names.end()},
          .certify = certify,
          .is_program = is_program,
          .expand = sml::expand_bases};
}

}  // namespace typecert
