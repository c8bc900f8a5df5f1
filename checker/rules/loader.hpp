// Loads rule files; docs/rule-language.md specifies them.
#pragma once

#include <functional>
#include <memory>

#include "checker/kernel/calculus.hpp"
#include "checker/text/text.hpp"

namespace typecert {

/// Gives the text of a file that `include` names, by its path from the including file's folder.
using Includer = std::function<Text(const std::string& path)>;

/// Throws a rejection with the line and column of the first fault.
std::shared_ptr<const Calculus> load_rules(Text text, const Includer& includer);
std::shared_ptr<const Calculus> load_rule_file(const std::string& path, const Limits& limits = {});

/// A judgment applied to expressions, written as in a rule. It may hold variables.
struct ParsedAssertion {
  Assertion assertion;
  std::vector<Variable> variables;
};
/// Its constants go into `terms`. If it has only as many arguments as the judgment has inputs,
/// each output is `_`.
ParsedAssertion parse_assertion(const Calculus& calculus, Terms& terms, const Text& text);

/// The checker's own copy of `schemas/NAME-VERSION/main.rules`, loaded once.
std::shared_ptr<const Calculus> builtin_calculus(const std::string& name, std::uint64_t version);

/// If these are built-in rules of which a later version is built in too, a warning that says so. It
/// quotes the flaw that `schemas/NAME-VERSION/superseded.txt` names.
std::optional<std::string> why_superseded(const Calculus& calculus);

}  // namespace typecert
