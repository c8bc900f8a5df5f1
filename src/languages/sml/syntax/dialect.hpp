// Where compilers differ: the widths of numbers, the extensions of the syntax, and annotations.
#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

namespace typecert::sml {

enum class Dialect : std::uint8_t { PolyML, MLton, SmlNJ };

/// As `--dialect` and the claim spell them, in the order of `Dialect`.
constexpr std::array<std::string_view, 3> dialect_names = {"polyml", "mlton", "smlnj"};

constexpr std::string_view name_of(Dialect dialect) {
  return dialect_names[static_cast<std::size_t>(dialect)];
}
std::optional<Dialect> dialect_named(std::string_view name);

/// The bits of `int`, and of `word`.
constexpr int int_width(Dialect dialect) { return dialect == Dialect::MLton ? 32 : 63; }

// clang-format off
enum class Extension : std::uint8_t {
  DoDeclarations, NumericConstants, TextConstants, LineComments, OptionalBar, OptionalSemicolon,
  OrPatterns, RecordPuns, SignatureWithtype, VectorExpressions, VectorPatterns,
  WhereStructure, SharingAnd, LocalModules, WideCharacters, ForeignFunctions, Primitives
};
// clang-format on

class Extensions {
 public:
  constexpr Extensions() = default;
  constexpr Extensions(std::initializer_list<Extension> members) {
    for (const Extension member : members) bits_ |= bit(member);
  }

  [[nodiscard]] constexpr bool has(Extension extension) const {
    return (bits_ & bit(extension)) != 0;
  }
  constexpr void set(Extensions these, bool allowed) {
    bits_ = allowed ? bits_ | these.bits_ : bits_ & ~these.bits_;
  }

 private:
  static constexpr std::uint32_t bit(Extension extension) {
    return std::uint32_t{1} << static_cast<unsigned>(extension);
  }
  std::uint32_t bits_ = 0;
};

/// Those that the dialect allows without an annotation.
Extensions extensions_of(Dialect dialect);
/// Those that an annotation such as "allowOrPats" stands for, if it is one of that kind.
std::optional<Extensions> extensions_annotated(std::string_view annotation);
/// The message for a program that uses the extension where it is not allowed.
std::string how_to_allow(Extension extension);

/// What the ML Basis annotations around a source file ask of inference.
struct Annotations {
  enum class Report : std::uint8_t { Ignore, Warn, Error };
  /// The smallest enclosing phrase of this class settles overloading and flexible records.
  enum class Scope : std::uint8_t { Dec, Strdec, Topdec, Program };

  Report nonexhaustive_match = Report::Warn, redundant_match = Report::Warn;    ///< `fn`, `case`.
  Report nonexhaustive_bind = Report::Warn;                                     ///< `val`.
  Report nonexhaustive_raise = Report::Ignore, redundant_raise = Report::Warn;  ///< `handle`.
  Report sequence_non_unit = Report::Ignore;
  std::optional<Scope> resolve_scope = {};
};

}  // namespace typecert::sml
