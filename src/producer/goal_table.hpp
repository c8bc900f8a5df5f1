// Remembers what became of each goal that the runner has met.
#pragma once

#include <algorithm>

#include "checker/kernel/calculus.hpp"

namespace typecert {

/// Maps a goal, which is a judgment and its inputs, to a word of state. It does not keep the goals:
/// the runner can tell a goal from its state.
///
/// There is a small hash table for each stretch of the terms' arena, and a goal belongs to that of
/// its newest input. A run is mostly about the terms that it has just made, so the tables in use
/// stay in the processor's cache, however many there are.
class GoalTable {
 public:
  static constexpr std::uint32_t vacant = 0xFFFFFFFF;

  struct Key {
    std::uint32_t stretch, hash;
  };

  [[nodiscard]] Key key(JudgmentId judgment, TermSpan inputs) const {
    std::uint32_t newest = 0;
    for (const TermId term : inputs)
      newest = std::max(newest, Terms::is_small(term) ? 0 : index(term));
    return {newest / stretch_words,
            static_cast<std::uint32_t>(hash_terms(seed_ ^ index(judgment), inputs))};
  }

  /// The state under this key that `is_goal` accepts. If there is none, it adds `fresh` and returns
  /// `vacant`.
  template <class IsGoal>
  std::uint32_t find_or_add(Key key, std::uint32_t fresh, const IsGoal& is_goal) {
    if (key.stretch >= stretches_.size()) stretches_.resize(key.stretch + 1);
    Stretch& stretch = stretches_[key.stretch];
    if (stretch.count * 4 >= stretch.slots.size() * 3) stretch.grow();
    Slot& slot = stretch.probe(key.hash, is_goal);
    if (slot.state != vacant) return slot.state;
    slot = {key.hash, fresh};
    ++stretch.count;
    return vacant;
  }

  void replace(Key key, std::uint32_t state, std::uint32_t by) {
    stretches_[key.stretch].probe(key.hash, [&](auto found) { return found == state; }).state = by;
  }

 private:
  static constexpr std::uint32_t stretch_words = 1 << 11;

  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t state = vacant;
  };

  struct Stretch {
    std::vector<Slot> slots;
    std::size_t count = 0;

    template <class Accept>
    Slot& probe(std::uint32_t hash, const Accept& accept) {
      for (Slot* slot = &slots[hash * slots.size() >> 32];;) {
        if (slot->state == vacant || (slot->hash == hash && accept(slot->state))) return *slot;
        if (++slot == slots.data() + slots.size()) slot = slots.data();
      }
    }
    void grow() {
      for (const Slot& old : std::exchange(slots, std::vector<Slot>(slots.size() * 3 / 2 + 64))) {
        if (old.state != vacant) probe(old.hash, [](auto) { return false; }) = old;
      }
    }
  };

  std::vector<Stretch> stretches_;
  std::uint64_t seed_ = random_seed();
};

}  // namespace typecert
