#include <array>

#include "checker/format/reader.hpp"
#include "src/writers/records.hpp"
#include "src/writers/writer.hpp"

namespace typecert {
namespace {

class BinarySink {
 public:
  BinarySink(const Calculus& calculus, std::ostream& out) : calculus_(calculus), out_(out) {
    out_.put(binary_magic);
    number(certificate_format);
    bytes(calculus.name);
    number(calculus.version);
  }

  void source(const SourceLabel& source) {
    number(index(Record::Source));
    for (const std::string* part : {&source.name, &source.sha256, &source.text}) bytes(*part);
  }
  void integer(std::uint32_t /*id*/, const std::string& decimal) {
    number(index(Record::Integer));
    bytes(decimal);
  }
  void string(std::uint32_t /*id*/, std::string_view value) {
    number(index(Record::String));
    bytes(value);
  }
  void term(std::uint32_t id, ConstructorId constructor, Numbers arguments) {
    named(constructor_tags_[index(constructor)], calculus_.constructors[constructor].name);
    for (const std::uint32_t argument : arguments) number(id - 1 - argument);
  }
  void step(std::uint32_t id, const Step& step, Numbers terms) {
    const Rule& rule = calculus_.rules[step.rule];
    if (step.premises.size() != rule.premises.size() || step.witnesses.size() != rule.witnesses ||
        step.conclusion.size() != rule.conclusion.arguments.size() ||
        std::ranges::any_of(step.premises, [&](StepId premise) { return index(premise) >= id; })) {
      throw Error(Status::Rejected,
                  "step " + std::to_string(id) + " does not have the shape of rule " + rule.name);
    }
    named(rule_tags_[index(step.rule)], rule.name);
    for (const StepId premise : step.premises) number(id - 1 - index(premise));
    std::vector<std::uint32_t>& previous = previous_[index(rule.conclusion.judgment)];
    if (previous.size() < terms.size()) previous.resize(terms.size());
    for (std::size_t i = 0; i < terms.size(); ++i) delta(previous[i], terms[i]);
  }
  void span(const SpanLabel& span, std::uint32_t term) {
    number(index(Record::Span));
    delta(span_[0], index(span.step));
    delta(span_[1], term);
    delta(span_[2], span.begin);
    number(span.source);
    number(span.end - span.begin);
  }
  void claim(std::uint32_t step) {
    number(index(Record::Claim));
    number(step);
  }
  void finish() {
    number(index(Record::End));
    out_.flush();
  }

 private:
  void number(std::uint64_t value) {
    char* at = out_.reserve(10);
    for (; value >= 0x80; value >>= 7) *at++ = static_cast<char>(value | 0x80);
    *at++ = static_cast<char>(value);
    out_.commit(at);
  }
  void delta(std::uint32_t& previous, std::uint32_t value) {
    number(value >= previous ? 2 * std::uint64_t{value - previous}
                             : 2 * std::uint64_t{previous - value} - 1);
    previous = value;
  }
  void bytes(std::string_view value) {
    number(value.size());
    out_.put(value);
  }
  /// Starts a term or a step, giving its name first if this is the name's first use.
  void named(std::uint32_t& tag, const std::string& name) {
    if (tag == 0) {
      number(index(Record::Name));
      bytes(name);
      tag = next_tag_++;
    }
    number(tag);
  }

  const Calculus& calculus_;
  OutputBuffer out_;
  std::vector<std::uint32_t> constructor_tags_ =
      std::vector<std::uint32_t>(calculus_.constructors.size());
  std::vector<std::uint32_t> rule_tags_ = std::vector<std::uint32_t>(calculus_.rules.size());
  std::uint32_t next_tag_ = index(Record::FirstNamed);
  std::vector<std::vector<std::uint32_t>> previous_{calculus_.judgments.size()};
  std::array<std::uint32_t, 3> span_ = {};
};

}  // namespace

void write_binary(const Certificate& certificate, std::ostream& out) {
  BinarySink sink(*certificate.calculus, out);
  RecordLister(certificate, sink).list();
  sink.finish();
}

}  // namespace typecert
