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
  "(", ")", "[", "]", "{", "}", ",", ";", "...", "_", "_external"};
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

/// Successor ML's constants, which may be binary and have underscores between their digits.
constexpr auto spaced(const OneOf& kind) { return kind >> *(*x3::lit('_') >> kind); }
constexpr OneOf bit{"01"};
constexpr auto spaced_decimal = -x3::lit('~') >> spaced(digit);
constexpr auto spaced_exponent = OneOf{"eE"} >> spaced_decimal;
constexpr auto extended_real = spaced_decimal >>
                               (('.' >> spaced(digit) >> -spaced_exponent) | spaced_exponent);
constexpr auto based = ('x' >> spaced(hex_digit)) | ('b' >> spaced(bit));
constexpr auto extended_word = "0w" >> (based | spaced(digit));
constexpr auto extended_integer = (-x3::lit('~') >> '0' >> based) | spaced_decimal;

constexpr auto rest_of_line = *~OneOf{"\n"};
constexpr auto gap = +blank >> '\\';
constexpr x3::uint_parser<unsigned, 10, 3, 3> decimal_code;
constexpr x3::uint_parser<unsigned, 16, 4, 4> hexadecimal_code;
constexpr x3::uint_parser<unsigned, 16, 8, 8> long_code;

class Lexer {
 public:
  Lexer(const Text& text, Author author, Extensions extensions, std::size_t offset = 0)
      : text_(text),
        author_(author),
        extensions_(extensions),
        at_(text.content.data() + offset),
        end_(text.content.data() + text.content.size()) {}

  Tokens run() {
    take("#!" >> rest_of_line);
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

  std::size_t after_blanks() { return skip(), offset(at_); }

  std::size_t after_string(std::string& bytes) {
    quoted(at_++, Tok::String);
    bytes = std::move(result_.strings.back().bytes);
    return offset(at_);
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

  bool line_comment() {
    return extensions_.has(Extension::LineComments) && take("(*)" >> rest_of_line);
  }

  void skip() {
    while (take(*blank) && take(&x3::lit("(*"))) {
      if (!line_comment()) block_comment();
    }
  }

  void block_comment() {
    const char* const begin = at_;
    at_ += 2;
    for (std::size_t depth = 1; depth > 0;) {
      if (at_ == end_) unclosed_comment(begin);
      if (*at_ == '(' && line_comment()) continue;
      if (take(x3::lit("(*"))) {
        ++depth;
      } else if (take(x3::lit("*)"))) {
        --depth;
      } else {
        ++at_;
      }
    }
  }

  [[noreturn]] void unclosed_comment(const char* begin) const {
    const bool meant_as_line = std::string_view(begin, end_).starts_with("(*)");
    fail(begin, "this comment is never closed: expected '*)'" +
                    (meant_as_line ? "\n  " + how_to_allow(Extension::LineComments) : ""));
  }

  Tok token() {
    const char* const begin = at_;
    if (take(alphanumeric)) return qualified(begin);
    if (author_ != Author::User && take(library_identifier)) return qualified(begin);
    if (take(punctuation)) return classify({begin, at_});
    if (extensions_.has(Extension::NumericConstants)) {
      if (take(extended_word)) return Tok::Word;
      if (take(extended_real)) return Tok::Real;
      if (take(extended_integer)) return Tok::Int;
    }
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
    std::u32string codes;
    while (!take(x3::lit('"'))) {
      if (at_ == end_ || *at_ == '\n') {
        fail(begin, "this string is not closed on its line: expected '\"'");
      }
      const auto byte = static_cast<unsigned char>(*at_);
      if (byte < ' ' || byte == 127 || (byte > 127 && !extensions_.has(Extension::TextConstants))) {
        fail(at_, "found " + (byte == '\t' ? "a tab" : text_.describe(offset(at_))) +
                      " in a string, which takes printable ASCII only; write it with escapes" +
                      (byte > 127 ? "\n  " + how_to_allow(Extension::TextConstants) : ""));
      }
      ++at_;
      if (byte != '\\') {
        codes += byte;
      } else if (!take(gap)) {
        codes += escape(at_ - 1);
      }
    }
    if (kind == Tok::Char && codes.size() != 1) {
      fail(begin, "a character constant holds one character, not " + std::to_string(codes.size()));
    }
    result_.strings.push_back(encode(codes));
    return kind;
  }

  static Characters encode(const std::u32string& codes) {
    Characters made{{}, std::ranges::any_of(codes, [](char32_t code) { return code > 255; })};
    for (const char32_t code : codes) {
      for (int shift = made.wide ? 24 : 0; shift >= 0; shift -= 8) {
        made.bytes += static_cast<char>((code >> shift) & 0xFF);
      }
    }
    return made;
  }

  char32_t escape(const char* backslash) {
    constexpr std::string_view names = "abtnvfr\"\\", meanings = "\a\b\t\n\v\f\r\"\\";
    static constexpr OneOf named{names}, control{"@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_"};
    if (take(named)) return static_cast<unsigned char>(meanings[names.find(at_[-1])]);
    if (take('^' >> control)) return static_cast<char32_t>(at_[-1] - '@');
    unsigned code = 0;
    const bool wide = extensions_.has(Extension::WideCharacters);
    if (x3::parse(at_, end_, decimal_code, code) ||
        x3::parse(at_, end_, 'u' >> hexadecimal_code, code) ||
        (wide && x3::parse(at_, end_, 'U' >> long_code, code))) {
      if (code > 255 && !wide) {
        fail(backslash, "this escape is beyond the last character, \\255\n  " +
                            how_to_allow(Extension::WideCharacters));
      }
      return code;
    }
    if (take(blank)) fail(backslash, "this gap in a string is not closed: expected '\\'");
    fail(backslash, R"(expected an escape: \a \b \t \n \v \f \r \" \\ \^C \ddd or \uxxxx)");
  }

  const Text& text_;
  Author author_;
  Extensions extensions_;
  const char* at_;
  const char* end_;
  Tokens result_;
};

}  // namespace

Tokens tokenize(const Text& text, Author author, Extensions extensions) {
  // SML/NJ, which alone has `where S = T`, opens a block comment at "(*)" unless it is set to read
  // Successor ML. So in its dialect that is a line comment only where the file has no other
  // reading.
  if (extensions.has(Extension::WhereStructure) && text.content.find("(*)") != std::string::npos) {
    Extensions standard = extensions;
    standard.set({Extension::LineComments}, false);
    try {
      return Lexer(text, author, standard).run();
    } catch (const Error&) {
      return Lexer(text, author, extensions).run();
    }
  }
  return Lexer(text, author, extensions).run();
}

std::string string_constant(const Text& text, std::size_t& offset) {
  std::string bytes;
  offset = Lexer(text, Author::User, {Extension::TextConstants}, offset).after_string(bytes);
  return bytes;
}

void skip_blanks_and_comments(const Text& text, std::size_t& offset) {
  offset = Lexer(text, Author::User, {}, offset).after_blanks();
}

std::string_view spelling(Tok reserved) { return spellings.at(static_cast<std::size_t>(reserved)); }

}  // namespace typecert::sml
