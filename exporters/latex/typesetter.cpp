#include "exporters/latex/typesetter.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <sstream>

#include "checker/text/text.hpp"

namespace typecert {
namespace {

constexpr std::size_t unbroken = 30;

bool is_digit(char32_t c) { return c >= '0' && c <= '9'; }
bool is_letter(char32_t c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
bool is_plain(char32_t c) { return is_letter(c) || is_digit(c); }
bool is_among(char32_t c, std::u32string_view set) { return set.find(c) != std::string::npos; }

std::u32string code_points(std::string_view bytes) {
  const std::string text = printable(bytes);
  std::u32string codes;
  for (std::size_t at = 0; at < text.size();) {
    const auto [code, length] = code_point(text, at);
    codes += code == '\t' || code == '\n' ? U' ' : code;
    at += length;
  }
  return codes;
}

/// By its place in the typewriter font, which has upright quotes apart from their ASCII places.
std::string typewriter(char32_t code) {
  return "\\char" + std::to_string(code == '\'' ? 13 : code == '`' ? 18 : code) + "{}";
}

/// The symbol that a run of ASCII at the start of `text` imitates, and the run's length.
std::pair<char32_t, std::size_t> ligature(std::u32string_view text) {
  constexpr std::array<std::pair<std::u32string_view, char32_t>, 7> known = {{{U"-->", U'⟶'},
                                                                              {U"==>", U'⟹'},
                                                                              {U"|->", U'↦'},
                                                                              {U"->", U'→'},
                                                                              {U"=>", U'⇒'},
                                                                              {U"<-", U'←'},
                                                                              {U"|-", U'⊢'}}};
  for (const auto& [spelling, meaning] : known) {
    if (text.starts_with(spelling)) return {meaning, spelling.size()};
  }
  return {text[0], 1};
}

}  // namespace

Typesetter::Typesetter() {
  std::istringstream table{std::string(latex_files().at("symbols.tex"))};
  std::string character;
  std::getline(table, character);  // The comment.
  while (table >> character) table >> symbols_[code_point(character, 0).first];
}

/// The braces make each symbol ordinary, so that a format's own spaces are the only ones.
std::string Typesetter::symbol(char32_t code, bool fixed) const {
  std::string itself(1, static_cast<char>(code));
  if (code == ' ') return "\\ ";
  if (is_plain(code) || is_among(code, U"()./|!?@")) return itself;
  if (is_among(code, U"[]+-*=<>:;,")) return "{" + itself + "}";
  if (is_among(code, U"{}_#%&")) return "\\" + itself;
  if (code == '\\') return "{\\backslash}";
  if (code == '\'') return "{}'";
  if (code < 0x80) return "\\tccode{" + typewriter(code) + "}";
  const auto found = symbols_.find(code);
  if (found != symbols_.end()) return (fixed ? "{" : "\\tcsym{") + found->second + "}";
  std::array<char, 24> unknown{};
  (void)std::snprintf(unknown.data(), unknown.size(), "\\tcunicode{%04X}", unsigned{code});
  return unknown.data();
}

std::string Typesetter::notation(std::string_view text) const {
  const std::u32string codes = code_points(text);
  std::string tex;
  for (std::size_t at = 0; at < codes.size();) {
    if (!is_letter(codes[at])) {
      const auto [code, length] = ligature(std::u32string_view(codes).substr(at));
      tex += symbol(code);
      at += length;
      continue;
    }
    tex += "\\tcword{";
    while (is_plain(codes[at]) || codes[at] == '_') tex += symbol(codes[at++]);
    tex += "}";
  }
  return tex;
}

std::string Typesetter::variable(std::string_view name) const {
  const std::size_t primes = name.find_last_not_of('\'') + 1;
  const std::size_t digits = name.substr(0, primes).find_last_not_of("0123456789") + 1;
  const std::u32string stem = code_points(name.substr(0, digits));
  std::string tex;
  for (const char32_t code : stem) tex += symbol(code);
  if (stem.size() > 1) tex = "\\tcvar{" + tex + "}";
  if (stem.size() == 1 && is_letter(stem[0])) tex = "\\tcsym{" + tex + "}";
  if (digits < primes) tex += "_{" + std::string(name.substr(digits, primes - digits)) + "}";
  return "{" + tex + std::string(name.substr(primes)) + "}";
}

std::string Typesetter::name(std::string_view text) const {
  std::string tex;
  for (const char32_t code : code_points(text)) {
    const bool is_text = is_plain(code) || code == '_' || code == '-';
    tex += is_text ? symbol(code) : "$" + symbol(code) + "$";
  }
  return tex;
}

std::string Typesetter::verbatim(std::string_view text) const {
  std::string tex;
  for (const char32_t code : code_points(text)) {
    if (is_plain(code) || is_among(code, U"().,:;+*/=")) {
      tex += static_cast<char>(code);
    } else {
      tex += code == ' ' ? "\\ " : code < 0x80 ? typewriter(code) : "$" + symbol(code, true) + "$";
    }
  }
  return tex;
}

std::string Typesetter::code(std::string_view text) const {
  std::string tex;
  for (const std::string& piece : cut_into_pieces(printable(text), unbroken)) {
    tex += (tex.empty() ? "\\tccode{" : "\\allowbreak\n\\tccode{") + verbatim(piece) + "}";
  }
  return tex;
}

std::string Typesetter::quote(std::string_view text) const {
  std::string tex;
  while (!text.empty()) {
    const std::size_t word = std::min(text.find(' '), text.size() - 1) + 1;
    tex += (tex.empty() ? "" : "\\allowbreak") + code(text.substr(0, word));
    text.remove_prefix(word);
  }
  return tex;
}

std::string Typesetter::token(const Token& token) const {
  if (token.kind == Token::Kind::Quote) return quote(token.text);
  if (token.kind == Token::Kind::Text) return code(token.text);
  if (token.kind == Token::Kind::Variable) return variable(token.text);
  if (token.kind != Token::Kind::Number) return notation(token.text);
  std::string tex;
  for (const std::string& piece : cut_into_pieces(token.text, unbroken)) {
    if (!tex.empty()) tex += "\\allowbreak\n";
    for (const char32_t code : code_points(piece)) tex += symbol(code);
  }
  return tex;
}

std::string Typesetter::phrase(const Phrase& tokens) const {
  std::string tex;
  for (const Token& each : tokens) tex += token(each);
  return tex;
}

std::vector<std::string> cut_into_pieces(std::string_view text, std::size_t length) {
  std::vector<std::string> pieces(1);
  std::size_t count = 0;
  for (const char byte : text) {
    if (characters({&byte, 1}) == 1 && count++ == length) {
      pieces.emplace_back();
      count = 1;
    }
    pieces.back() += byte;
  }
  return pieces;
}

}  // namespace typecert
