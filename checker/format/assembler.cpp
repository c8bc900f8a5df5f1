#include "checker/format/assembler.hpp"

namespace typecert {

std::string tamed(std::string_view name) {
  std::string text;
  for (const char c : name.substr(0, 200)) text += c >= ' ' && c <= '~' ? c : '?';
  return text;
}

Assembler::Assembler(std::uint64_t format, const std::string& calculus, std::uint64_t version,
                     const RuleSource& rules, const Limits& limits)
    : certificate(rules(calculus, version), limits) {
  if (format != certificate_format)
    malformed("format " + std::to_string(format) + " is not known to this checker");
  const Calculus& given = *certificate.calculus;
  if (given.name == calculus && given.version == version) return;
  malformed("the certificate is for " + tamed(calculus) + " version " + std::to_string(version) +
            ", but the rules are " + given.name + " version " + std::to_string(given.version));
}

void Assembler::missing(const char* what, std::uint64_t number) {
  malformed("there is no " + std::string(what) + " " +
            std::to_string(static_cast<std::int64_t>(number)) + " before this record");
}

void Assembler::add_span(std::uint64_t step, std::uint64_t term, std::uint64_t source,
                         std::uint64_t begin, std::uint64_t end) {
  if (source >= certificate.sources.size()) missing("source", source);
  if (begin > end || end > certificate.sources[source].text.size())
    malformed("a span lies outside its source");
  certificate.spans.push_back({this->step(step), this->term(term), std::uint32_t(source),
                               std::uint32_t(begin), std::uint32_t(end)});
}

}  // namespace typecert
