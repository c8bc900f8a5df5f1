// The XML is streamed rather than built as a tree, which would take five times its size in memory.
#include <charconv>

#include "checker/format/reader.hpp"
#include "src/writers/records.hpp"
#include "src/writers/writer.hpp"

namespace typecert {
namespace {

class XmlSink {
 public:
  XmlSink(const Calculus& calculus, std::ostream& out) : calculus_(calculus), out_(out) {
    out_.put("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<certificate");
    number(" format=\"", certificate_format);
    text(" calculus=\"", calculus.name);
    number(" version=\"", calculus.version);
    out_.put(">\n");
  }

  void source(const SourceLabel& source) {
    bytes("<source name=\"", source.name);
    bytes(" sha256=\"", source.sha256);
    bytes(" text=\"", source.text);
    close();
  }
  void integer(std::uint32_t id, const std::string& decimal) {
    number("<int id=\"", id);
    text(" value=\"", decimal);
    close();
  }
  void string(std::uint32_t id, std::string_view value) {
    number("<string id=\"", id);
    bytes(" value=\"", value);
    close();
  }
  void term(std::uint32_t id, ConstructorId constructor, Numbers arguments) {
    number("<term id=\"", id);
    text(" con=\"", calculus_.constructors[constructor].name);
    list(" args=\"", arguments);
    close();
  }
  void step(std::uint32_t id, const Step& step, Numbers terms) {
    number("<step id=\"", id);
    text(" rule=\"", calculus_.rules[step.rule].name);
    list(" premises=\"", step.premises);
    list(" conclusion=\"", terms.first(step.conclusion.size()));
    list(" witnesses=\"", terms.subspan(step.conclusion.size()));
    close();
  }
  void span(const SpanLabel& span, std::uint32_t term) {
    number("<span step=\"", index(span.step));
    number(" term=\"", term);
    number(" source=\"", span.source);
    number(" begin=\"", span.begin);
    number(" end=\"", span.end);
    close();
  }
  void claim(std::uint32_t step) {
    number("<claim step=\"", step);
    close();
  }
  void finish() {
    out_.put("</certificate>\n");
    out_.flush();
  }

 private:
  void close() { out_.put("/>\n"); }

  /// Each of these writes one attribute; `start` runs up to its opening quote.
  template <class Id>
  void list(std::string_view start, std::span<const Id> numbers) {
    if (numbers.empty()) return;
    char* at = std::ranges::copy(start, out_.reserve(start.size() + 11 * numbers.size())).out;
    for (const Id n : numbers) {
      at = std::to_chars(at, at + 10, index(n)).ptr;
      *at++ = ' ';
    }
    at[-1] = '"';
    out_.commit(at);
  }
  void number(std::string_view start, std::uint64_t value) {
    const auto n = static_cast<std::uint32_t>(value);
    list(start, Numbers(&n, 1));
  }
  void text(std::string_view start, std::string_view plain) {
    out_.put(start);
    out_.put(plain);
    out_.put("\"");
  }
  void bytes(std::string_view start, std::string_view value) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    std::string escaped;
    for (const char c : value) {
      if (c == '<' || c == '>' || c == '&' || c == '"') {
        escaped += c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : "&quot;";
      } else if (c < ' ' || c > '~' || c == '\\') {
        escaped += {'\\', 'x', digits[c >> 4 & 15], digits[c & 15]};
      } else {
        escaped += c;
      }
    }
    text(start, escaped);
  }

  const Calculus& calculus_;
  OutputBuffer out_;
};

}  // namespace

void write_xml(const Certificate& certificate, std::ostream& out) {
  XmlSink sink(*certificate.calculus, out);
  RecordLister(certificate, sink).list();
  sink.finish();
}

}  // namespace typecert
