#include "checker/format/assembler.hpp"
#include "checker/rules/loader.hpp"
#include "checker/text/notation.hpp"

namespace typecert {
namespace {

std::shared_ptr<const Calculus> rules_for(std::uint64_t format, const std::string& name,
                                          std::uint64_t version, const ReadOptions& options) {
  if (format != certificate_format)
    malformed("format " + std::to_string(format) + " is not known to this checker");
  auto rules = options.rules ? options.rules : builtin_calculus(name, version);
  if (rules->name == name && rules->version == version) return rules;
  malformed("the certificate is for " + escape(name) + " version " + std::to_string(version) +
            ", but the rules are " + rules->name + " version " + std::to_string(rules->version));
}

}  // namespace

Assembler::Assembler(std::uint64_t format, const std::string& calculus, std::uint64_t version,
                     const ReadOptions& options)
    : certificate(rules_for(format, calculus, version, options), options.limits) {}

void Assembler::missing(const std::string& what, std::uint64_t number) {
  malformed("there is no " + what + " " + std::to_string(static_cast<std::int64_t>(number)) +
            " before this record");
}

void Assembler::add_integer(std::string_view decimal) {
  const std::string_view digits = decimal.substr(decimal.starts_with('-') ? 1 : 0);
  if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos) {
    malformed("an integer must be decimal digits after an optional '-'");
  }
  // Each digit after the first adds more than three bits, so a huge one is refused unread.
  const std::uint64_t limit = certificate.terms.limits.integer_bits;
  if (digits.size() - 1 > limit / 3 && digits[0] != '0') exceed("integer-bits", limit);
  terms.push_back(certificate.terms.make_integer(mpz_class(std::string(decimal), 10)));
}

void Assembler::add_span(std::uint64_t step, std::uint64_t term, std::uint64_t source,
                         std::uint64_t begin, std::uint64_t end) {
  if (source >= certificate.sources.size()) missing("source", source);
  if (begin > end || end > certificate.sources[source].text.size())
    malformed("a span lies outside its source");
  certificate.spans.push_back({this->step(step), this->term(term),
                               static_cast<std::uint32_t>(source),
                               static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)});
}

Certificate parse_certificate(const std::string& name, std::string bytes,
                              const ReadOptions& options) {
  try {
    if (bytes.empty()) malformed("the file is empty");
    if (bytes.starts_with(binary_magic.substr(0, 6))) return parse_binary(bytes, options);
    return parse_xml(name, std::move(bytes), options);
  } catch (Error& error) {
    if (error.place.file.empty()) error.place.file = name;
    throw;
  }
}

Certificate read_certificate(const std::string& path, const ReadOptions& options) {
  return parse_certificate(path, read_bytes(path, options.limits), options);
}

}  // namespace typecert
