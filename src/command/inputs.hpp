// Reading the certificates and sources that subcommands are given.
#pragma once

#include "checker/command/command.hpp"
#include "checker/kernel/kernel.hpp"
#include "src/authoring/rules.hpp"
#include "src/languages/language.hpp"

namespace typecert {

/// The file of `--rules`, in either form. If the path is empty, so is the result.
Rules load_rules_option(const std::string& path, const Limits& limits);

/// The arguments `CERT [--rules FILE]`.
struct CertificateInput {
  std::string path;
  std::string rules;
  mutable Wording wording = {};  ///< That of the rule file, once it has been read.

  Option path_option() { return {"CERT", &path, "The certificate, or - for standard input", true}; }
  Option rules_option() {
    return {"--rules", &rules, "A rule file to use in place of the built-in calculi"};
  }

  /// Reads it without checking it.
  [[nodiscard]] Certificate read(const Limits& limits) const;
  [[nodiscard]] Checked read_and_check(const Limits& limits) const;
};

/// By its name, and by a file's ending. Null if there is none.
const Language* find_language(std::string_view name);
const Language* language_of(std::string_view path);

/// Where the language takes one file, refuses an empty one, and several.
std::vector<Text> read_sources(const Language& language, const Strings& paths,
                               const Limits& limits);

/// "a, b or c".
std::string alternatives(const Strings& words);

}  // namespace typecert
