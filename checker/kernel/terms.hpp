// First-order terms, hash-consed in one arena: equal terms have equal ids.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "checker/kernel/error.hpp"

namespace typecert {

/// A position in the arena or, with the top bit set, a 31-bit integer. Arguments come first in
/// the arena, so every walk over a term ends.
enum class TermId : std::uint32_t { None = 0, False = 1, True = 3 };
enum class ConstructorId : std::uint32_t { False, True, Integer = 0xFFFE, String = 0xFFFF };
using TermSpan = std::span<const TermId>;

template <class Id>
constexpr std::uint32_t index(Id id) {
  return static_cast<std::uint32_t>(id);
}

constexpr TermId truth(bool value) { return value ? TermId::True : TermId::False; }

inline std::uint64_t hash_terms(std::uint64_t seed, TermSpan terms) {
  constexpr std::uint64_t golden = 0x9E3779B97F4A7C15;
  std::uint64_t hash = (seed + 1) * golden;
  for (const TermId term : terms) hash = (hash ^ (hash >> 32) ^ index(term)) * golden;
  return hash >> 32;
}

/// Spans and views into the arena last until the next term is made.
class Terms {
 public:
  Terms();

  /// `arguments` must not point into the arena.
  TermId make(ConstructorId constructor, TermSpan arguments);
  TermId make_string(std::string_view bytes);
  TermId make_integer(const mpz_class& value);
  TermId make_integer(std::int64_t value) {
    return value >= -small_bias && value < small_bias ? tag(value) : make_integer(mpz_class(value));
  }

  static bool is_small(TermId term) { return (index(term) & small_tag) != 0; }
  static std::int64_t small(TermId term) { return (index(term) ^ small_tag) - small_bias; }

  [[nodiscard]] ConstructorId head(TermId term) const {
    if (is_small(term)) return ConstructorId::Integer;
    return ConstructorId{index(words_[index(term)]) & 0xFFFF};
  }
  /// Empty for integers and strings.
  [[nodiscard]] TermSpan arguments(TermId term) const {
    if (is_small(term)) return {};
    return TermSpan(words_).subspan(index(term) + 1, index(words_[index(term)]) >> 16);
  }
  [[nodiscard]] TermId argument(TermId term, std::size_t n) const {
    return words_[index(term) + 1 + n];
  }
  [[nodiscard]] std::string_view string(TermId term) const;
  [[nodiscard]] mpz_class integer(TermId term) const;

  /// The ids in the arena run from `TermId::False`, by `next`, to just below `size()`.
  [[nodiscard]] TermId next(TermId term) const;
  [[nodiscard]] std::size_t size() const { return words_.size(); }

  Limits limits;

 private:
  static constexpr std::uint32_t small_tag = 1U << 31;
  static constexpr std::int64_t small_bias = 1 << 30;

  struct Slot {
    std::uint32_t hash = 0;
    TermId term = TermId::None;
  };

  static TermId tag(std::int64_t value) {
    return static_cast<TermId>(small_tag | (value + small_bias));
  }
  /// Beyond this, positions and lengths would not fit their 32 bits.
  [[nodiscard]] std::uint64_t max_bytes() const {
    return std::min(limits.term_bytes, 0xFFFFFFFFUL);
  }
  [[nodiscard]] bool holds(TermId term, TermId header, TermSpan body) const;
  TermId append(TermId header, TermSpan body);
  TermId intern(TermId header, TermSpan body);
  TermId intern_bytes(ConstructorId kind, std::string_view bytes);
  void grow();

  /// A node is a header (constructor, arity << 16) and its arguments. A string or large integer
  /// is a header, a length and its bytes (hexadecimal digits for an integer).
  ///
  /// The word before a node holds the first term to have it as its newest argument. Most terms are
  /// found there, near what was last touched; only the others go in the hash table `slots_`.
  std::vector<TermId> words_;
  std::vector<Slot> slots_;
  std::size_t count_ = 0;
};

}  // namespace typecert
