#include "checker/kernel/terms.hpp"

#include <sys/auxv.h>

#include <algorithm>
#include <cstring>

namespace typecert {
namespace {

constexpr std::size_t words_for(std::size_t bytes) { return (bytes + 3) / 4; }

}  // namespace

/// Linux gives each process 16 random bytes.
std::uint64_t random_seed() {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): the address comes as a number.
  return std::hash<std::string_view>()({reinterpret_cast<const char*>(getauxval(AT_RANDOM)), 16});
}

bool Nodes::holds(TermId node, TermId header, TermSpan body) const {
  const TermId* word = &words[index(node)];
  return *word == header && std::mismatch(body.begin(), body.end(), word + 1).first == body.end();
}

Nodes::Slot& Nodes::slot(TermId header, TermSpan body) {
  const auto hash = static_cast<std::uint32_t>(hash_terms(seed_ ^ index(header), body));
  for (std::size_t at = hash;; ++at) {
    Slot& slot = slots_[at & (slots_.size() - 1)];
    if (slot.node == TermId::None) return slot = {hash};
    if (slot.hash == hash && holds(slot.node, header, body)) return slot;
  }
}

inline TermId Nodes::append(TermId header, TermSpan body, const Limits& limits) {
  // Beyond 2^32 bytes, positions and lengths would not fit their words. The limit counts only
  // one of a node's notes.
  const std::uint64_t most = std::min(limits.term_bytes, 0xFFFFFFFFUL);
  if ((words.size() - appended_ + 2 + body.size()) * 4 > most) exceed("term-bytes", most);
  ++appended_;
  const auto node = static_cast<TermId>(words.size() + 2);
  words.append({{TermId::None, TermId::None, header}});
  words.append(body);
  return node;
}

TermId Nodes::intern(TermId header, TermSpan body, const Limits& limits) {
  Slot& found = slot(header, body);
  if (found.node != TermId::None) return found.node;
  const TermId node = found.node = append(header, body, limits);
  if (++count_ * 10 <= slots_.size() * 7) return node;
  for (const Slot& old : std::exchange(slots_, std::vector<Slot>(slots_.size() * 2))) {
    if (old.node == TermId::None) continue;
    std::size_t at = old.hash;
    while (slots_[at & (slots_.size() - 1)].node != TermId::None) ++at;
    slots_[at & (slots_.size() - 1)] = old;
  }
  return node;
}

Terms::Terms() {
  make(ConstructorId::False, {});
  make(ConstructorId::True, {});
}

/// The first few terms that have one newest argument are in a list, which starts at that argument's
/// first note and runs through their second. So most terms are found or put near what was last
/// touched, and only the others go in the hash table.
TermId Terms::make(ConstructorId constructor, TermSpan arguments) {
  const auto header = static_cast<TermId>(index(constructor) | arguments.size() << 16);
  TermId node = TermId::None;
  for (const TermId term : arguments) node = is_small(term) ? node : std::max(node, term);
  for (int n = 0; node != TermId::None && n < 4; ++n) {
    const TermId next = nodes_.note(node, std::min(n, 1));
    if (next == TermId::None) {
      const TermId term = nodes_.append(header, arguments, limits);
      return nodes_.note(node, std::min(n, 1)) = term;
    }
    if (nodes_.holds(node = next, header, arguments)) return node;
  }
  return nodes_.intern(header, arguments, limits);
}

TermId Terms::make_bytes(ConstructorId kind, std::string_view bytes) {
  std::vector<TermId> body(1 + words_for(bytes.size()), TermId::None);
  body[0] = static_cast<TermId>(std::min(bytes.size(), 0xFFFFFFFFUL));
  if (!bytes.empty()) std::memcpy(&body[1], bytes.data(), bytes.size());
  return nodes_.intern(TermId{index(kind)}, body, limits);
}

TermId Terms::make_integer(const mpz_class& value) {
  if (mpz_sizeinbase(value.get_mpz_t(), 2) > limits.integer_bits)
    exceed("integer-bits", limits.integer_bits);
  if (value >= -small_bias && value < small_bias) return make_integer(value.get_si());
  return make_bytes(ConstructorId::Integer, value.get_str(16));
}

TermId Terms::make_decimal(std::string_view text) {
  std::string_view digits = text.substr(text.starts_with('-') ? 1 : 0);
  if (digits.empty() || std::ranges::any_of(digits, [](char c) { return c < '0' || c > '9'; }))
    malformed("an integer must be decimal digits after an optional '-'");
  while (digits.size() > 1 && digits[0] == '0') digits.remove_prefix(1);
  // Each digit after the first adds more than three bits, so a huge one is refused unread.
  if (digits.size() - 1 > limits.integer_bits / 3) exceed("integer-bits", limits.integer_bits);
  return make_integer(mpz_class(std::string(text), 10));
}

std::string_view Terms::string(TermId term) const {
  const TermId* bytes = nodes_.words.data() + index(term) + 2;
  return {reinterpret_cast<const char*>(bytes), index(argument(term, 0))};
}

mpz_class Terms::integer(TermId term) const {
  return is_small(term) ? mpz_class(small(term)) : mpz_class(std::string(string(term)), 16);
}

TermId Terms::next(TermId term) const {
  const std::size_t body = head(term) >= ConstructorId::Integer ? 1 + words_for(string(term).size())
                                                                : arguments(term).size();
  return static_cast<TermId>(index(term) + 3 + body);
}

}  // namespace typecert
