#include "checker/kernel/terms.hpp"

#include <algorithm>
#include <cstring>

namespace typecert {
namespace {

constexpr std::size_t words_for(std::size_t bytes) { return (bytes + 3) / 4; }

}  // namespace

Terms::Terms() : slots_(1 << 10) {
  make(ConstructorId::False, {});
  make(ConstructorId::True, {});
}

TermId Terms::make(ConstructorId constructor, TermSpan arguments) {
  const auto header = static_cast<TermId>(index(constructor) | arguments.size() << 16);
  std::uint32_t newest = 0;
  for (const TermId term : arguments) newest = std::max(newest, is_small(term) ? 0 : index(term));
  if (newest == 0) return intern(header, arguments);
  const TermId first = words_[newest - 1];
  if (first != TermId::None)
    return holds(first, header, arguments) ? first : intern(header, arguments);
  const TermId term = append(header, arguments);
  return words_[newest - 1] = term;
}

TermId Terms::make_string(std::string_view bytes) {
  return intern_bytes(ConstructorId::String, bytes);
}

TermId Terms::make_integer(const mpz_class& value) {
  if (mpz_sizeinbase(value.get_mpz_t(), 2) > limits.integer_bits) {
    exceed("integer-bits", limits.integer_bits);
  }
  if (value >= -small_bias && value < small_bias) return tag(value.get_si());
  return intern_bytes(ConstructorId::Integer, value.get_str(16));
}

std::string_view Terms::string(TermId term) const {
  return {reinterpret_cast<const char*>(words_.data() + index(term) + 2), index(argument(term, 0))};
}

mpz_class Terms::integer(TermId term) const {
  return is_small(term) ? mpz_class(small(term)) : mpz_class(std::string(string(term)), 16);
}

TermId Terms::next(TermId term) const {
  const std::size_t body = head(term) >= ConstructorId::Integer ? 1 + words_for(string(term).size())
                                                                : arguments(term).size();
  return static_cast<TermId>(index(term) + 2 + body);
}

TermId Terms::intern_bytes(ConstructorId kind, std::string_view bytes) {
  if (bytes.size() > max_bytes()) exceed("term-bytes", max_bytes());
  std::vector<TermId> body(1 + words_for(bytes.size()), TermId::None);
  body[0] = static_cast<TermId>(bytes.size());
  if (!bytes.empty()) std::memcpy(&body[1], bytes.data(), bytes.size());
  return intern(TermId{index(kind)}, body);
}

/// Nodes of different lengths differ in the header or, for bytes, in the first word after it.
inline bool Terms::holds(TermId term, TermId header, TermSpan body) const {
  const TermId* node = &words_[index(term)];
  return *node == header && std::mismatch(body.begin(), body.end(), node + 1).first == body.end();
}

inline TermId Terms::append(TermId header, TermSpan body) {
  if ((words_.size() + 2 + body.size()) * 4 > max_bytes()) exceed("term-bytes", max_bytes());
  words_.push_back(TermId::None);
  const auto term = static_cast<TermId>(words_.size());
  words_.push_back(header);
  for (const TermId word : body) words_.push_back(word);
  return term;
}

TermId Terms::intern(TermId header, TermSpan body) {
  const auto hash = static_cast<std::uint32_t>(hash_terms(index(header), body));
  std::size_t at = hash & (slots_.size() - 1);
  for (; slots_[at].term != TermId::None; at = (at + 1) & (slots_.size() - 1)) {
    if (slots_[at].hash == hash && holds(slots_[at].term, header, body)) return slots_[at].term;
  }
  const TermId term = append(header, body);
  slots_[at] = {hash, term};
  if (++count_ * 10 > slots_.size() * 7) grow();
  return term;
}

void Terms::grow() {
  std::vector<Slot> larger(slots_.size() * 2);
  for (const Slot& slot : slots_) {
    if (slot.term == TermId::None) continue;
    std::size_t at = slot.hash & (larger.size() - 1);
    while (larger[at].term != TermId::None) at = (at + 1) & (larger.size() - 1);
    larger[at] = slot;
  }
  slots_ = std::move(larger);
}

}  // namespace typecert
