// First-order terms, hash-consed in one arena: equal terms have equal ids.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <string_view>
#include <vector>

#include "checker/kernel/array.hpp"
#include "checker/kernel/error.hpp"

namespace typecert {

/// A position in the arena or, with the top bit set, a 31-bit integer. Arguments come first in
/// the arena, so every walk over a term ends.
enum class TermId : std::uint32_t { None = 0, False = 2, True = 5 };
enum class ConstructorId : std::uint32_t { False, True, Integer = 0xFFFE, String = 0xFFFF };
using TermSpan = std::span<const TermId>;

template <class Id>
constexpr std::uint32_t index(Id id) {
  return static_cast<std::uint32_t>(id);
}

constexpr TermId truth(bool value) { return value ? TermId::True : TermId::False; }

inline std::uint64_t hash_terms(std::uint64_t seed, TermSpan terms) {
  constexpr std::uint64_t golden = 0x9E3779B97F4A7C15;
  std::uint64_t hash = seed * golden;
  for (const TermId term : terms) hash = (hash ^ (hash >> 32) ^ index(term)) * golden;
  return (hash ^ (hash >> 32)) * golden >> 32;
}

/// Differs from run to run, so that no file can be made to crowd a hash table.
std::uint64_t random_seed();

/// An arena of nodes, with a hash table to find them by. A node is a header word and a body, and
/// is named by the header's position, which owes nothing to the hash. The header, or else the
/// body's first word, must determine the body's length.
class Nodes {
 public:
  /// `TermId::None` if the table does not have it.
  TermId find(TermId header, TermSpan body) { return slot(header, body).node; }
  /// Finds the node or adds it, to the arena and to the table.
  TermId intern(TermId header, TermSpan body, const Limits& limits);
  /// Adds the node to the arena alone.
  TermId append(TermId header, TermSpan body, const Limits& limits);
  [[nodiscard]] bool holds(TermId node, TermId header, TermSpan body) const;
  /// The two words before each node are for the arena's owner to use. They start as `TermId::None`.
  TermId& note(TermId node, int which = 0) { return words[index(node) - 1 - which]; }

  Array<TermId> words;

 private:
  struct Slot {
    std::uint32_t hash = 0;
    TermId node = TermId::None;
  };

  /// The slot that has the node, or the free one where it belongs.
  Slot& slot(TermId header, TermSpan body);

  std::vector<Slot> slots_ = std::vector<Slot>(1 << 10);
  std::size_t count_ = 0, appended_ = 0;  ///< Of the nodes in the table, and in the arena.
  std::uint64_t seed_ = random_seed();
};

/// Spans and views into the arena last until the next term is made.
class Terms {
 public:
  Terms();

  /// `arguments` must not point into the arena.
  TermId make(ConstructorId constructor, TermSpan arguments);
  TermId make_string(std::string_view bytes) { return make_bytes(ConstructorId::String, bytes); }
  TermId make_integer(const mpz_class& value);
  TermId make_integer(std::int64_t value) {
    if (value < -small_bias || value >= small_bias) return make_integer(mpz_class(value));
    return static_cast<TermId>(small_tag | (value + small_bias));
  }
  /// From decimal digits after an optional '-'. Throws a rejection if it is anything else.
  TermId make_decimal(std::string_view text);

  static bool is_small(TermId term) { return (index(term) & small_tag) != 0; }
  static std::int64_t small(TermId term) { return (index(term) ^ small_tag) - small_bias; }

  [[nodiscard]] ConstructorId head(TermId term) const {
    if (is_small(term)) return ConstructorId::Integer;
    return ConstructorId{index(nodes_.words[index(term)]) & 0xFFFF};
  }
  /// Empty for integers and strings.
  [[nodiscard]] TermSpan arguments(TermId term) const {
    if (is_small(term)) return {};
    return nodes_.words.subspan(index(term) + 1, index(nodes_.words[index(term)]) >> 16);
  }
  [[nodiscard]] TermId argument(TermId term, std::size_t n) const {
    return nodes_.words[index(term) + 1 + n];
  }
  /// The bytes of a string, or the hexadecimal form of an integer that is not small.
  [[nodiscard]] std::string_view string(TermId term) const;
  [[nodiscard]] mpz_class integer(TermId term) const;

  /// The ids in the arena run from `TermId::False`, by `next`, to just below `size()`.
  [[nodiscard]] TermId next(TermId term) const;
  [[nodiscard]] std::size_t size() const { return nodes_.words.size(); }

  Limits limits;

 private:
  static constexpr std::uint32_t small_tag = 1U << 31;
  static constexpr std::int64_t small_bias = 1 << 30;

  TermId make_bytes(ConstructorId kind, std::string_view bytes);

  /// A header is (constructor, arity << 16), and the body holds the arguments. The body of a
  /// string or a large integer is a length and bytes.
  Nodes nodes_;
};

}  // namespace typecert
