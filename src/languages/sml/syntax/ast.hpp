// Standard ML's bare language, as in schemas/sml-2/syntax.rules, with the places of its phrases.
//
// Derived forms are expanded. A phrase that an expansion makes up has the span of the phrase that
// it came from, and a variable that it makes up has a name that starts with "%" and a digit.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "src/languages/sml/syntax/dialect.hpp"
#include "src/producer/span.hpp"

namespace typecert::sml {

struct Name {
  std::string text;
  Span span;
};

struct LongId {
  std::vector<std::string> path;  ///< The structures, outermost first.
  std::string name;
  Span span;
};

/// A record label: a numeral without leading zeros, or an identifier.
using Label = Name;

struct Constant {
  enum class Kind { Int, Word, Real, Char, String };
  Kind kind = Kind::Int;
  /// Int and Word: decimal digits after an optional "-". Real: as written, less any underscores.
  /// Others: the bytes, or if `wide` four for each character, the most significant first.
  std::string text;
  bool wide = false;  ///< Whether some character's code is above 255.
};

/// The type of constants of that kind and that width in bits. Integers of width 0 are unbounded.
struct Scalar {
  Constant::Kind kind = Constant::Kind::Int;
  int width = 0;
};

struct Ty {
  enum class Kind { Var, Record, Con, Arrow, Scalar };
  Kind kind = Kind::Var;
  Span span;
  LongId id;                  ///< Var (with its primes) and Con.
  std::vector<Label> labels;  ///< Record, in source order.
  std::vector<Ty> parts;      ///< The fields, the arguments, or the domain and range.
  Scalar scalar;              ///< Scalar, which only the library can write.
};

struct Pat {
  enum class Kind { Wild, Const, Id, Record, Flexible, Con, Typed, Layered, Or, Vector };
  Kind kind = Kind::Wild;
  Span span;
  Constant constant;
  LongId id;                  ///< Id, Con and Layered. `x : t as p` is `(x as p) : t`.
  std::vector<Label> labels;  ///< Record and Flexible, in source order.
  std::vector<Pat> parts;     ///< The fields, or the inner patterns. Vector: one, a list.
  std::vector<Ty> type;       ///< Typed: one.
};

struct Dec;
struct Arm;

struct Exp {
  enum class Kind { Const, Id, Record, Let, App, Typed, Handle, Raise, Fn, Case, If, Vector };
  /// The derived form that this phrase expands, so that messages speak of what the user wrote.
  enum class Origin { Written, Infix, List, Sequence, Andalso, Orelse, While, Selector, Clauses };
  Kind kind = Kind::Const;
  Origin origin = Origin::Written;
  Span span;
  Constant constant;
  LongId id;
  std::vector<Label> labels;  ///< Record, in source order.
  /// The subexpressions outside `decs` and `arms`, in source order. Vector: one, a list.
  std::vector<Exp> parts;
  std::vector<Ty> type;   ///< Typed: one.
  std::vector<Dec> decs;  ///< Let.
  std::vector<Arm> arms;  ///< Handle, Fn and Case.
};

/// A rule of a match, or a value binding.
struct Arm {
  Pat pat;
  Exp exp;
};

/// A constructor, an exception or a value specification, with its type if it has one.
struct ConBind {
  Name name;
  std::optional<Ty> type;
  std::optional<LongId> same_as;  ///< `exception E = F`, in a declaration.
};

/// `type` has a definition, `datatype` constructors, and a type specification may have neither.
struct TypeBind {
  std::vector<Name> parameters;
  Name name;
  std::optional<Ty> definition;
  std::vector<ConBind> constructors;
};

struct Dec {
  enum class Kind { Val, Type, Datatype, Replicate, Abstype, Exception, Local, Open, External };
  Kind kind = Kind::Val;
  Span span;
  std::vector<Name> type_variables;   ///< Val.
  std::vector<Arm> plain, recursive;  ///< Val: the bindings before and after the first `rec`.
  std::vector<TypeBind> datatypes;    ///< Datatype and Abstype.
  std::vector<TypeBind> types;        ///< Type, and `withtype`.
  std::vector<ConBind> exceptions;
  Name name;                      ///< Replicate and External: the new name.
  std::string external;           ///< External: what a run that reaches it reports.
  std::vector<Ty> type;           ///< External: one.
  std::vector<LongId> ids;        ///< Open; Replicate: one.
  std::vector<Dec> hidden, body;  ///< Local: both. Abstype: `body`.
};

struct Spec;

/// `where type parameters id = definition`, or with a `structure`, `where id = structure`.
struct Refinement {
  Span span;
  std::vector<Name> parameters;
  LongId id;
  Ty definition;
  std::optional<LongId> structure;
};

struct SigExp {
  enum class Kind { Sig, Id, Where };
  Kind kind = Kind::Sig;
  Span span;
  std::vector<Spec> specs;              ///< Sig.
  LongId id;                            ///< Id.
  std::vector<SigExp> inner;            ///< Where: one, which is no `Where`.
  std::vector<Refinement> refinements;  ///< Where: one or more.
};

/// A structure specification or a signature binding.
struct SigBind {
  Name name;
  SigExp signature;
};

struct Spec {
  enum class Kind {
    Val,
    Type,
    Eqtype,
    Abbreviation,
    Datatype,
    Replicate,
    Exception,
    Structure,
    Include,
    ShareTypes,
    ShareStructures
  };
  Kind kind = Kind::Val;
  Span span;
  std::vector<ConBind> values;      ///< Val and Exception.
  std::vector<TypeBind> types;      ///< Type, Eqtype and Datatype; Abbreviation: one.
  std::vector<TypeBind> withtypes;  ///< Datatype.
  std::vector<SigBind> structures;  ///< Structure; Include: one, without a name.
  Name name;                        ///< Replicate: the new name.
  std::vector<LongId> ids;          ///< Sharing; Replicate: one.
  bool after_and = false;           ///< Abbreviation: it was written with `and`, not `type`.
};

struct StrDec;

struct StrExp {
  enum class Kind { Struct, Id, Transparent, Opaque, Apply, Let };
  Kind kind = Kind::Struct;
  Span span;
  LongId id;                  ///< Id: the structure. Apply: the functor.
  std::vector<StrDec> decs;   ///< Struct and Let.
  std::vector<StrExp> inner;  ///< The ascribed structure, the argument or the body: one.
  SigExp signature;           ///< Transparent and Opaque.
};

struct StrBind {
  Name name;
  StrExp structure;
};

/// Outside expressions and `abstype`, every `local` is a `StrDec::Kind::Local`.
struct StrDec {
  enum class Kind { Core, Structure, Local };
  Kind kind = Kind::Core;
  Span span;
  Dec core;
  std::vector<StrBind> structures;
  std::vector<StrDec> hidden, body;
};

struct FunBind {
  Name name, parameter;
  SigExp signature;
  StrExp body;
};

struct Renaming {
  Name name, old;
};

struct TopDec {
  // clang-format off
  enum class Kind {
    Strdec, Signature, Functor,
    Source, Hide, NameBasis, OpenBasis, Rename, Define, Import, Initial
  };
  // clang-format on
  enum class Space { Structures, Signatures, Functors };
  Kind kind = Kind::Strdec;
  Span span;  ///< Of an ML Basis form: in its build file, or else empty.
  StrDec strdec;
  std::vector<SigBind> signatures;
  std::vector<FunBind> functors;
  /// Whether a `;` or the end of a file follows: overloading is resolved there at the latest.
  bool ends_unit = false;

  Name name;  ///< NameBasis and OpenBasis: the basis. Define and Import: the unit.
  /// Hide: both. Source, NameBasis and Define: `body`. A file that `use` reads is a `Source` within
  /// a `Source`.
  std::vector<TopDec> hidden, body;
  Space space = Space::Structures;  ///< Rename.
  std::vector<Renaming> renamings;  ///< Rename.
  int width = 0;                    ///< Initial: that of `int`.
  Annotations annotations;          ///< Source.
};

/// Spans number the user's source files first, then their build files, then the library's files.
struct Program {
  Dialect dialect = Dialect::PolyML;
  int edition = 2;
  std::vector<TopDec> library, user;
};

}  // namespace typecert::sml
