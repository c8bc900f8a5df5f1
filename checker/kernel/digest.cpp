#include "checker/kernel/digest.hpp"

// OpenSSL's newer interface loads its configuration first, which takes longer than a small check.
#define OPENSSL_SUPPRESS_DEPRECATED
#include <openssl/sha.h>

#include <algorithm>

#include "checker/kernel/certificate.hpp"

namespace typecert {
namespace {

using Digest = std::array<char, SHA256_DIGEST_LENGTH>;

Digest digest(std::string_view bytes) {
  Digest result{};
  SHA256_CTX state;
  SHA256_Init(&state);
  SHA256_Update(&state, bytes.data(), bytes.size());
  SHA256_Final(reinterpret_cast<unsigned char*>(result.data()), &state);
  return result;
}

/// The claims' terms and all their parts, but for small integers. Parts come first.
std::vector<TermId> claimed_terms(const Certificate& certificate) {
  std::vector<bool> seen(certificate.terms.size());
  std::vector<TermId> found;
  const auto add = [&](TermSpan terms) {
    for (const TermId term : terms) {
      if (Terms::is_small(term) || seen[index(term)]) continue;
      seen[index(term)] = true;
      found.push_back(term);
    }
  };
  for (const StepId claim : certificate.claims) add(certificate.steps[claim].conclusion);
  for (std::size_t done = 0; done < found.size();) add(certificate.terms.arguments(found[done++]));
  std::ranges::sort(found);
  return found;
}

}  // namespace

std::string sha256(std::string_view bytes) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string text;
  for (const char byte : digest(bytes)) text += {digits[byte >> 4 & 15], digits[byte & 15]};
  return text;
}

std::vector<std::string> claim_hashes(const Certificate& certificate) {
  const Calculus& calculus = *certificate.calculus;
  const Terms& terms = certificate.terms;
  const std::vector<TermId> parts = claimed_terms(certificate);
  std::vector<Digest> digests;  // Of the parts, so that a term costs its shared size.
  std::string bytes;
  const auto spell = [&](const std::string& name, TermSpan arguments) -> std::string_view {
    bytes.assign(name).push_back(0);
    for (const TermId term : arguments) {
      const Digest part = Terms::is_small(term)
                              ? digest("#" + terms.integer(term).get_str(16))
                              : digests[std::ranges::lower_bound(parts, term) - parts.begin()];
      bytes.append(part.data(), part.size());
    }
    return bytes;
  };
  for (const TermId term : parts) {
    const ConstructorId head = terms.head(term);
    const char mark = head == ConstructorId::String ? '"' : '#';
    digests.push_back(head >= ConstructorId::Integer
                          ? digest(mark + std::string(terms.string(term)))
                          : digest(spell(calculus.constructors[head].name, terms.arguments(term))));
  }
  std::vector<std::string> hashes;
  for (const StepId claim : certificate.claims) {
    const Step step = certificate.steps[claim];
    const JudgmentId judgment = calculus.rules[step.rule].conclusion.judgment;
    hashes.push_back(sha256(spell(calculus.judgments[judgment].name, step.conclusion)));
  }
  return hashes;
}

}  // namespace typecert
