// Standard ML's lexical analysis (the Definition, sections 2.1 to 2.5 and 3.1).
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "checker/text/text.hpp"
#include "src/languages/sml/syntax/dialect.hpp"

namespace typecert::sml {

/// In the library, an identifier may start with "_" and a letter. From its second edition on,
/// `_external` is reserved, and a name such as `_int32` is a scalar type.
enum class Author { User, FirstLibrary, Library };

// clang-format off
enum class Tok : std::uint8_t {
  Abstype, And, Andalso, As, Case, Datatype, Do, Else, End, Eqtype, Exception, Fn, Fun, Functor,
  Handle, If, In, Include, Infix, Infixr, Let, Local, Nonfix, Of, Op, Open, Orelse, Raise, Rec,
  Sharing, Sig, Signature, Struct, Structure, Then, Type, Val, Where, While, With, Withtype,
  Colon, Seal, Bar, Equals, DoubleArrow, Arrow, Hash,
  LeftParen, RightParen, LeftBracket, RightBracket, LeftBrace, RightBrace, Comma, Semicolon, Dots,
  Underscore, External,
  Id, LongId, TyVar, Int, Word, Real, Char, String, EndOfFile
};
// clang-format on

/// The characters of a string or character constant, as `Constant` holds them.
struct Characters {
  std::string bytes;
  bool wide = false;
};

struct Token {
  Tok kind = Tok::EndOfFile;
  std::uint32_t begin = 0, end = 0;
  std::uint32_t string = 0;  ///< Char and String: the position in `Tokens::strings`.
};

struct Tokens {
  std::vector<Token> tokens;        ///< The last is `EndOfFile`.
  std::vector<Characters> strings;  ///< With their escapes decoded.
};

Tokens tokenize(const Text& text, Author author, Extensions extensions);

/// For build files, which borrow these. Each starts at `offset`, and moves it to its end.
std::string string_constant(const Text& text, std::size_t& offset);
void skip_blanks_and_comments(const Text& text, std::size_t& offset);

/// How a reserved word, any kind before `Tok::Id`, is written.
std::string_view spelling(Tok reserved);

}  // namespace typecert::sml
