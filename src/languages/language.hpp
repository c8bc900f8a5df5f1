// What the commands ask of a source language.
#pragma once

#include <functional>
#include <optional>

#include "checker/kernel/certificate.hpp"
#include "checker/text/text.hpp"

namespace typecert {

/// How the files on the command line lead to a program: the flags that `certify` and `audit` share.
struct SourceOptions {
  std::string dialect = {};                      ///< Empty for the default.
  std::vector<std::string> path_variables = {};  ///< Each is NAME=VALUE.
  std::vector<std::string> path_maps = {};       ///< Files, which `path_variables` override.
};

struct Request {
  std::vector<Text> sources;
  bool evaluate = false;
  std::optional<std::uint64_t> fuel = {};  ///< Each language has its own default.
  /// The values of the flags of these names; empty for the default. The command has checked them
  /// against the `Language`.
  std::string semantics = {}, system = {}, store_typing = {};
  Limits limits = {};
  std::function<void(std::uint64_t)> on_progress = {};
  SourceOptions source_options = {};
  bool wants_loader = false;
};

struct Binding {
  std::string name;
  std::string type;
  std::optional<std::string> value = {};
};

/// What a Standard ML run printed, and how it ended if not with its last declaration.
struct Effects {
  std::string output;
  std::optional<std::string> exception = {};
  std::string error_output = {};
  std::optional<std::int64_t> exit_status = {};  ///< What it gave to `OS.Process.exit`.
  bool certified = true;  ///< False if the run stopped early: this is what it had printed.
};

struct Outcome {
  Certificate certificate;
  std::optional<std::string> type = {};
  std::optional<std::vector<Binding>> bindings = {};
  std::optional<std::string> value = {};
  std::optional<std::uint64_t> reductions = {};
  std::optional<Effects> effects = {};
  std::vector<Note> warnings = {};
  /// Why evaluation stopped early (`Status::Limit`). The certificate holds what was established.
  std::optional<Error> stopped = {};
  /// The paths of the files that were read besides the request's sources.
  std::vector<std::string> files_read = {};
  std::optional<std::string> dialect = {};
  std::string loader = {};  ///< If it was asked for, a script that has Poly/ML compile the program.
};

/// Its functions run inside `with_deep_stack`, and throw an `Error` for a bad program.
struct Language {
  std::string name;  ///< Also the name of its calculus.
  std::vector<std::string> extensions;
  bool takes_several_files = false;
  std::vector<std::string> semantics = {}, systems = {}, store_typings = {};
  /// A language has these exactly if it has build files, and so takes any `SourceOptions`.
  std::vector<std::string> dialects = {};

  Outcome (*certify)(const Request& request) = nullptr;
  /// Whether `program`, the first argument of a claim, is what the sources parse to.
  bool (*is_program)(const Certificate& certificate, TermId program,
                     const std::vector<Text>& sources) = nullptr;
};

const std::vector<Language>& languages();

}  // namespace typecert
