// Reads the binary encoding.
#include "checker/format/assembler.hpp"
#include "checker/text/notation.hpp"

namespace typecert {
namespace {

struct Input {
  std::string_view bytes;
  std::size_t at = 0;

  std::uint64_t number() {
    return at < bytes.size() && (bytes[at] & 0x80) == 0 ? bytes[at++] & 0x7F : long_number();
  }
  [[gnu::noinline]] std::uint64_t long_number() {
    std::uint64_t value = 0;
    for (int shift = 0; shift < 35; shift += 7) {
      if (at == bytes.size()) malformed("the file is truncated");
      value |= static_cast<std::uint64_t>(bytes[at] & 0x7F) << shift;
      if ((bytes[at++] & 0x80) == 0) return value;
    }
    malformed("a number is longer than five bytes");
  }
  /// A sum below zero wraps to a number that no record has.
  std::uint64_t delta(std::uint64_t& previous) {
    const std::uint64_t n = number();
    return previous += n % 2 == 0 ? n / 2 : -((n + 1) / 2);
  }
  std::string_view string() {
    const std::uint64_t size = number();
    if (size > bytes.size() - at) malformed("the file is truncated");
    at += size;
    return bytes.substr(at - size, size);
  }
};

class BinaryReader {
 public:
  BinaryReader(Input& in, Assembler& out)
      : in_(in), out_(out), calculus_(*out.certificate.calculus) {}

  void read() {
    for (std::uint64_t tag = in_.number(); tag != index(Record::End); tag = in_.number()) {
      tag < index(Record::FirstNamed) ? fixed(static_cast<Record>(tag))
                                      : named(tag - index(Record::FirstNamed));
    }
    if (in_.at != in_.bytes.size()) malformed("there is data after the end of the certificate");
  }

 private:
  void fixed(Record record) {
    Certificate& certificate = out_.certificate;
    if (record == Record::Integer) return out_.add_integer(in_.string());
    if (record == Record::String)
      return out_.terms.push_back(certificate.terms.make_string(in_.string()));
    if (record == Record::Claim) return certificate.claims.push_back(out_.step(in_.number()));
    if (record == Record::Source) {
      return certificate.sources.push_back(
          {std::string(in_.string()), std::string(in_.string()), std::string(in_.string())});
    }
    if (record == Record::Span) {
      const std::array n = {in_.delta(span_[0]), in_.delta(span_[1]), in_.delta(span_[2]),
                            in_.number(), in_.number()};
      return out_.add_span(n[0], n[1], n[3], n[2], n[2] + n[4]);
    }
    const std::string_view name = in_.string();
    const auto found = calculus_.names.find(name);
    using Kind = Calculus::Name::Kind;
    if (found == calculus_.names.end() ||
        (found->second.kind != Kind::Rule && found->second.kind != Kind::Constructor)) {
      malformed(calculus_.name + " has no constructor or rule '" + escape(name.substr(0, 200)) +
                "'");
    }
    names_.push_back(found->second);
  }

  void named(std::uint64_t number) {
    if (number >= names_.size()) malformed("a record uses a name that has not been given");
    terms_.clear();
    if (names_[number].kind == Calculus::Name::Kind::Rule) return step(RuleId{names_[number].id});
    const ConstructorId id{names_[number].id};
    for (std::size_t i = calculus_.constructors[id].parameters.size(); i > 0; --i) {
      terms_.push_back(out_.term(out_.terms.size() - 1 - in_.number()));
    }
    out_.terms.push_back(out_.certificate.terms.make(id, terms_));
  }

  void step(RuleId id) {
    const Rule& rule = calculus_.rules[id];
    Steps& steps = out_.certificate.steps;
    premises_.resize(rule.premises.size());
    for (StepId& premise : premises_) premise = out_.step(steps.size() - 1 - in_.number());
    const std::size_t arity = rule.conclusion.arguments.size();
    std::vector<std::uint64_t>& previous = previous_[index(rule.conclusion.judgment)];
    if (previous.size() < arity + rule.witnesses) previous.resize(arity + rule.witnesses);
    for (std::size_t i = 0; i < arity + rule.witnesses; ++i)
      terms_.push_back(out_.term(in_.delta(previous[i])));
    steps.add({id, premises_, TermSpan(terms_).first(arity), TermSpan(terms_).subspan(arity)});
  }

  Input& in_;
  Assembler& out_;
  const Calculus& calculus_;
  std::vector<Calculus::Name> names_;
  std::vector<std::vector<std::uint64_t>> previous_{calculus_.judgments.size()};
  std::array<std::uint64_t, 3> span_ = {};
  std::vector<TermId> terms_;
  std::vector<StepId> premises_;
};

}  // namespace

Certificate parse_binary(std::string_view bytes, const ReadOptions& options) {
  if (!bytes.starts_with(binary_magic))
    malformed("the file is truncated, or its line ends were converted");
  Input in{bytes, binary_magic.size()};
  try {
    Assembler out{in.number(), std::string(in.string()), in.number(), options};
    BinaryReader(in, out).read();
    return std::move(out.certificate);
  } catch (const Error& error) {
    throw Error(error.status, "at byte " + std::to_string(in.at) + ": " + error.what());
  }
}

}  // namespace typecert
