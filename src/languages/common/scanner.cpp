#include "src/languages/common/scanner.hpp"

#include <algorithm>
#include <limits>

namespace typecert {
namespace {

bool is_digit(char32_t c) { return c >= '0' && c <= '9'; }

bool is_letter(char32_t c) {
  const bool ascii = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  const bool accented = c >= 0xC0 && c <= 0x24F && c != U'×' && c != U'÷';
  const bool greek = c >= U'Α' && c <= U'ω' && c != U'λ' && c != U'ς';
  return ascii || accented || greek;
}

bool is_blank(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

bool starts_with_letter(std::string_view text) {
  return !text.empty() && is_letter(code_point(text, 0).first);
}

std::string quoted(std::string_view token) { return "'" + std::string(token) + "'"; }

}  // namespace

Scanner::Scanner(const Text& text, std::vector<std::string_view> keywords)
    : text_(text), keywords_(std::move(keywords)), latest_end_(text.content.data()) {
  if (text.content.size() > std::numeric_limits<std::uint32_t>::max()) {
    throw Error(Status::Limit, "a source file cannot be larger than 4 GB", {text.name});
  }
}

Scanner::Position Scanner::start() const {
  const Position first = skip_blanks(text_.content.data());
  if (first == end()) text_.reject(0, "the file holds no program: expected an expression");
  return first;
}

bool Scanner::literal(Position& at, std::string_view spelling) {
  if (!rest(at).starts_with(spelling)) return false;
  if (starts_with_letter(spelling) && word(at) != spelling) return false;
  accept(at, spelling.size());
  return true;
}

bool Scanner::name(Position& at) {
  if (!starts_with_letter(rest(at))) return false;
  const std::string_view found = word(at);
  if (is_keyword(found)) return false;
  accept(at, found.size());
  return true;
}

bool Scanner::natural(Position& at) {
  if (at == end() || !is_digit(*at)) return false;
  const std::string_view found = word(at);
  if (!std::ranges::all_of(found, is_digit)) {
    throw rejection(text_, {0, offset(at), offset(at + found.size())},
                    "a number holds only digits, and a name cannot start with one");
  }
  accept(at, found.size());
  return true;
}

void Scanner::expected(Position at, std::string_view what) const { throw mismatch(at, what); }

void Scanner::unclosed(Position opening, Position at, std::string_view closing) const {
  Error error = mismatch(at, quoted(closing));
  error.notes.push_back({"the bracket opens here", text_.place(offset(opening))});
  throw Error(error);
}

std::string_view Scanner::word(Position at) const {
  const std::string_view text = rest(at);
  std::size_t size = 0;
  while (size < text.size()) {
    const auto [code, length] = code_point(text, size);
    if (length == 0 || !(is_letter(code) || is_digit(code) || code == '\'')) break;
    size += length;
  }
  return text.substr(0, size);
}

bool Scanner::is_keyword(std::string_view word) const {
  return std::ranges::find(keywords_, word) != keywords_.end();
}

Scanner::Position Scanner::skip_comment(Position at) const {
  const Position opening = at;
  std::size_t depth = 0;
  while (at != end()) {
    if (rest(at).starts_with("(*")) {
      at += 2;
      ++depth;
    } else if (rest(at).starts_with("*)")) {
      at += 2;
      if (--depth == 0) return at;
    } else {
      ++at;
    }
  }
  throw rejection(text_, {0, offset(opening), offset(opening + 2)}, "this comment is never closed");
}

Scanner::Position Scanner::skip_blanks(Position at) const {
  while (true) {
    at = std::find_if_not(at, end(), is_blank);
    if (!rest(at).starts_with("(*")) return at;
    at = skip_comment(at);
  }
}

Error Scanner::mismatch(Position at, std::string_view what) const {
  constexpr std::size_t longest_quoted = 60;
  const std::string start = "expected " + std::string(what) + ", found ";
  // The end of the file may be many blank lines on; what is missing belongs after the last token.
  if (at == end()) return rejection(text_, since(latest_end_), start + "the end of the file");
  const std::string_view token = word(at);
  std::string found = text_.describe(offset(at));
  if (!token.empty() && token.size() <= longest_quoted) {
    found = (is_keyword(token) ? "the keyword " : "") + quoted(token);
  }
  return rejection(text_, {0, offset(at), offset(at + token.size())}, start + found);
}

void Scanner::accept(Position& at, std::size_t length) {
  latest_end_ = at + length;
  at = skip_blanks(latest_end_);
}

Error rejection(const Text& text, Span span, const std::string& message) {
  return {Status::Rejected, message, text.place(span.begin, span.end)};
}

}  // namespace typecert
