#include "src/show/walk.hpp"

#include <deque>
#include <limits>

namespace typecert {
namespace {

constexpr std::size_t deepest_indent = 20;
constexpr std::uint32_t unreached = std::numeric_limits<std::uint32_t>::max();

Table<StepId, std::uint32_t> least_depths(const Steps& steps, const std::vector<StepId>& roots) {
  Table<StepId, std::uint32_t> depths;
  depths.resize(steps.size(), unreached);
  for (const StepId root : roots) depths[root] = 0;
  for (auto number = static_cast<std::uint32_t>(steps.size()); number-- > 0;) {
    const std::uint32_t depth = depths[StepId{number}];
    if (depth == unreached) continue;
    for (const StepId premise : steps[StepId{number}].premises) {
      depths[premise] = std::min(depths[premise], depth + 1);
    }
  }
  return depths;
}

class Walk {
 public:
  Walk(const Steps& steps, const std::vector<StepId>& roots, std::optional<std::uint64_t> limit,
       const std::function<void(const TreeRow&)>& visit)
      : steps_(steps), limit_(limit), visit_(visit), least_(least_depths(steps, roots)) {
    states_.resize(steps.size());
  }

  void tree(StepId root) {
    row(root, 0);
    for (; !continued_.empty(); continued_.pop_front()) {
      const auto [step, depth] = continued_.front();
      states_[step] = State::Met;
      row(step, depth);
    }
  }

 private:
  enum class State : std::uint8_t { New, Met, Promised, Unfolded };
  using Premises = TreeRow::Premises;

  [[nodiscard]] Premises decide(StepId step, std::size_t depth) const {
    if (steps_[step].premises.empty()) return Premises::Follow;
    if (states_[step] == State::Unfolded) return Premises::Above;
    if (states_[step] == State::Promised) return Premises::Below;
    if (limit_ && least_[step] >= *limit_) return Premises::TooDeep;
    // Under a limit, a step is unfolded where most of it can be seen.
    if ((limit_ || least_[step] == 0) && depth > least_[step]) return Premises::Below;
    return branches_.size() < deepest_indent ? Premises::Follow : Premises::Continued;
  }

  void row(StepId step, std::size_t depth) {
    const Premises fate = decide(step, depth);
    visit_({step, branches_, fate, states_[step] == State::New});
    states_[step] = std::max(states_[step], State::Met);
    if (fate == Premises::Continued) {
      states_[step] = State::Promised;
      continued_.emplace_back(step, depth);
    }
    if (fate != Premises::Follow) return;
    states_[step] = State::Unfolded;
    const auto premises = steps_[step].premises;
    for (std::size_t at = 0; at < premises.size(); ++at) {
      branches_.push_back(at + 1 < premises.size());
      row(premises[at], depth + 1);
      branches_.pop_back();
    }
  }

  const Steps& steps_;
  std::optional<std::uint64_t> limit_;
  const std::function<void(const TreeRow&)>& visit_;
  Table<StepId, std::uint32_t> least_;
  Table<StepId, State> states_;
  std::vector<bool> branches_;
  std::deque<std::pair<StepId, std::size_t>> continued_;
};

}  // namespace

void walk_tree(const Steps& steps, const std::vector<StepId>& roots,
               std::optional<std::uint64_t> depth,
               const std::function<void(const TreeRow&)>& visit) {
  Walk walk(steps, roots, depth, visit);
  for (const StepId root : roots) walk.tree(root);
}

}  // namespace typecert
