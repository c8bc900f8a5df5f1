#include "src/languages/sml/library/library.hpp"

#include <algorithm>
#include <iterator>

#include "src/languages/sml/library/selection.hpp"
#include "src/languages/sml/project/mlb.hpp"

namespace typecert::sml {
namespace {

void append(std::vector<TopDec>& all, std::vector<TopDec> more) {
  if (all.empty()) return all.swap(more);
  std::ranges::move(more, std::back_inserter(all));
}

}  // namespace

Program load_program(std::vector<Text>& sources, LibraryUse use, const Limits& limits) {
  sources = expand_bases(std::move(sources), limits);
  const std::size_t user_files = sources.size();
  LibraryFiles files(sources);
  ParseContext context{files.fixities()};
  Program program;
  for (std::uint32_t i = 0; i < user_files; ++i)
    append(program.user, parse(sources[i], i, context));
  if (use == LibraryUse::Reachable) {
    program.library = select_library(files, program.user);
  } else {
    for (std::size_t file = 0; file < files.size(); ++file) {
      append(program.library, std::move(files.declarations(file)));
    }
  }
  return program;
}

bool is_library_source(const Text& source) { return source.name.starts_with(library_prefix); }

}  // namespace typecert::sml
