#include "checker/format/binary.hpp"

namespace typecert {
namespace {

struct Input {
  std::string_view bytes;
  std::size_t at = 0;

  [[gnu::always_inline]] std::uint64_t number() {
    if (at < bytes.size() && (bytes[at] & 0x80) == 0) return bytes[at++] & 0x7F;
    std::uint64_t value = 0;
    for (int shift = 0; shift < 35; shift += 7) {
      if (at == bytes.size()) malformed("the file is truncated");
      value |= static_cast<std::uint64_t>(bytes[at] & 0x7F) << shift;
      if ((bytes[at++] & 0x80) == 0) return value;
    }
    malformed("a number is longer than five bytes");
  }
  /// An odd number stands for the complement of its half. A sum below zero wraps to a number that
  /// no record has.
  std::uint64_t delta(std::uint64_t& previous) {
    const std::uint64_t n = number();
    return previous += (n / 2) ^ -(n % 2);
  }
  std::string_view string() {
    const std::uint64_t size = number();
    if (size > bytes.size() - at) malformed("the file is truncated");
    at += size;
    return bytes.substr(at - size, size);
  }
};

struct BinaryReader {
  Input& in;
  Assembler& out;
  const Calculus& calculus = *out.certificate.calculus;
  std::vector<Calculus::Name> names = {};
  /// What the deltas start from: for the terms of each judgment, and for spans.
  std::vector<std::vector<std::uint64_t>> last_terms{calculus.judgments.size()};
  std::array<std::uint64_t, 3> last_span = {};
  Array<TermId> terms = {};
  Array<StepId> premises = {};

  void read() {
    for (std::uint64_t tag = in.number(); tag != index(Record::End); tag = in.number()) {
      tag < index(Record::FirstNamed) ? fixed(static_cast<Record>(tag))
                                      : named(tag - index(Record::FirstNamed));
    }
    if (in.at != in.bytes.size()) malformed("there is data after the end of the certificate");
  }

  void fixed(Record record) {
    Certificate& certificate = out.certificate;
    if (record == Record::Integer)
      return out.terms.push_back(certificate.terms.make_decimal(in.string()));
    if (record == Record::String)
      return out.terms.push_back(certificate.terms.make_string(in.string()));
    if (record == Record::Claim) return certificate.claims.push_back(out.step(in.number()));
    if (record == Record::Source) {
      return certificate.sources.push_back(
          {std::string(in.string()), std::string(in.string()), std::string(in.string())});
    }
    if (record == Record::Span) {
      const std::array n = {in.delta(last_span[0]), in.delta(last_span[1]), in.delta(last_span[2]),
                            in.number(), in.number()};
      return out.add_span(n[0], n[1], n[3], n[2], n[2] + n[4]);
    }
    const std::string_view name = in.string();
    const auto found = calculus.names.find(name);
    using Kind = Calculus::Name::Kind;
    if (found == calculus.names.end() ||
        (found->second.kind != Kind::Rule && found->second.kind != Kind::Constructor)) {
      malformed(calculus.name + " has no constructor or rule '" + tamed(name) + "'");
    }
    names.push_back(found->second);
  }

  void named(std::uint64_t number) {
    if (number >= names.size()) malformed("a record uses a name that has not been given");
    if (names[number].kind == Calculus::Name::Kind::Rule) return step(RuleId{names[number].id});
    const ConstructorId id{names[number].id};
    terms.resize(calculus.constructors[id].parameters.size());
    for (TermId& argument : terms) argument = out.term(out.terms.size() - 1 - in.number());
    out.terms.push_back(out.certificate.terms.make(id, terms));
  }

  void step(RuleId id) {
    const Rule& rule = calculus.rules[id];
    Steps& steps = out.certificate.steps;
    premises.resize(rule.premises.size());
    for (StepId& premise : premises) premise = out.step(steps.size() - 1 - in.number());
    const std::size_t arity = rule.conclusion.arguments.size();
    std::vector<std::uint64_t>& previous = last_terms[index(rule.conclusion.judgment)];
    terms.resize(arity + rule.witnesses);
    if (previous.size() < terms.size()) previous.resize(terms.size());
    for (std::size_t i = 0; i < terms.size(); ++i) terms[i] = out.term(in.delta(previous[i]));
    steps.add({id, premises, terms.first(arity), terms.subspan(arity)});
  }
};

}  // namespace

Certificate parse_binary(std::string_view bytes, const RuleSource& rules, const Limits& limits) {
  if (!bytes.starts_with(binary_magic))
    malformed("the file is truncated, or its line ends were converted");
  Input in{bytes, binary_magic.size()};
  try {
    Assembler out{in.number(), std::string(in.string()), in.number(), rules, limits};
    BinaryReader{in, out}.read();
    return std::move(out.certificate);
  } catch (const Error& error) {
    throw Error(error.status, "at byte " + std::to_string(in.at) + ": " + error.what());
  }
}

}  // namespace typecert
