// The rules of XML 1.0 for encodings, characters, the declaration and tags, where pugixml is lax.
#include <strings.h>

#include <algorithm>

#include "checker/format/xml.hpp"

namespace typecert {
namespace {

bool is_space(char c) { return c == ' ' || c == '\n' || c == '\t'; }
bool is_letter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
bool is_name_part(char c) {
  return is_letter(c) || (c >= '0' && c <= ':') || c == '-' || c == '_' || c == '.';
}

/// Reads the parts of a tag. Names are ASCII, as all of the format's are.
struct Cursor {
  const Text& text;
  std::size_t at = 0;

  /// The text ends with a zero byte, and holds no other.
  [[nodiscard]] char next() const { return text.content[at]; }
  [[noreturn]] void expected(const std::string& what) const {
    text.reject(at,
                "this is not well-formed XML: expected " + what + ", found " + text.describe(at));
  }
  bool accept(std::string_view word) {
    const bool found = next() == word[0] && text.content.compare(at, word.size(), word) == 0;
    at += found ? word.size() : 0;
    return found;
  }
  bool skip_spaces() {
    const std::size_t start = at;
    while (is_space(next())) ++at;
    return at > start;
  }
  void skip_name() {
    if (!is_letter(next()) && next() != '_') expected("a name");
    while (is_name_part(next())) ++at;
  }
  /// What follows an attribute's name.
  std::string_view value() {
    skip_spaces();
    if (!accept("=")) expected("'='");
    skip_spaces();
    const char quote = next();
    if (quote != '"' && quote != '\'') expected("a quote");
    const std::size_t start = ++at;
    while (next() != quote && next() != 0) ++at;
    if (next() == 0) expected("a closing quote");
    return std::string_view(text.content).substr(start, at++ - start);
  }
  /// The value of the declaration's next attribute, if it has that name.
  std::optional<std::string> declared(std::string_view name) {
    const std::size_t start = at;
    if (skip_spaces() && accept(name)) return std::string(value());
    at = start;
    return {};
  }
};

/// Reads the declaration, if there is one, and returns the encoding that it names.
std::optional<std::string> read_declaration(Cursor& in) {
  if (!in.text.content.starts_with("<?xml") || !is_space(in.text.content[5])) return {};
  in.accept("<?xml");
  if (in.declared("version") != "1.0") in.text.reject(0, "expected XML 1.0");
  std::optional<std::string> encoding = in.declared("encoding");
  const std::string standalone = in.declared("standalone").value_or("no");
  if (standalone != "yes" && standalone != "no")
    in.text.reject(0, "'standalone' must be 'yes' or 'no'");
  in.skip_spaces();
  if (!in.accept("?>")) in.expected("'?>'");
  return encoding;
}

/// How a file's bytes are laid out, which decoding forgets.
struct Layout {
  explicit Layout(std::string_view bytes) {
    const bool halved = bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0);
    const bool marked_wide = bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
    marked = marked_wide || bytes.starts_with("\xEF\xBB\xBF");
    if (halved || marked_wide) {
      wide = bytes[0] == '\xFE' || bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
      return;
    }
    unsigned char all = 0;
    for (const char byte : bytes) all |= byte;
    for (std::size_t at = 0; all >= 0x80 && at < bytes.size() && !stray_line;) {
      const std::size_t length = code_point(bytes, at).second;
      if (length == 0) stray_line = 1 + std::ranges::count(bytes.substr(0, at), '\n');
      at += length;
    }
  }

  bool marked;                            ///< It starts with a byte-order mark.
  const char* wide = nullptr;             ///< The kind of UTF-16, if it is that.
  std::optional<std::size_t> stray_line;  ///< Of the first byte that is not UTF-8.
};

/// Whether the text is ASCII, apart from its comments if `comments_too` is false.
bool is_ascii(std::string_view text, bool comments_too) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    if ((text[at] & 0x80) != 0) return false;
    if (!comments_too && text[at] == '<' && text.substr(at).starts_with("<!--"))
      at = std::min(text.find("-->", at + 4), text.size());
  }
  return true;
}

/// Decoding went by the bytes, so the declared encoding must give the same attributes.
void check_encoding(const Text& text, const Layout& layout, const std::string& declared) {
  const auto is = [&](const char* name) { return strcasecmp(declared.c_str(), name) == 0; };
  if (is("UTF-8") && layout.stray_line) {
    throw Error(Status::Rejected, "this line is not valid UTF-8, which is the file's encoding",
                {text.name, *layout.stray_line, 1});
  }
  // An editor that saves as UTF-16 leaves the declaration as it was, and XML tools allow for that.
  if (is("UTF-8") || (layout.wide != nullptr && (is("UTF-16") || is(layout.wide)))) return;
  const bool narrow = is("ISO-8859-1") || is("US-ASCII") || is("ASCII");
  if (narrow && layout.wide == nullptr && is_ascii(text.content, !is("ISO-8859-1"))) return;
  text.reject(
      0, "the encoding must be UTF-8 or UTF-16, as the bytes are, not '" + tamed(declared) + "'");
}

void check_characters(const Text& text) {
  const auto forbidden = [](char c) { return (c & 0xFF) < ' ' && !is_space(c); };
  std::size_t at = std::min(text.content.find("\uFFFE"), text.content.find("\uFFFF"));
  if (std::ranges::count_if(text.content, forbidden) > 0)
    at = std::ranges::find_if(text.content, forbidden) - text.content.begin();
  if (at != std::string::npos)
    text.reject(at, "this is not a certificate: XML cannot hold " + text.describe(at));
  at = text.content.find_first_not_of(" \t\n");
  if (at != std::string::npos && text.content[at] != '<')
    text.reject(at, "this is not a certificate: it starts with " + text.describe(at));
}

}  // namespace

Text decode_xml(const std::string& name, std::string bytes) {
  const Layout layout(bytes);
  Text text = decode(name, std::move(bytes));
  check_characters(text);
  Cursor in{text};
  check_encoding(text, layout, read_declaration(in).value_or("UTF-8"));
  if (layout.wide != nullptr && !layout.marked && in.at == 0)
    text.reject(0, "UTF-16 needs a byte-order mark or a declaration");
  return text;
}

void check_tags(const Text& text) {
  Cursor in{text};
  read_declaration(in);
  for (in.skip_spaces(); in.next() != 0; in.skip_spaces()) {
    if (!in.accept("<")) in.expected("'<'");
    if (in.accept("!--")) {
      in.at = std::min(text.content.find("--", in.at), text.content.size());
      if (!in.accept("-->")) in.expected("the end of the comment");
      continue;
    }
    const bool closing = in.accept("/");
    in.skip_name();
    while (in.skip_spaces() && !closing && in.next() != '/' && in.next() != '>') {
      in.skip_name();
      in.value();
    }
    if (!closing) in.accept("/");
    if (!in.accept(">")) in.expected("the end of the tag");
  }
}

}  // namespace typecert
