#include "src/languages/sml/project/project.hpp"

#include "src/languages/sml/library/library.hpp"

namespace typecert::sml {

void with_project(const std::vector<Text>& entries, const SourceOptions& options,
                  const Limits& limits, const std::function<void(Project&)>& accept) {
  Project project = load_project(entries, options, limits);
  accept(project);
}

Project load_project(const std::vector<Text>& entries, const SourceOptions& /*options*/,
                     const Limits& limits) {
  Project project;
  project.sources = entries;
  project.program = load_program(project.sources, LibraryUse::Reachable, limits);
  return project;
}

}  // namespace typecert::sml
