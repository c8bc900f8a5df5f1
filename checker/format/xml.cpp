// Reads the XML encoding. pugixml is more lenient than the XML standard, so what it lets through
// is refused here: two auditors must never read two certificates in one file.
#include "checker/format/xml.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstring>
#include <pugixml.hpp>
#include <unordered_map>

#include "checker/text/notation.hpp"

namespace typecert {
namespace {

using Node = pugi::xml_node;

bool is_space(char c) { return c == ' ' || c == '\n' || c == '\t'; }
bool is_xml_character(char32_t c) {
  return c >= ' ' ? c >> 11 != 0x1B && c != 0xFFFE && c != 0xFFFF && c <= 0x10FFFF
                  : c == 9 || c == 10 || c == 13;
}
std::string shown(std::string_view text) { return "'" + escape(text.substr(0, 60)) + "'"; }

char32_t reference(std::string_view name) {
  constexpr std::array<std::string_view, 5> entities = {"lt", "gt", "amp", "quot", "apos"};
  const auto* entity = std::ranges::find(entities, name);
  if (entity != entities.end()) return U"<>&\"'"[entity - entities.begin()];
  const bool hex = name.starts_with("#x");
  const std::string_view digits = name.substr(hex ? 2 : name.starts_with('#') ? 1 : name.size());
  std::uint32_t code = 0;
  if (std::from_chars(digits.begin(), digits.end(), code, hex ? 16 : 10).ptr != digits.end() ||
      !is_xml_character(code)) {
    malformed("unknown entity or character " + shown(name));
  }
  // All white space is alike to us, and a line break in a name could forge a line of a report.
  return code < ' ' ? U'\t' : code;
}

/// An attribute's text, with references replaced.
std::string text_of(std::string_view raw) {
  std::string text;
  for (std::size_t at = 0; at < raw.size(); ++at) {
    if (raw[at] == '<') malformed("'<' must be written '&lt;'");
    if (raw[at] != '&') {
      text += raw[at];
      continue;
    }
    const std::size_t end = raw.find(';', at);
    if (end == std::string_view::npos) malformed("'&' must be written '&amp;'");
    append_utf8(text, reference(raw.substr(at + 1, end - at - 1)));
    at = end;
  }
  return text;
}

/// Whether the attribute declares a prefix or says where the schema is. Any schema allows those,
/// and they change nothing.
bool is_hint(Node node, pugi::xml_attribute attribute) {
  constexpr std::ptrdiff_t most_attributes = 20;
  const std::string_view name = attribute.name();
  const auto all = node.attributes();
  if (std::distance(all.begin(), all.end()) > most_attributes) return false;
  if (node.attribute(attribute.name()) != attribute) malformed("repeated attribute " + shown(name));
  const bool is_empty = text_of(attribute.value()).empty();
  if (name == "xmlns") return is_empty;
  const std::size_t colon = name.find(':');
  if (colon == std::string_view::npos || name.rfind(':') != colon) return false;
  const std::string_view local = name.substr(colon + 1);
  if (name.starts_with("xmlns:")) return !is_empty && !local.empty() && !local.starts_with("xml");
  const std::string declaration = "xmlns:" + std::string(name.substr(0, colon));
  const Node owner = node.attribute(declaration.c_str()).empty() ? node.parent() : node;
  return (local == "noNamespaceSchemaLocation" || local == "schemaLocation") &&
         text_of(owner.attribute(declaration.c_str()).value()) ==
             "http://www.w3.org/2001/XMLSchema-instance";
}

/// The values of an element's attributes, in the order of `names`. The first `required` must be
/// there; the others default to "".
template <std::size_t N>
std::array<const char*, N> attributes(Node node, const std::array<const char*, N>& names,
                                      std::size_t required = N) {
  std::array<const char*, N> values = {};
  for (auto attribute = node.first_attribute(); !attribute.empty();
       attribute = attribute.next_attribute()) {
    const char* name = attribute.name();
    std::size_t i = 0;
    while (i < N && (name[0] != names[i][0] || std::strcmp(name, names[i]) != 0)) ++i;
    if (i == N && !is_hint(node, attribute)) malformed("unknown attribute " + shown(name));
    if (i == N) continue;
    if (values[i] != nullptr) malformed("repeated attribute " + shown(name));
    values[i] = attribute.value();
  }
  for (std::size_t i = 0; i < N; ++i) {
    if (values[i] == nullptr && i < required) malformed("missing attribute " + shown(names[i]));
    if (values[i] == nullptr) values[i] = "";
  }
  return values;
}

std::string bytes_of(std::string_view raw) {
  const std::string text = text_of(raw);
  std::string bytes;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::optional<char> byte =
        text[at] == '\\' ? hex_escape(std::string_view(text).substr(at)) : std::nullopt;
    if (!byte && (text[at] == '\\' || (text[at] & 0xFF) < ' '))
      malformed("write backslashes and control characters as \\xHH");
    bytes += byte.value_or(text[at]);
    at += byte ? 3 : 0;
  }
  return bytes;
}

/// An unknown name is repeated in a message, where a line break could forge a verdict.
std::string name_of(std::string_view raw) {
  std::string name = text_of(raw);
  if (name.find_first_of("\n\r") != std::string::npos) malformed("unknown name " + shown(name));
  return name;
}

template <class Use>
void for_numbers(const char* raw, Use use) {
  const std::string replaced = std::strchr(raw, '&') == nullptr ? "" : text_of(raw);
  for (const char* at = replaced.empty() ? raw : replaced.c_str(); *at != 0;) {
    if (is_space(*at)) {
      ++at;
      continue;
    }
    std::uint64_t n = 0;
    const char* const start = at;
    for (; *at >= '0' && *at <= '9' && n >> 32 == 0; ++at) n = n * 10 + (*at - '0');
    if (at == start || n >> 32 != 0) malformed("expected numbers below 2^32, found " + shown(raw));
    use(n);
  }
}

std::uint64_t number(const char* raw) {
  std::uint64_t value = 0;
  int count = 0;
  for_numbers(raw, [&](std::uint64_t n) { value = n, ++count; });
  if (count != 1) malformed("expected one number, found " + shown(raw));
  return value;
}

void check_id(const char* id, std::size_t expected) {
  if (number(id) != expected)
    malformed("expected the id " + std::to_string(expected) + ", found " + shown(id));
}

/// Passes over comments; refuses everything else that is not an element.
bool is_element(Node node) {
  if (node.type() == pugi::node_element) return true;
  if (node.type() != pugi::node_comment) malformed("only elements and comments may stand here");
  const std::string_view comment = node.value();
  if (comment.find("--") != std::string_view::npos || comment.ends_with('-'))
    malformed("a comment cannot hold '--'");
  return false;
}

class XmlReader {
 public:
  explicit XmlReader(Assembler& out) : out_(out), certificate_(out.certificate) {}

  void record(Node node) {
    if (!node.first_child().empty()) malformed("a record has no content");
    const std::string_view name = node.name();
    if (name == "step") return step(node);
    if (name == "term") return term(node);
    if (name == "int" || name == "string") {
      const auto [id, value] = attributes<2>(node, {"id", "value"});
      check_id(id, out_.terms.size());
      if (name == "int")
        return out_.terms.push_back(certificate_.terms.make_decimal(text_of(value)));
      return out_.terms.push_back(certificate_.terms.make_string(bytes_of(value)));
    }
    if (name == "span") {
      const auto a = attributes<5>(node, {"step", "term", "source", "begin", "end"});
      return out_.add_span(number(a[0]), number(a[1]), number(a[2]), number(a[3]), number(a[4]));
    }
    if (name == "claim")
      return certificate_.claims.push_back(out_.step(number(attributes<1>(node, {"step"})[0])));
    if (name != "source") malformed("unknown element " + shown(name));
    const auto [file, hash, text] = attributes<3>(node, {"name", "sha256", "text"});
    certificate_.sources.push_back({bytes_of(file), bytes_of(hash), bytes_of(text)});
  }

 private:
  void term(Node node) {
    const auto [id, name, arguments] = attributes<3>(node, {"id", "con", "args"}, 2);
    check_id(id, out_.terms.size());
    auto [known, is_new] = constructors_.try_emplace(name);
    if (is_new) known->second = certificate_.calculus->constructor(name_of(name));
    terms_.clear();
    for_numbers(arguments, [&](std::uint64_t n) { terms_.push_back(out_.term(n)); });
    const std::size_t arity = certificate_.calculus->constructors[known->second].parameters.size();
    if (terms_.size() != arity)
      malformed(shown(name) + " takes " + std::to_string(arity) + " argument(s)");
    out_.terms.push_back(certificate_.terms.make(known->second, terms_));
  }

  void step(Node node) {
    const auto [id, name, premises, conclusion, witnesses] =
        attributes<5>(node, {"id", "rule", "premises", "conclusion", "witnesses"}, 2);
    check_id(id, certificate_.steps.size());
    auto [known, is_new] = rules_.try_emplace(name);
    if (is_new) known->second = certificate_.calculus->rule(name_of(name));
    premises_.clear();
    terms_.clear();
    for_numbers(premises, [&](std::uint64_t n) { premises_.push_back(out_.step(n)); });
    const auto add_term = [&](std::uint64_t n) { terms_.push_back(out_.term(n)); };
    for_numbers(conclusion, add_term);
    const std::size_t arity = terms_.size();
    for_numbers(witnesses, add_term);
    certificate_.steps.add(
        {known->second, premises_, TermSpan(terms_).first(arity), TermSpan(terms_).subspan(arity)});
  }

  Assembler& out_;
  Certificate& certificate_;
  std::unordered_map<std::string_view, ConstructorId> constructors_;
  std::unordered_map<std::string_view, RuleId> rules_;
  std::vector<TermId> terms_;
  std::vector<StepId> premises_;
};

Certificate read_document(const pugi::xml_document& document, const Text& text,
                          const RuleSource& rules, const Limits& limits, Node& at) {
  Node root;
  for (at = document.first_child(); !at.empty(); at = at.next_sibling()) {
    if (at == document.first_child() && at.type() == pugi::node_declaration) {
      if (!text.content.starts_with("<?xml")) malformed("a declaration stands at the very start");
    } else if (is_element(at)) {
      if (!root.empty() || std::strcmp(at.name(), "certificate") != 0)
        malformed("expected one root element, 'certificate'");
      root = at;
    }
  }
  if ((at = root).empty()) malformed("the file holds no certificate");
  const auto [format, calculus, version] = attributes<3>(root, {"format", "calculus", "version"});
  Assembler out(number(format), text_of(calculus), number(version), rules, limits);
  XmlReader reader(out);
  for (at = root.first_child(); !at.empty(); at = at.next_sibling()) {
    if (is_element(at)) reader.record(at);
  }
  return std::move(out.certificate);
}

}  // namespace

Certificate parse_xml(const std::string& name, std::string bytes, const RuleSource& rules,
                      const Limits& limits) {
  const Text text = decode_xml(name, std::move(bytes));
  pugi::xml_document document;
  constexpr unsigned keep_everything = pugi::parse_fragment | pugi::parse_declaration |
                                       pugi::parse_doctype | pugi::parse_pi | pugi::parse_comments |
                                       pugi::parse_cdata;
  const auto parsed = document.load_buffer(text.content.data(), text.content.size(),
                                           keep_everything, pugi::encoding_utf8);
  if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!parsed) {
    // pugixml takes a non-breaking space for a letter, and stumbles only later in the tag.
    const std::size_t space = text.content.find("\u00A0", text.content.rfind('<', parsed.offset));
    const std::size_t at = std::min<std::size_t>(space, parsed.offset);
    text.reject(at, std::string("this is not well-formed XML: ") + parsed.description() + ", at " +
                        text.describe(at));
  }
  Node at;
  try {
    Certificate certificate = read_document(document, text, rules, limits, at);
    check_tags(text);
    return certificate;
  } catch (Error& error) {
    const std::size_t offset = text.content.find_first_not_of(" \t\n", at.offset_debug());
    if (at.type() == pugi::node_pcdata)
      text.reject(offset, error.what() + (", not " + text.describe(offset)));
    if (!at.empty()) error.place = text.place(offset);
    throw;
  }
}

}  // namespace typecert
