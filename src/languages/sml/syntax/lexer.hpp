// Standard ML's lexical analysis (the Definition, sections 2.1 to 2.5 and 3.1).
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "checker/text/text.hpp"

namespace typecert::sml {

/// In the library, an identifier may start with "_" and a letter.
enum class Dialect { User, Library };

// clang-format off
enum class Tok : std::uint8_t {
  Abstype, And, Andalso, As, Case, Datatype, Do, Else, End, Eqtype, Exception, Fn, Fun, Functor,
  Handle, If, In, Include, Infix, Infixr, Let, Local, Nonfix, Of, Op, Open, Orelse, Raise, Rec,
  Sharing, Sig, Signature, Struct, Structure, Then, Type, Val, Where, While, With, Withtype,
  Colon, Seal, Bar, Equals, DoubleArrow, Arrow, Hash,
  LeftParen, RightParen, LeftBracket, RightBracket, LeftBrace, RightBrace, Comma, Semicolon, Dots,
  Underscore,
  Id, LongId, TyVar, Int, Word, Real, Char, String, EndOfFile
};
// clang-format on

struct Token {
  Tok kind = Tok::EndOfFile;
  std::uint32_t begin = 0, end = 0;
  std::uint32_t string = 0;  ///< Char and String: the position in `Tokens::strings`.
};

struct Tokens {
  std::vector<Token> tokens;         ///< The last is `EndOfFile`.
  std::vector<std::string> strings;  ///< With their escapes decoded.
};

Tokens tokenize(const Text& text, Dialect dialect);

/// How a reserved word, any kind before `Tok::Id`, is written.
std::string_view spelling(Tok reserved);

}  // namespace typecert::sml
