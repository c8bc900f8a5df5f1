#include "src/languages/sml/syntax/lexer.hpp"

#include <algorithm>
#include <array>
#include <boost/spirit/home/x3.hpp>
#include <unordered_map>

namespace typecert::sml {
namespace {

namespace x3 = boost::spirit::x3;

// clang-format off
constexpr std::array<std::string_view, static_cast<std::size_t>(Tok::Id)> spellings = {
  "abstype", "and", "andalso", "as", "case", "datatype", "do", "else", "end", "eqtype", "exception",
  "fn", "fun", "functor", "handle", "if", "in", "include", "infix", "infixr", "let", "local",
  "nonfix", "of", "op", "open", "orelse", "raise", "rec", "sharing", "sig", "signature", "struct",
  "structure", "then", "type", "val", "where", "while", "with", "withtype",
  ":", ":>", "|", "=", "=>", "->", "#",
  "(", ")", "[", "]", "{", "}", ",", ";", "...", "_"};
// clang-format on

/// The reserved word with this spelling, or else `Tok::Id`.
Tok classify(std::string_view word) {
  static const auto reserved = [] {
    std::unordered_map<std::string_view, Tok> words;
    for (std::size_t i = 0; i < spellings.size(); ++i) words[spellings[i]] = static_cast<Tok>(i);
    return words;
  }();
  const auto found = reserved.find(word);
  return found == reserved.end() ? Tok::Id : found->second;
}

/// A set of bytes. X3's own classes depend on the locale, or assert on bytes beyond ASCII.
class OneOf : public x3::char_parser<OneOf> {
 public:
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  constexpr OneOf(std::initializer_list<std::string_view> groups) {
    for (const std::string_view group : groups) {
      for (const char member : group) members_[static_cast<unsigned char>(member)] = true;
    }
  }
  template <class Context>
  [[nodiscard]] bool test(char byte, const Context& /*context*/) const {
    return members_[static_cast<unsigned char>(byte)];
  }

 private:
  std::array<bool, 256> members_{};
};

constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
constexpr std::string_view digits = "0123456789";

constexpr OneOf blank{" \t\n\f\v\r"};
constexpr OneOf letter{letters};
constexpr OneOf digit{digits};
constexpr OneOf hex_digit{digits, "abcdefABCDEF"};
constexpr OneOf name_part{letters, digits, "'_"};
constexpr OneOf symbol{"!%&$#+-/:<=>?@\\~`^|*"};

constexpr auto alphanumeric = letter >> *name_part;
constexpr auto identifier = alphanumeric | +symbol;
constexpr auto library_identifier = '_' >> alphanumeric;
constexpr auto type_variable = '\'' >> *name_part;
constexpr auto punctuation = OneOf{"()[]{},;_"} | "...";

constexpr auto decimal = -x3::lit('~') >> +digit;
constexpr auto exponent = OneOf{"eE"} >> decimal;
constexpr auto real_constant = decimal >> (('.' >> +digit >> -exponent) | exponent);
constexpr auto word_constant = ("0wx" >> +hex_digit) | ("0w" >> +digit);
constexpr auto integer_constant = (-x3::lit('~') >> "0x" >> +hex_digit) | decimal;

constexpr auto gap = +blank >> '\\';
constexpr x3::uint_parser<unsigned, 10, 3, 3> decimal_code;
constexpr x3::uint_parser<unsigned, 16, 4, 4> hexadecimal_code;

class Lexer {
 public:
  Lexer(const Text& text, Dialect dialect)
      : text_(text), dialect_(dialect), at_(text.content.data()), end_(at_ + text.content.size()) {}

  Tokens run() {
    for (skip(); at_ != end_; skip()) {
      const char* const begin = at_;
      const auto string = static_cast<std::uint32_t>(result_.strings.size());
      const Tok kind = token();
      result_.tokens.push_back({kind, offset(begin), offset(at_), string});
    }
    const std::uint32_t last = result_.tokens.empty() ? 0 : result_.tokens.back().end;
    result_.tokens.push_back({Tok::EndOfFile, last, last});
    return std::move(result_);
  }

 private:
  template <class Grammar>
  bool take(const Grammar& grammar) {
    return x3::parse(at_, end_, grammar);
  }
  [[nodiscard]] std::uint32_t offset(const char* position) const {
    return static_cast<std::uint32_t>(position - text_.content.data());
  }
  [[noreturn]] void fail(const char* begin, const std::string& message) const {
    throw Error(Status::Rejected, message, text_.place(offset(begin), offset(at_)));
  }

  void skip() {
    while (take(*blank) && take(x3::lit("(*"))) {
      const char* const begin = at_ - 2;
      for (std::size_t depth = 1; depth > 0;) {
        if (at_ == end_) fail(begin, "this comment is never closed: expected '*)'");
        if (take(x3::lit("(*"))) {
          ++depth;
        } else if (take(x3::lit("*)"))) {
          --depth;
        } else {
          ++at_;
        }
      }
    }
  }

  Tok token() {
    const char* const begin = at_;
    if (take(alphanumeric)) return qualified(begin);
    if (dialect_ == Dialect::Library && take(library_identifier)) return qualified(begin);
    if (take(punctuation)) return classify({begin, at_});
    if (take(word_constant)) return Tok::Word;
    if (take(real_constant)) return Tok::Real;
    if (take(integer_constant)) return Tok::Int;
    if (take(x3::lit('"'))) return quoted(begin, Tok::String);
    if (take(x3::lit("#\""))) return quoted(begin, Tok::Char);
    if (take(+symbol)) return classify({begin, at_});
    if (take(type_variable)) return Tok::TyVar;
    fail(begin, "found " + text_.describe(offset(begin)) + ", which starts no Standard ML token");
  }

  /// Goes on from an alphanumeric word, which may be the first part of a long identifier.
  Tok qualified(const char* begin) {
    Tok kind = classify({begin, at_});
    if (kind != Tok::Id) return kind;
    for (const char* dot = at_; take('.' >> identifier); dot = at_) {
      const std::string_view part(dot + 1, at_);
      if (classify(part) != Tok::Id) {
        fail(dot + 1,
             "expected a name after '.', found the reserved word '" + std::string(part) + "'");
      }
      kind = Tok::LongId;
      if (symbol.test(part.front(), x3::unused)) break;
    }
    return kind;
  }

  Tok quoted(const char* begin, Tok kind) {
    std::string bytes;
    while (!take(x3::lit('"'))) {
      if (at_ == end_ || *at_ == '\n') {
        fail(begin, "this string is not closed on its line: expected '\"'");
      }
      if (*at_ < ' ' || *at_ > '~') {
        fail(at_, "found " + (*at_ == '\t' ? "a tab" : text_.describe(offset(at_))) +
                      " in a string, which takes printable ASCII only; write it with escapes");
      }
      if (!take(x3::lit('\\'))) {
        bytes += *at_++;
      } else if (!take(gap)) {
        bytes += escape(at_ - 1);
      }
    }
    if (kind == Tok::Char && bytes.size() != 1) {
      fail(begin, "a character constant holds one character, not " + std::to_string(bytes.size()));
    }
    result_.strings.push_back(std::move(bytes));
    return kind;
  }

  char escape(const char* backslash) {
    constexpr std::string_view names = "abtnvfr\"\\", meanings = "\a\b\t\n\v\f\r\"\\";
    static constexpr OneOf named{names}, control{"@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_"};
    if (take(named)) return meanings[names.find(at_[-1])];
    if (take('^' >> control)) return static_cast<char>(at_[-1] - '@');
    unsigned code = 0;
    if (x3::parse(at_, end_, decimal_code, code) ||
        x3::parse(at_, end_, 'u' >> hexadecimal_code, code)) {
      if (code > 255) fail(backslash, "this escape is beyond the last character, \\255");
      return static_cast<char>(code);
    }
    if (take(blank)) fail(backslash, "this gap in a string is not closed: expected '\\'");
    fail(backslash, R"(expected an escape: \a \b \t \n \v \f \r \" \\ \^C \ddd or \uxxxx)");
  }

  const Text& text_;
  Dialect dialect_;
  const char* at_;
  const char* end_;
  Tokens result_;
};

}  // namespace

Tokens tokenize(const Text& text, Dialect dialect) { return Lexer(text, dialect).run(); }

std::string_view spelling(Tok reserved) { return spellings.at(static_cast<std::size_t>(reserved)); }

}  // namespace typecert::sml
