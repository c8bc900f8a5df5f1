#include "exporters/coq/compression.hpp"

#include <algorithm>

namespace typecert::coq {
namespace {

/// A rarer pair saves hardly more than its entry in the dictionary costs.
constexpr std::uint32_t least_uses = 4;

/// Each round replaces many pairs in one pass, so that there are few rounds.
class Compressor {
 public:
  Compressor(Symbols text, std::size_t basic, std::size_t alphabet)
      : text_(std::move(text)), next_(basic), alphabet_(alphabet), by_pair_(alphabet * alphabet) {}

  Compressed run() && {
    while (next_ < alphabet_) {
      const std::vector<Pair> chosen = choose(frequent_pairs());
      if (chosen.empty()) break;
      replace(chosen);
    }
    return {std::move(dictionary_), std::move(text_)};
  }

 private:
  struct Pair {
    std::uint16_t first, second;
    std::uint32_t uses = 0;
  };

  /// A count, or a new symbol. It is 0 between passes.
  std::uint32_t& cell(const Pair& pair) { return by_pair_[pair.first * alphabet_ + pair.second]; }
  [[nodiscard]] Pair pair_at(std::size_t i) const { return {text_[i], text_[i + 1]}; }

  /// The most frequent first.
  std::vector<Pair> frequent_pairs() {
    std::vector<Pair> pairs;
    for (std::size_t i = 0; i + 1 < text_.size(); ++i) {
      if (cell(pair_at(i))++ == 0) pairs.push_back(pair_at(i));
    }
    for (Pair& pair : pairs) std::swap(pair.uses, cell(pair));
    std::erase_if(pairs, [](const Pair& pair) { return pair.uses < least_uses; });
    std::ranges::stable_sort(pairs, std::greater(), &Pair::uses);
    return pairs;
  }

  /// Pairs that are nearly as frequent as the best, and cannot overlap each other.
  [[nodiscard]] std::vector<Pair> choose(const std::vector<Pair>& pairs) const {
    std::vector<Pair> chosen;
    std::vector<bool> starts(alphabet_);
    std::vector<bool> ends(alphabet_);
    for (const Pair& pair : pairs) {
      if (next_ + chosen.size() == alphabet_ || pair.uses < pairs[0].uses / 3 * 2) break;
      if (ends[pair.first] || starts[pair.second]) continue;
      starts[pair.first] = true;
      ends[pair.second] = true;
      chosen.push_back(pair);
    }
    return chosen;
  }

  void replace(const std::vector<Pair>& chosen) {
    for (const Pair& pair : chosen) {
      cell(pair) = static_cast<std::uint32_t>(next_++);
      dictionary_.insert(dictionary_.end(), {pair.first, pair.second});
    }
    std::size_t length = 0;
    for (std::size_t i = 0; i < text_.size(); ++i) {
      const std::uint32_t symbol = i + 1 < text_.size() ? cell(pair_at(i)) : 0;
      text_[length++] = symbol == 0 ? text_[i] : static_cast<std::uint16_t>(symbol);
      if (symbol != 0) ++i;
    }
    text_.resize(length);
    for (const Pair& pair : chosen) cell(pair) = 0;
  }

  Symbols text_;
  Symbols dictionary_;
  std::size_t next_, alphabet_;
  std::vector<std::uint32_t> by_pair_;
};

}  // namespace

Compressed compress(Symbols text, std::size_t basic, std::size_t alphabet) {
  return Compressor(std::move(text), basic, alphabet).run();
}

}  // namespace typecert::coq
