#include "src/languages/sml/language.hpp"

#include <algorithm>

#include "checker/rules/loader.hpp"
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

}  // namespace

Language sml_language() {
  return {.name = "sml",
          .extensions = {".sml", ".sig", ".fun", ".ml", ".mlb", ".cm"},
          .takes_several_files = true,
          .dialects = {sml::dialect_names.begin(), sml::dialect_names.end()},
          .certify = certify};
}

}  // namespace typecert
