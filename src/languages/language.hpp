// What the commands ask of a source language.
#pragma once

#include <functional>
#include <optional>

#include "checker/kernel/certificate.hpp"
#include "checker/text/text.hpp"

namespace typecert {

struct Request {
  std::vector<Text> sources;
  bool evaluate = false;
  std::optional<std::uint64_t> fuel = {};  ///< Each language has its own default.
  /// The values of the flags of these names; empty for the default. The command has checked them
  /// against the `Language`.
  std::string semantics = {}, system = {}, store_typing = {};
  Limits limits = {};
  std::function<void(std::uint64_t)> on_progress = {};
};

struct Binding {
  std::string name;
  std::string type;
  std::optional<std::string> value = {};
};

/// What a Standard ML run printed, and the name of the exception that ended it.
struct Effects {
  std::string output;
  std::optional<std::string> exception = {};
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
};

/// Its functions run inside `with_deep_stack`, and throw an `Error` for a bad program.
struct Language {
  std::string name;  ///< Also the name of its calculus.
  std::vector<std::string> extensions;
  bool takes_several_files = false;
  std::vector<std::string> semantics = {}, systems = {}, store_typings = {};

  Outcome (*certify)(const Request& request) = nullptr;
  /// Whether `program`, the first argument of a claim, is what the sources parse to.
  bool (*is_program)(const Certificate& certificate, TermId program,
                     const std::vector<Text>& sources) = nullptr;
  /// Replaces each source that only lists other files by those. Null if the language has no such.
  std::vector<Text> (*expand)(std::vector<Text> sources, const Limits& limits) = nullptr;
};

const std::vector<Language>& languages();

}  // namespace typecert
