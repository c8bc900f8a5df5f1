#include "src/languages/sml/project/reading.hpp"

#include "src/languages/sml/library/library.hpp"
#include "src/languages/sml/project/cm_files.hpp"
#include "src/languages/sml/project/scripts.hpp"
#include "src/languages/sml/syntax/derived.hpp"

namespace typecert::sml {

basdec::Decs with_default_library(basdec::Decs decs, Dialect dialect) {
  return derived::vector_of(
      basdec::hide(basdec::default_imports(dialect, {}), std::move(decs), {}));
}

Project read_project(const std::vector<Text>& entries, Dialect dialect,
                     const PathVariables& variables, const FileSystem& files) {
  Reader reader(files, variables, dialect, entries.empty() ? "" : entries[0].name);
  BasisFiles basis_files(reader);
  CmFiles cm_files(reader, basis_files);
  Scripts scripts(reader);
  basdec::Decs decs;
  Fixities fixities = standard_fixities();
  bool has_plain_file = false;
  for (const Text& entry : entries) {
    const std::string kind = ending(entry.name);
    if (kind == ".mlb") {
      fixities.declare(basis_files.include(entry, decs).fixities);
      scripts.notice(decs.back());
    } else if (kind == ".cm") {
      cm_files.include(entry, decs);
      scripts.notice(decs.back());
    } else {
      has_plain_file = true;
      reader.context.extensions = extensions_of(dialect);
      reader.context.fixities = std::move(fixities);
      decs.push_back(scripts.read(entry));
      fixities = std::move(reader.context.fixities);
    }
  }
  return reader.finish(has_plain_file ? with_default_library(std::move(decs), dialect)
                                      : std::move(decs));
}

Project read_in_one_scope(const std::vector<Text>& sources, const Path& first_entry,
                          Dialect dialect, const PathVariables& variables,
                          const FileSystem& files) {
  Reader reader(files, variables, dialect, first_entry);
  reader.context.fixities = standard_fixities();
  reader.context.extensions = extensions_of(dialect);
  basdec::Decs decs;
  for (const Text& source : sources) decs.push_back(reader.source(source));
  return reader.finish(with_default_library(std::move(decs), dialect));
}

}  // namespace typecert::sml
