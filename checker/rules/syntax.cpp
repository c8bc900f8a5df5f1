#include "checker/rules/syntax.hpp"

#include <algorithm>
#include <array>
#include <cctype>

namespace typecert::rules {
namespace {

constexpr std::size_t max_depth = 1000;
constexpr std::string_view digits = "0123456789";

/// The length of the letter at `at`, or 0. Letters include Latin, Greek and Cyrillic ones.
std::size_t letter(std::string_view text, std::size_t at) {
  const char c = text[at];
  if (((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || (c >= '0' && c <= '9') || c == '_' || c == '\'')
    return 1;
  const auto [code, length] = code_point(text, at);
  const bool subscript = code >= 0x2080 && code <= 0x2089;
  return (code >= 0xC0 && code < 0x530 && code != 0xD7 && code != 0xF7) || subscript ? length : 0;
}

/// The kind and the end of the token at `at`. The text ends with a newline.
std::pair<Token::Kind, std::size_t> scan(const Text& file, std::size_t at) {
  const std::string_view text = file.content;
  const std::string_view rest = text.substr(at);
  if (rest.empty()) return {Token::Kind::End, at};
  if (rest.starts_with("---")) return {Token::Kind::Dashes, text.find_first_not_of('-', at)};
  if (std::isdigit(rest[0] & 0xFF) != 0)
    return {Token::Kind::Number, text.find_first_not_of(digits, at)};
  std::size_t end = at;
  for (std::size_t length = 1; length > 0 && end < text.size(); end += length)
    length = letter(text, end);
  if (end > at) return {Token::Kind::Name, end};
  if (rest[0] == '"') {
    for (++end; end < text.size() && text[end] != '\n'; end += text[end] == '\\' ? 2 : 1) {
      if (text[end] == '"') return {Token::Kind::String, end + 1};
    }
    file.reject(at, "this string does not end on its line");
  }
  for (const std::string_view pair : {"==", "!=", "<=", ">=", "&&", "||", "++", "::"}) {
    if (rest[0] == pair[0] && rest[1] == pair[1]) return {Token::Kind::Symbol, at + 2};
  }
  if (std::string_view("()[],:|=<>+-*/%!").find(rest[0]) == std::string_view::npos) {
    file.reject(at, "a rule file cannot hold " + file.describe(at) + " here");
  }
  return {Token::Kind::Symbol, at + 1};
}

/// How tightly a binary operator binds, or -1.
int level_of(const Token& token) {
  const std::string_view op = token.text;
  if (token.kind != Token::Kind::Symbol) return -1;
  if (op == "||" || op == "&&") return op == "||" ? 0 : 1;
  if (op == "==" || op == "!=" || op[0] == '<' || op[0] == '>') return 2;
  if (op == "::") return 3;
  if (op[0] == '+' || op == "-") return 4;
  return op == "*" || op == "/" || op == "%" ? 5 : -1;
}

Syntax node(Token token, std::vector<Syntax> arguments, bool applied = false) {
  std::size_t depth = 0;
  for (const Syntax& argument : arguments) depth = std::max(depth, argument.depth + 1);
  if (depth > max_depth) token.reject("this expression nests more than 1000 deep");
  return {token, std::move(arguments), applied, depth};
}

Syntax pair(Token token, Syntax left, Syntax right) {
  std::vector<Syntax> both;
  both.reserve(2);
  both.push_back(std::move(left));
  both.push_back(std::move(right));
  return node(token, std::move(both));
}

Token renamed(Token token, std::string_view text) {
  token.text = text;
  return token;
}

}  // namespace

std::string Token::bytes() const {
  std::string result;
  for (std::size_t at = 1; at + 1 < text.size(); ++at) {
    if (text[at] != '\\') {
      result += text[at];
    } else if (const std::size_t k = std::string_view("\"\\nt").find(text[++at]); k < 4) {
      result += "\"\\\n\t"[k];
    } else if (const std::optional<char> byte = hex_escape(text.substr(at - 1))) {
      result += *byte;
      at += 2;
    } else {
      reject(R"(the escapes are \", \\, \n, \t and \xHH)");
    }
  }
  return result;
}

Token Parser::take() {
  const Token taken = next_;
  const std::string_view text = next_.file->content;
  std::size_t at = next_.offset + next_.text.size();
  while (at < text.size() && (text[at] == '#' || std::isspace(text[at] & 0xFF) != 0)) {
    at = text[at] == '#' ? std::min(text.find('\n', at), text.size()) : at + 1;
  }
  const auto [kind, end] = scan(*next_.file, at);
  next_ = {kind, text.substr(at, end - at), next_.file, at};
  return taken;
}

bool Parser::accept(std::string_view text) {
  if (next_.text.size() != text.size() || next_.text[0] != text[0] || next_.text != text)
    return false;
  take();
  return true;
}

void Parser::expected(const std::string& what) const {
  const bool ended = next_.kind == Token::Kind::End;
  next_.reject("expected " + what + ", found " +
               (ended ? "the end of the file" : "'" + next_.name() + "'"));
}

Token Parser::expect(std::string_view text) {
  if (next_.text != text) expected("'" + std::string(text) + "'");
  return take();
}

Token Parser::expect(Token::Kind kind, const std::string& what) {
  if (next_.kind != kind) expected(what);
  return take();
}

Token Parser::name(const std::string& what) {
  constexpr std::array<std::string_view, 10> keywords = {
      "if", "then", "else", "where", "choose", "sort", "function", "judgment", "claim", "rule"};
  if (std::ranges::find(keywords, next_.text) != keywords.end()) expected(what);
  return expect(Token::Kind::Name, what);
}

std::size_t Parser::number(std::size_t most) {
  const Token token = expect(Token::Kind::Number, "a number");
  if (token.text.size() > 9 || std::stoul(token.name()) > most)
    token.reject("this number is too large");
  return std::stoul(token.name());
}

std::vector<Syntax> Parser::expressions(std::string_view close) {
  std::vector<Syntax> items;
  sequence(close, [&] { items.push_back(expression()); });
  return items;
}

Syntax Parser::assertion() {
  const Token judgment = name("a judgment");
  expect("(");
  return node(judgment, expressions(")"), true);
}

Syntax Parser::binary(int level) {
  if (++depth_ > max_depth) next_.reject("this expression nests more than 1000 deep");
  Syntax left = operand();
  while (level_of(next_) >= level) {
    const Token op = take();
    left = pair(op, std::move(left), binary(level_of(op) + (op.text == "::" ? 0 : 1)));
  }
  --depth_;
  return left;
}

Syntax Parser::operand() {
  const Token first = next_;
  if (first.kind == Token::Kind::Number || first.kind == Token::Kind::String) return {take()};
  if (accept("-")) return node(first, {{expect(Token::Kind::Number, "a number")}});
  std::vector<Syntax> parts;
  if (accept("!")) {
    parts.push_back(binary(6));
    return node(first, std::move(parts));
  }
  if (accept("if")) {
    for (const std::string_view keyword : {"", "then", "else"}) {
      if (!keyword.empty()) expect(keyword);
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
    Syntax list{renamed(first, "[]")};
    for (parts = expressions("]"); !parts.empty(); parts.pop_back()) {
      list = pair(renamed(first, "::"), std::move(parts.back()), std::move(list));
    }
    return list;
  }
  name("an expression");
  return accept("(") ? node(first, expressions(")"), true) : Syntax{first};
}

}  // namespace typecert::rules
