// Loads a rule file of either form. docs/authoring.md describes the richer one.
#pragma once

#include "checker/rules/loader.hpp"
#include "exporters/display/wording.hpp"

namespace typecert {

struct Rules {
  std::shared_ptr<const Calculus> calculus;
  Wording wording = {};
  /// Plain rules that give the same calculus and hash: the expansion, or a plain file as it is.
  std::string plain = {};
  bool is_expanded = false;
  std::vector<std::string> files = {};  ///< Those that were read, the main one first.

  /// The calculus under the author's names.
  [[nodiscard]] const std::shared_ptr<const Calculus>& shown() const {
    return wording.renamed ? wording.renamed : calculus;
  }
};

/// A file that the checker's loader accepts is taken as it is. Any other is expanded, and then
/// loaded by that same loader. Errors point into the author's text.
Rules load_authored(const Text& text, const Includer& includer = {});
Rules load_authored_file(const std::string& path, const Limits& limits = {});

/// The value of an expression without unknowns, in the calculus's notation.
std::string try_call(const Text& text, const Includer& includer, const Text& call,
                     const Limits& limits = {}, std::size_t width = 10'000);

}  // namespace typecert
