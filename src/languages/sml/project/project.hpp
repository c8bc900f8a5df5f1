// From the files on the command line to a program, by way of build files and `use`.
#pragma once

#include "src/languages/language.hpp"
#include "src/languages/sml/library/library.hpp"
#include "src/languages/sml/syntax/ast.hpp"

namespace typecert::sml {

struct Project {
  Program program;
  /// What spans index: the user's source files, then their build files, then the library's files.
  /// Each is named as messages name it, by a path that can be opened.
  std::vector<Text> sources;
  /// The names under which a certificate records the user's source files, one for each: their
  /// paths from the first entry file's folder, or from a path variable.
  std::vector<std::string> labels;
  std::vector<std::string> files_read;  ///< All but the entry files, each once.
  std::vector<Note> warnings;
  LibraryUse library_use = LibraryUse::Reachable;
};

/// The rejection of a name that nothing binds, as opposed to one that is used wrongly.
struct Unbound : Error {
  explicit Unbound(Error error) : Error(std::move(error)) {}
};

/// When a program in Poly/ML's dialect gets the types of the library's first edition: if it is ill
/// typed without them and no dialect was asked for; if it is ill typed without them; or always.
enum class FirstTypes { ByDefault, IfNeeded, Always };

/// Reads the program and gives it to `accept`, which throws an `Error` if it is ill typed.
///
/// An ML Basis file that only lists files has more than one reading, as docs/sml-projects.md
/// explains. So after it has thrown, `accept` may be called again with another.
void with_project(const std::vector<Text>& entries, const SourceOptions& options,
                  const Limits& limits, const std::function<void(Project&)>& accept,
                  FirstTypes first_types = FirstTypes::ByDefault);

/// The first reading that parses.
Project load_project(const std::vector<Text>& entries, const SourceOptions& options = {},
                     const Limits& limits = {});

}  // namespace typecert::sml
