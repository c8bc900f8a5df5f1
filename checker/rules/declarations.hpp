// Turns the text of rule files into a calculus; docs/rule-language.md specifies them.
#pragma once

#include <filesystem>
#include <functional>

#include "checker/kernel/calculus.hpp"
#include "checker/rules/syntax.hpp"

namespace typecert::rules {

/// The text is UTF-8, with every line ended by "\n". It must outlive the loading and its `Flaw`.
struct File {
  std::filesystem::path path;
  std::string_view text;
};

/// Gives the file that the `include` of that token names, or none if it has given it before.
using Opener = std::function<std::optional<File>(const std::filesystem::path&, const Token&)>;

/// What the files say about display. It is parsed here, but not checked.
struct Decorations {
  std::vector<std::pair<Token, std::size_t>> formats;  ///< Each with its number of arguments.
  std::vector<std::pair<Token, Syntax>> views;
};

/// Throws the first `Flaw`.
Calculus load(const File& main, const Opener& open, Decorations& decorations);

}  // namespace typecert::rules
