#include "src/languages/sml/typing.hpp"

namespace typecert::sml {

Typed type_program(Builder& builder, const Request& request, FirstTypes first_types) {
  Typed typed;
  const auto accept = [&](Project& project) {
    typed.inferred = infer(builder, project.program, project.sources, request.limits);
    typed.program = to_term(builder, project.program, typed.inferred.scalars);
    typed.project = std::move(project);
  };
  with_project(request.sources, request.source_options, request.limits, accept, first_types);
  for (std::size_t i = 0; i < typed.project.labels.size(); ++i)
    builder.add_source(typed.project.sources[i], typed.project.labels[i]);
  Runner runner(builder);
  runner.on_progress = request.on_progress;
  typed.step = runner.replay("typed", {typed.program}, typed.inferred.choices);
  return typed;
}

}  // namespace typecert::sml
