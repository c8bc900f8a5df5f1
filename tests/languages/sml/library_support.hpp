// A program of one file, with the library.
#pragma once

#include "src/languages/sml/library/library.hpp"
#include "src/languages/sml/project/project.hpp"

namespace typecert::sml {

inline Project with_library(const std::string& source, Dialect dialect = Dialect::PolyML,
                            LibraryUse use = LibraryUse::Reachable) {
  SourceOptions options;
  options.dialect = name_of(dialect);
  Project project = load_project({decode("test.sml", source)}, options);
  if (use == LibraryUse::Whole) {
    project.program.library.clear();
    std::erase_if(project.program.user, [](const TopDec& dec) { return dec.name.text == "exit"; });
    add_library(project.program, project.sources, use);
  }
  return project;
}

}  // namespace typecert::sml
