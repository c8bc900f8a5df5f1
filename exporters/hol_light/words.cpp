#include "exporters/hol_light/data.hpp"

namespace typecert::hol_light {
namespace {

void append_hexadecimal(std::string& text, char byte) {
  constexpr std::string_view digits = "0123456789ABCDEF";
  const auto code = static_cast<unsigned char>(byte);
  text += digits[code / 16];
  text += digits[code % 16];
}

bool is_plain(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' ||
         c == '\'';
}

}  // namespace

std::string word(std::string_view name) {
  std::string text;
  for (const char c : name) {
    text += is_plain(c) ? c : '%';
    if (!is_plain(c)) append_hexadecimal(text, c);
  }
  return text;
}

std::string comment(std::string_view text, std::size_t indent) {
  if (text.empty()) return "";
  const std::string start = std::string(indent, ' ') + "; ";
  std::string result = start;
  for (const char c : inert_text(text)) {
    switch (c) {
      case '\n': result += "\n" + start; break;
      case '\\': result += "∖"; break;
      case '`': result += '\''; break;
      default: result += c;
    }
  }
  return result + "\n";
}

std::string literal(const Terms& terms, TermId term) {
  if (terms.head(term) == ConstructorId::Integer) {
    return "(#int " + terms.integer(term).get_str() + ")";
  }
  std::string text = "(#string x";
  for (const char byte : terms.string(term)) append_hexadecimal(text, byte);
  return text + ")";
}

}  // namespace typecert::hol_light
