// Parses Standard ML '97, Core and Modules, to the bare language.
#pragma once

#include <unordered_set>

#include "checker/text/text.hpp"
#include "src/languages/sml/syntax/ast.hpp"
#include "src/languages/sml/syntax/fixities.hpp"
#include "src/languages/sml/syntax/lexer.hpp"

namespace typecert::sml {

/// What the parse of one file hands on to the next.
struct ParseContext {
  Fixities fixities;  ///< The standard ones are declared by the library.
  /// Every name so far declared or specified as a constructor or exception, in whatever scope.
  std::unordered_set<std::string> constructors = {"true", "false", "nil", "ref"};
};

/// `source` is the number that spans give the text. A syntax error is `Status::Rejected`.
std::vector<TopDec> parse(const Text& text, std::uint32_t source, ParseContext& context,
                          Dialect dialect = Dialect::User);

}  // namespace typecert::sml
