// What the readers of build files and of `use` share: the files read so far, and the units.
#pragma once

#include <deque>
#include <set>

#include "src/languages/sml/project/path_variables.hpp"
#include "src/languages/sml/project/project.hpp"
#include "src/languages/sml/syntax/parser.hpp"

namespace typecert::sml {

/// Declarations of the ML Basis language.
namespace basdec {

using Decs = std::vector<TopDec>;

/// Of a kind that has a name, and perhaps a body.
TopDec named(TopDec::Kind kind, std::string name, Span span, Decs body = {});
TopDec hide(Decs hidden, Decs body, Span span);
/// Of the units that source files see by default.
Decs default_imports(Dialect dialect, Span span);

}  // namespace basdec

class Reader {
 public:
  /// Sources are labelled by their paths from the folder of `first_entry`.
  Reader(const FileSystem& files, const PathVariables& variables, Dialect dialect,
         const Path& first_entry);

  /// A path as it is written at `mention`, from that file's folder.
  [[nodiscard]] Path beside(const Path& written, Span mention) const;
  /// The same for one that may have variables.
  Path resolve(const std::string& written, Span mention);
  /// Reads a file that is named at `mention`.
  Text read(const Path& path, Span mention);

  /// Parses a source file in `context`, and gives its `Source`.
  TopDec source(Text text, const UnitHook& hook = {});
  /// Keeps a build file for messages, and gives the span of all of it.
  Span add_build_file(Text text);

  /// A name for a unit, and one for a basis that no build file can spell.
  std::string new_unit() { return std::to_string(++units_); }
  std::string new_basis() { return "%" + std::to_string(++bases_); }

  [[nodiscard]] const Text& text(Span span) const;
  [[nodiscard]] Place place(Span span) const { return text(span).place(span.begin, span.end); }
  [[noreturn]] void fail(Span span, const std::string& message,
                         Status status = Status::Rejected) const;
  void warn(Span span, const std::string& message) { warnings_.push_back({message, place(span)}); }

  /// The project, without its library. The reader is spent.
  Project finish(basdec::Decs user);

  const FileSystem& files;
  const PathVariables& variables;
  const Dialect dialect;
  ParseContext context;

 private:
  [[nodiscard]] std::string label(const Path& path) const;
  void renumber(basdec::Decs& decs) const;

  Path base_;
  std::map<Path, std::string> roots_;  ///< The folders that path variables led to, and their names.
  std::deque<Text> sources_, build_files_;
  std::set<std::string> seen_;
  std::vector<std::string> files_read_;
  std::vector<Note> warnings_;
  std::size_t units_ = 0, bases_ = 0, reads_ = 0;
};

}  // namespace typecert::sml
