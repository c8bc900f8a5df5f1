#include "src/languages/sml/syntax/cursor.hpp"

#include <gmpxx.h>

namespace typecert::sml {
namespace {

std::string quote(std::string_view text) {
  constexpr std::size_t most = 40;
  return "'" + std::string(text.substr(0, most)) + (text.size() > most ? "...'" : "'");
}

std::string without_underscores(std::string_view written) {
  std::string text(written);
  std::erase(text, '_');
  return text;
}

/// An integer or word constant in decimal, without leading zeros.
std::string decimal(std::string_view written) {
  const bool negative = written.starts_with('~');
  if (negative) written.remove_prefix(1);
  if (written.starts_with('0')) written.remove_prefix(written.starts_with("0w") ? 2 : 1);
  int base = 10;
  if (written.starts_with('x')) base = 16;
  if (written.starts_with('b')) base = 2;
  written.remove_prefix(
      std::min(written.find_first_not_of("0_", base == 10 ? 0 : 1), written.size()));
  if (written.empty()) return "0";
  const std::string digits = without_underscores(written);
  return (negative ? "-" : "") + (base == 10 ? digits : mpz_class(digits, base).get_str());
}

}  // namespace

Cursor::Cursor(const Text& text, std::uint32_t source, Author author, Extensions extensions)
    : text_(text),
      source_(source),
      tokens_(tokenize(text, author, extensions)),
      at_(tokens_.tokens.data()) {}

void Cursor::expect(Tok reserved) {
  if (!accept(reserved)) expected(quote(spelling(reserved)));
}

void Cursor::expect_closing(Tok reserved, const Token* opener) {
  if (accept(reserved)) return;
  Error error = mismatch(quote(spelling(reserved)));
  error.notes.push_back(
      {"to go with this " + quote(text(*opener)), text_.place(opener->begin, opener->end)});
  throw Error(std::move(error));
}

Name Cursor::take_name() {
  const Token& token = advance();
  return {std::string(text(token)), span(token)};
}

LongId Cursor::take_long_id() {
  const Token& token = advance();
  LongId id{{}, {}, span(token)};
  std::string_view rest = text(token);
  for (std::size_t dot = rest.find('.'); dot != std::string_view::npos; dot = rest.find('.')) {
    id.path.emplace_back(rest.substr(0, dot));
    rest.remove_prefix(dot + 1);
  }
  id.name = rest;
  return id;
}

Constant Cursor::take_constant() {
  const Token& token = advance();
  switch (token.kind) {
    case Tok::Int: return {Constant::Kind::Int, decimal(text(token))};
    case Tok::Word: return {Constant::Kind::Word, decimal(text(token))};
    case Tok::Real: return {Constant::Kind::Real, without_underscores(text(token))};
    default: break;
  }
  Characters& characters = tokens_.strings[token.string];
  return {token.kind == Tok::Char ? Constant::Kind::Char : Constant::Kind::String,
          std::move(characters.bytes), characters.wide};
}

void Cursor::unsupported(Span span, const std::string& message) const {
  throw Error(Status::Limit, message, text_.place(span.begin, span.end));
}

void Cursor::fail(Span span, const std::string& message) const {
  throw Error(Status::Rejected, message, text_.place(span.begin, span.end));
}

void Cursor::expected(const std::string& what) const { throw mismatch(what); }

Error Cursor::mismatch(const std::string& what) const {
  const std::string found = at(Tok::EndOfFile) ? "the end of the file" : quote(text(*at_));
  return {Status::Rejected, "expected " + what + ", found " + found,
          text_.place(at_->begin, at_->end)};
}

}  // namespace typecert::sml
