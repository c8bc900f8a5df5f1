#include "checker/text/text.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <iostream>

namespace typecert {
namespace {

bool continues(char byte) { return (byte & 0xC0) == 0x80; }

std::string from_utf16(const std::string& name, std::string_view bytes, bool big_endian) {
  const auto unit = [&](std::size_t at) -> char32_t {
    if (at + 1 >= bytes.size()) throw Error(Status::Rejected, "truncated UTF-16", {name});
    const auto byte = [&](bool second) { return static_cast<unsigned char>(bytes[at + second]); };
    return byte(!big_endian) << 8 | byte(big_endian);
  };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 2) {
    char32_t code = unit(at);
    if ((code & 0xFC00) == 0xD800 && (unit(at + 2) & 0xFC00) == 0xDC00) {
      code = 0x10000 + ((code & 0x3FF) << 10 | (unit(at += 2) & 0x3FF));
    }
    if ((code & ~0x7FFU) == 0xD800) throw Error(Status::Rejected, "ill-formed UTF-16", {name});
    append_utf8(text, code);
  }
  return text;
}

}  // namespace

std::pair<char32_t, std::size_t> code_point(std::string_view text, std::size_t offset) {
  const auto first = static_cast<unsigned char>(text[offset]);
  if (first < 0x80) return {first, 1};
  const std::size_t length = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : 2;
  char32_t code = first & (0xFF >> length);
  for (std::size_t i = 1; i < length; ++i) {
    if (offset + i >= text.size() || !continues(text[offset + i])) return {first, 0};
    code = code << 6 | (text[offset + i] & 0x3F);
  }
  const char32_t least = length == 2 ? 0x80 : length == 3 ? 0x800 : 0x10000;
  const bool valid =
      first >= 0xC0 && first < 0xF8 && code >= least && code <= 0x10FFFF && code >> 11 != 0x1B;
  return {valid ? code : first, valid ? length : 0};
}

void append_utf8(std::string& text, char32_t code) {
  const int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>(more == 0 ? code : 0xFF80U >> more | code >> (6 * more));
  for (int i = more - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code >> (6 * i) & 0x3F));
}

std::string read_bytes(const std::string& path, const Limits& limits) {
  const auto unreadable = [&](const std::string& cause) {
    return Error(Status::Unavailable, "cannot read this file: " + cause, {path});
  };
  std::error_code unknown;
  if (path != "-" && std::filesystem::is_directory(path, unknown))
    throw unreadable("it is a folder");
  std::ifstream file;
  if (path != "-") file.open(path, std::ios::binary);
  std::istream& in = path == "-" ? std::cin : file;
  if (!in) throw unreadable(std::generic_category().message(errno));
  const std::uintmax_t size = std::filesystem::file_size(path, unknown);
  if (!unknown && size > limits.file_bytes) exceed("file-bytes", limits.file_bytes);
  std::string bytes;
  for (std::size_t block = unknown ? 1 << 16 : size + 1; in; block = 1 << 16) {
    const std::size_t had = bytes.size();
    bytes.resize(had + block);
    bytes.resize(had + in.read(&bytes[had], static_cast<std::streamsize>(block)).gcount());
    if (bytes.size() > limits.file_bytes) exceed("file-bytes", limits.file_bytes);
  }
  if (in.bad()) throw unreadable(std::generic_category().message(errno));
  return bytes;
}

Text decode(std::string name, std::string bytes) {
  // Without a byte-order mark, UTF-16 shows by the zero half of an ASCII first character.
  const bool halved = bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0);
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") || halved) {
    bytes = from_utf16(name, bytes, bytes[0] == '\xFE' || bytes[0] == 0);
  }
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);
  unsigned char unusual = 0;
  for (const char byte : bytes) unusual |= byte | (byte == '\r' ? 0x80 : 0);
  if (unusual >= 0x80) {
    std::string clean;
    for (std::size_t at = 0; at < bytes.size();) {
      const auto [code, length] = code_point(bytes, at);
      at += std::max<std::size_t>(length, 1);
      if (code != '\r' || bytes[at] != '\n') append_utf8(clean, code == '\r' ? U'\n' : code);
    }
    bytes = std::move(clean);
  }
  if (!bytes.empty() && bytes.back() != '\n') bytes += '\n';
  return {std::move(name), std::move(bytes)};
}

Place Text::place(std::size_t begin, std::size_t end) const {
  if (content.empty()) return {name, 1, 1};
  begin = std::min(begin, content.size() - 1);
  const std::string_view before = std::string_view(content).substr(0, begin);
  const std::size_t start = before.rfind('\n') + 1;
  Place place{name, 1 + static_cast<std::size_t>(std::ranges::count(before, '\n')), 1};
  for (const char byte : before.substr(start)) place.column += continues(byte) ? 0 : 1;

  constexpr std::size_t reach = 120;
  std::size_t at = begin - std::min(begin - start, reach);
  while (at < begin && continues(content[at])) ++at;
  for (; at < content.size() && content[at] != '\n'; ++at) {
    const char byte = content[at];
    if (at > begin + reach && !continues(byte)) break;
    place.excerpt += byte != '\t' && std::iscntrl(static_cast<unsigned char>(byte)) ? '?' : byte;
    if (continues(byte) || (at > begin && at >= end)) continue;
    place.marker += at >= begin ? '^' : byte == '\t' ? '\t' : ' ';
  }
  if (!place.marker.ends_with('^')) place.marker += '^';
  return place;
}

std::string Text::describe(std::size_t offset) const {
  if (offset >= content.size()) return "the end of the file";
  const auto [code, length] = code_point(content, offset);
  if (code > ' ' && code < 0x7F) return "'" + content.substr(offset, 1) + "'";
  std::array<char, 16> number{};
  (void)std::snprintf(number.data(), number.size(), " (U+%04X)", static_cast<unsigned>(code));
  std::string what = "'" + content.substr(offset, length) + "'";
  if (code < 0xA0) what = code == ' ' || code == '\n' ? "white space" : "a control character";
  if (code == 0xA0 || code == 0x202F) what = "a non-breaking space";
  if ((code >= 0x2000 && code <= 0x200F) || code == 0xFEFF) what = "an invisible character";
  if ((code >= 0x2018 && code <= 0x201F) || (code >= 0x91 && code <= 0x94)) what = "a curly quote";
  if (code == 0x2013 || code == 0x2014 || code == 0x2212) what = "a typographic dash";
  return what + number.data();
}

std::optional<char> hex_escape(std::string_view text) {
  unsigned char byte = 0;
  if (text.size() < 4 || !text.starts_with("\\x")) return {};
  if (std::from_chars(&text[2], &text[2] + 2, byte, 16).ptr != &text[2] + 2) return {};
  return static_cast<char>(byte);
}

std::string harmless(std::string_view bytes, char32_t allowed) {
  std::string text;
  for (std::size_t at = 0; at < bytes.size();) {
    const auto [code, length] = code_point(bytes, at);
    const bool control = code < ' ' || (code >= 0x7F && code < 0xA0) || (code | 1) == 0x2029;
    const bool plain = length != 0 && (!control || code == allowed) && (code | 1) != 0xFFFF;
    append_utf8(text, plain ? code : U'\uFFFD');
    at += std::max<std::size_t>(length, 1);
  }
  return text;
}

}  // namespace typecert
