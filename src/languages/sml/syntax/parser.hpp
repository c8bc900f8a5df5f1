// Parses Standard ML '97, Core and Modules, to the bare language.
#pragma once

#include <functional>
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
  Extensions extensions = {};
  /// For a file whose fixities are not known yet. The tree then has every name and every scope of
  /// the real one, but what stands side by side is grouped in no meaningful way.
  bool outline = false;
};

/// Is given each unit of a file, the declarations up to a `;`, before the next is parsed. It may
/// rewrite them, and parse other files in the same context.
using UnitHook = std::function<void(std::vector<TopDec>& unit)>;

/// `source` is the number that spans give the text. A syntax error is `Status::Rejected`.
std::vector<TopDec> parse(const Text& text, std::uint32_t source, ParseContext& context,
                          Author author = Author::User, const UnitHook& hook = {});

}  // namespace typecert::sml
