// Remembers what became of each goal that the runner has met.
#pragma once

#include <algorithm>

#include "checker/kernel/calculus.hpp"

namespace typecert {

/// A goal is a judgment and its inputs. Each has a word of state, which starts as `fresh`.
class GoalTable {
 public:
  enum class GoalId : std::uint32_t {};
  static constexpr std::uint32_t fresh = 0xFFFFFFFF;

  /// Finds the goal or adds it.
  GoalId find(JudgmentId judgment, TermSpan inputs) {
    const auto hash = static_cast<std::uint32_t>(hash_terms(index(judgment), inputs));
    std::size_t at = hash & (slots_.size() - 1);
    for (; slots_[at].goal != 0; at = (at + 1) & (slots_.size() - 1)) {
      const std::uint32_t goal = slots_[at].goal;
      if (slots_[at].hash == hash && index(words_[goal + 1]) == index(judgment) &&
          std::equal(inputs.begin(), inputs.end(), words_.data() + goal + 2)) {
        return GoalId{goal};
      }
    }
    const GoalId goal = add(judgment, inputs);
    slots_[at] = {hash, index(goal)};
    if (++count_ * 10 > slots_.size() * 7) grow();
    return goal;
  }

  /// Adds a goal that `find` will never give.
  GoalId add(JudgmentId judgment, TermSpan inputs) {
    if (words_.size() > 0xFFF00000) throw Error(Status::Limit, "the run has too many goals");
    const auto goal = static_cast<GoalId>(words_.size());
    words_.push_back(TermId{fresh});
    words_.push_back(TermId{index(judgment)});
    for (const TermId input : inputs) words_.push_back(input);
    return goal;
  }

  [[nodiscard]] std::uint32_t state(GoalId goal) const { return index(words_[index(goal)]); }
  void set_state(GoalId goal, std::uint32_t state) { words_[index(goal)] = TermId{state}; }
  [[nodiscard]] JudgmentId judgment(GoalId goal) const {
    return JudgmentId{index(words_[index(goal) + 1])};
  }
  [[nodiscard]] TermId input(GoalId goal, std::size_t n) const {
    return words_[index(goal) + 2 + n];
  }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t goal = 0;
  };

  void grow() {
    std::vector<Slot> larger(slots_.size() * 2);
    for (const Slot& slot : slots_) {
      if (slot.goal == 0) continue;
      std::size_t at = slot.hash & (larger.size() - 1);
      while (larger[at].goal != 0) at = (at + 1) & (larger.size() - 1);
      larger[at] = slot;
    }
    slots_ = std::move(larger);
  }

  std::vector<TermId> words_ = {TermId::None};
  std::vector<Slot> slots_ = std::vector<Slot>(1 << 10);
  std::size_t count_ = 0;
};

}  // namespace typecert
