#include "checker/rules/syntax.hpp"

#include <algorithm>
#include <array>
#include <charconv>

namespace typecert::rules {
namespace {

using namespace std::literals;
using Kind = Token::Kind;
constexpr std::size_t max_depth = 1000;

bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// The length of the letter that starts the text, or 0. UTF-8 sorts as its code points do.
std::size_t letter(std::string_view text) {
  const char c = text[0];
  if (((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || is_digit(c) || c == '_' || c == '\'') return 1;
  if ((c & 0x80) == 0 || (text[1] & 0xC0) != 0x80) return 0;
  if (text >= "₀" && text < "₊") return 3;
  const bool alphabetic = text >= "\u00C0" && text < "\u0530";  // Latin, Greek and Cyrillic.
  return alphabetic && !text.starts_with("×") && !text.starts_with("÷") ? 2 : 0;
}

/// The token that starts the text.
Token scan(std::string_view text) {
  if (text.empty()) return {Kind::End, text};
  if (text.starts_with("---")) return {Kind::Dashes, text.substr(0, text.find_first_not_of('-'))};
  std::size_t end = std::ranges::find_if_not(text, is_digit) - text.begin();
  if (end > 0) return {Kind::Number, text.substr(0, end)};
  while (const std::size_t length = letter({text.begin() + end, text.end()})) end += length;
  if (end > 0) return {Kind::Name, text.substr(0, end)};
  if (text[0] == '"') {
    for (++end; end < text.size() && text[end] != '\n'; end += text[end] == '\\' ? 2 : 1) {
      if (text[end] == '"') return {Kind::String, text.substr(0, end + 1)};
    }
    throw Flaw{"this string does not end on its line", text.substr(0, 1)};
  }
  for (const char* pair : {"==", "!=", "<=", ">=", "&&", "||", "++", "::"}) {
    if (text[0] == pair[0] && text[1] == pair[1]) return {Kind::Symbol, text.substr(0, 2)};
  }
  if ("(),[]:|=<>+-*/%!"sv.find(text[0]) < std::string::npos)
    return {Kind::Symbol, text.substr(0, 1)};
  throw Flaw{"a rule file cannot hold this character here", text.substr(0, 1)};
}

/// How tightly a binary operator binds, or -1.
int level_of(const Token& token) {
  const std::string_view op = token.text;
  if (token.kind != Kind::Symbol) return -1;
  if (op == "||" || op == "&&") return op == "||" ? 0 : 1;
  if (op == "==" || op == "!=" || op[0] == '<' || op[0] == '>') return 2;
  if (op == "::") return 3;
  if (op[0] == '+' || op == "-") return 4;
  return op == "*" || op == "/" || op == "%" ? 5 : -1;
}

Syntax node(Token token, std::vector<Syntax> arguments, bool applied = false) {
  std::uint32_t depth = 0;
  for (const Syntax& argument : arguments) depth = std::max(depth, argument.depth + 1);
  if (depth > max_depth) token.reject("this expression nests more than 1000 deep");
  return {token, std::move(arguments), applied, depth};
}

Syntax pair(Token token, Syntax left, Syntax right) {
  std::vector<Syntax> both(2);
  both[0] = std::move(left);
  both[1] = std::move(right);
  return node(token, std::move(both));
}

}  // namespace

std::string Token::bytes() const {
  std::string result;
  for (const char* at = &text[1]; at < &text.back(); ++at) {
    unsigned char byte = *at;
    if (byte == '\\') {
      const std::size_t known = "\"\\nt"sv.find(*++at);
      const bool is_hex = *at == 'x' && std::from_chars(at + 1, at + 3, byte, 16).ptr == at + 3;
      if (!is_hex && known > 3) reject(R"(the escapes are \", \\, \n, \t and \xHH)");
      if (!is_hex) byte = "\"\\\n\t"[known];
      at += is_hex ? 2 : 0;
    }
    result += static_cast<char>(byte);
  }
  return result;
}

Token Parser::take() {
  const Token taken = next_;
  const auto is_blank = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r') || c == '#'; };
  while (!rest_.empty() && is_blank(rest_[0]))
    rest_.remove_prefix(rest_[0] == '#' ? rest_.find('\n') : 1);
  next_ = scan(rest_);
  rest_.remove_prefix(next_.text.size());
  return taken;
}

void Parser::expected(std::string_view what) const {
  const std::string found = next_.text.empty() ? "the end of the file" : "'" + next_.name() + "'";
  next_.reject("expected " + std::string(what) + ", found " + found);
}

Token Parser::expect(Kind kind, std::string_view what) {
  if (next_.kind != kind) expected(what);
  return take();
}

Token Parser::name(std::string_view what) {
  static constexpr std::array<std::string_view, 10> keywords = {
      "if", "then", "else", "where", "choose", "sort", "function", "judgment", "claim", "rule"};
  if (next_.text.size() > 1 && std::ranges::count(keywords, next_.text) > 0) expected(what);
  return expect(Kind::Name, what);
}

std::size_t Parser::number(std::size_t most) {
  const Token token = expect(Kind::Number, "a number");
  if (token.text.size() > 9 || std::stoul(token.name()) > most)
    token.reject("this number is too large");
  return std::stoul(token.name());
}

std::vector<Syntax> Parser::expressions(std::string_view close) {
  std::vector<Syntax> items;
  items.reserve(3);
  sequence(close, [&] { items.push_back(expression()); });
  return items;
}

Syntax Parser::assertion() {
  const Token judgment = name("a judgment");
  expect("(");
  return node(judgment, expressions(")"), true);
}

Syntax Parser::expression(int level) {
  if (++depth_ > max_depth) next_.reject("this expression nests more than 1000 deep");
  Syntax left = operand();
  while (level_of(next_) >= level) {
    const Token op = take();
    left = pair(op, std::move(left), expression(level_of(op) + (op.text == "::" ? 0 : 1)));
  }
  --depth_;
  return left;
}

Syntax Parser::operand() {
  const Token first = next_;
  if (first.kind == Kind::Number || first.kind == Kind::String) return {take()};
  if (accept("-")) return node(first, {{expect(Kind::Number, "a number")}});
  std::vector<Syntax> parts;
  if (accept("!")) {
    parts.push_back(expression(6));
    return node(first, std::move(parts));
  }
  if (first.text == "if") {
    for (const std::string_view keyword : {"if", "then", "else"}) {
      expect(keyword);
      parts.push_back(expression());
    }
    return node(first, std::move(parts));
  }
  if (accept("(")) {
    Syntax inner = expression();
    expect(")");
    return inner;
  }
  if (accept("[")) {
    Syntax list{first};
    for (parts = expressions("]"); !parts.empty(); parts.pop_back())
      list = pair(first, std::move(parts.back()), std::move(list));
    return list;
  }
  name("an expression");
  return accept("(") ? node(first, expressions(")"), true) : Syntax{first};
}

}  // namespace typecert::rules
