#include "src/languages/sml/syntax/dialect.hpp"

#include <algorithm>

namespace typecert::sml {
namespace {

using enum Extension;

struct Description {
  Extension extension;
  std::string_view what;
  std::string_view annotation;  ///< Empty if MLton has none for it.
};

constexpr std::array<Description, 17> descriptions = {{
    {DoDeclarations, "a 'do' declaration", "allowDoDecls"},
    {NumericConstants, "a binary constant or one with underscores", "allowExtendedNumConsts"},
    {TextConstants, "UTF-8 in a string", "allowExtendedTextConsts"},
    {LineComments, "a line comment", "allowLineComments"},
    {OptionalBar, "a bar before the first case", "allowOptBar"},
    {OptionalSemicolon, "a semicolon after the last expression", "allowOptSemicolon"},
    {OrPatterns, "an or-pattern", "allowOrPats"},
    {RecordPuns, "a record field without '=' (punning)", "allowRecordPunExps"},
    {SignatureWithtype, "'withtype' in a signature", "allowSigWithtype"},
    {VectorExpressions, "a vector expression", "allowVectorExps"},
    {VectorPatterns, "a vector pattern", "allowVectorPats"},
    {WhereStructure, "defining a structure in a signature ('where S = T')", ""},
    {SharingAnd, "'and' between sharing constraints", ""},
    {LocalModules, "a signature or functor inside 'local'", ""},
    {WideCharacters, "a wide character", ""},
    {ForeignFunctions, "the foreign function interface", "allowFFI"},
    {Primitives, "a compiler primitive", "allowPrim"},
}};

}  // namespace

std::optional<Dialect> dialect_named(std::string_view name) {
  const auto* const found = std::ranges::find(dialect_names, name);
  if (found == dialect_names.end()) return std::nullopt;
  return static_cast<Dialect>(found - dialect_names.begin());
}

Extensions extensions_of(Dialect dialect) {
  switch (dialect) {
    case Dialect::PolyML: return {};
    case Dialect::MLton: return {WideCharacters};
    case Dialect::SmlNJ: break;
  }
  return {TextConstants,  LineComments,   OrPatterns, SignatureWithtype, VectorExpressions,
          VectorPatterns, WhereStructure, SharingAnd, LocalModules};
}

std::optional<Extensions> extensions_annotated(std::string_view annotation) {
  if (annotation == "allowSuccessorML") {
    return Extensions{DoDeclarations,    NumericConstants,  TextConstants, LineComments,
                      OptionalBar,       OptionalSemicolon, OrPatterns,    RecordPuns,
                      SignatureWithtype, VectorExpressions, VectorPatterns};
  }
  if (annotation == "allowExtendedConsts") return Extensions{NumericConstants, TextConstants};
  if (annotation == "allowVectorExpsAndPats") return Extensions{VectorExpressions, VectorPatterns};
  if (annotation == "allowConstant") return Extensions{Primitives};
  const auto* const found = std::ranges::find(descriptions, annotation, &Description::annotation);
  if (annotation.empty() || found == descriptions.end()) return std::nullopt;
  return Extensions{found->extension};
}

std::string how_to_allow(Extension extension) {
  const Description& it = *std::ranges::find(descriptions, extension, &Description::extension);
  std::string ways;
  for (const Dialect dialect : {Dialect::MLton, Dialect::SmlNJ}) {
    if (extensions_of(dialect).has(extension))
      ways.append("with --dialect ").append(name_of(dialect));
  }
  if (!it.annotation.empty()) {
    ways.append(ways.empty() ? "" : ", or ").append("in an .mlb file with ann \"");
    ways.append(it.annotation).append(" true\" in ... end");
  }
  return std::string(it.what) + " is an extension of Standard ML; allow it " + ways;
}

}  // namespace typecert::sml
