#include "src/authoring/passage.hpp"

#include <algorithm>
#include <cctype>

#include "checker/text/notation.hpp"

namespace typecert::authoring {
namespace {

bool is_space(char c) { return std::isspace(c & 0xFF) != 0; }

}  // namespace

std::size_t letter_length(std::string_view text, std::size_t at) {
  if (at >= text.size()) return 0;
  const char c = text[at];
  if ((c & 0x80) == 0) return std::isalnum(c) != 0 || c == '_' || c == '\'' ? 1 : 0;
  const auto [code, length] = code_point(text, at);
  const bool subscript = code >= 0x2080 && code <= 0x2089;
  return (code >= 0xC0 && code < 0x530 && code != 0xD7 && code != 0xF7) || subscript ? length : 0;
}

Passage Passage::of(const Text& file, bool keeps_hashes) {
  Passage whole{&file, 0, file.content};
  std::string& text = whole.text;
  for (std::size_t at = 0; at < text.size(); at = whole.token_end(at)) {
    if (text[at] != '#' || (keeps_hashes && !is_space(text[at + 1]))) continue;
    for (std::size_t n = at; n < text.size() && text[n] != '\n'; ++n) text[n] = ' ';
  }
  return whole;
}

Extent Passage::extent(std::size_t begin, std::size_t end) const {
  while (end > begin && is_space(text[end - 1])) --end;
  return {file, base + begin, base + end};
}

std::size_t Passage::skip(std::size_t at) const {
  while (at < text.size() && is_space(text[at])) ++at;
  return at;
}

std::size_t Passage::name_end(std::size_t at) const {
  while (const std::size_t length = letter_length(text, at)) at += length;
  return at;
}

std::size_t Passage::rule_name_end(std::size_t at) const {
  std::size_t end = name_end(at);
  while (end > at && text[end] == '-' && letter_length(text, end + 1) > 0) end = name_end(end + 1);
  return end;
}

std::size_t Passage::string_end(std::size_t at) const {
  if (text[at] != '"') return at;
  for (std::size_t n = at + 1; n < text.size() && text[n] != '\n'; n += text[n] == '\\' ? 2 : 1) {
    if (text[n] == '"') return n + 1;
  }
  extent(at, at + 1).reject("this string does not end on its line");
}

std::size_t Passage::token_end(std::size_t at) const {
  if (at >= text.size()) return at;
  const std::size_t end = std::max(name_end(at), string_end(at));
  return end > at ? end : at + std::max<std::size_t>(code_point(text, at).second, 1);
}

std::string Passage::unescape(std::size_t begin, std::size_t end) const {
  std::string bytes;
  for (std::size_t at = begin; at < end; ++at) {
    if (text[at] != '\\') {
      bytes += text[at];
    } else if (const std::size_t k = std::string_view("\"\\nt").find(text[++at]); k < 4) {
      bytes += "\"\\\n\t"[k];
    } else if (const auto byte = hex_escape(std::string_view(text).substr(at - 1))) {
      bytes += *byte;
      at += 2;
    } else {
      extent(at - 1, at + 1).reject(R"(the escapes are \", \\, \n, \t and \xHH)");
    }
  }
  return bytes;
}

void Passage::expected(std::size_t at, const std::string& what) const {
  const std::size_t end = token_end(at);
  if (end == at) {
    const std::size_t last = extent(0, at).end;
    Extent{file, last, last}.reject("expected " + what + " after this");
  }
  const bool is_word = name_end(at) > at || text[at] == '"';
  extent(at, end).reject(
      "expected " + what + ", found " +
      (is_word ? "'" + text.substr(at, end - at) + "'" : file->describe(base + at)));
}

std::string quote(std::string_view bytes) {
  std::string text = "\"";
  for (std::size_t at = 0; at < bytes.size();) {
    const auto [code, length] = code_point(bytes, at);
    const bool legible = length > 1 && code > 0xA0;
    text += legible ? std::string(bytes.substr(at, length)) : escape(bytes.substr(at, 1));
    at += legible ? length : 1;
  }
  return text + '"';
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) {
    text.append(&part == parts.data() ? "" : separator).append(part);
  }
  return text;
}

}  // namespace typecert::authoring
