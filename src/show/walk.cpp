#include "src/show/walk.hpp"

#include <algorithm>
#include <deque>
#include <limits>
#include <numeric>

namespace typecert {
namespace {

constexpr std::size_t deepest_indent = 20;
constexpr std::uint32_t unreached = std::numeric_limits<std::uint32_t>::max();

/// The library is unfolded only if it is asked for.
bool is_folded(const Shape& shape, StepId step, std::size_t depth) {
  return depth > 0 && shape.role(step) == Shape::Role::Library;
}

Table<StepId, std::uint32_t> least_depths(const Shape& shape, const std::vector<StepId>& roots,
                                          std::size_t most_premises) {
  Table<StepId, std::uint32_t> depths;
  depths.resize(shape.size(), unreached);
  for (const StepId root : roots) depths[root] = 0;
  for (auto number = static_cast<std::uint32_t>(shape.size()); number-- > 0;) {
    const std::uint32_t depth = depths[StepId{number}];
    if (depth == unreached || is_folded(shape, StepId{number}, depth)) continue;
    std::vector<StepId> premises = shape.premises(StepId{number});
    premises.resize(std::min(premises.size(), most_premises));
    for (const StepId premise : premises) depths[premise] = std::min(depths[premise], depth + 1);
  }
  return depths;
}

class Walk {
 public:
  Walk(const Shape& shape, const std::vector<StepId>& roots, const Extent& extent,
       const std::function<void(const TreeRow&)>& visit)
      : shape_(shape),
        limit_(extent.depth),
        most_premises_(extent.premises),
        visit_(visit),
        least_(least_depths(shape, roots, extent.premises)) {
    states_.resize(shape.size());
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
    if (is_folded(shape_, step, least_[step])) return Premises::Library;
    if (states_[step] == State::Unfolded) return Premises::Above;
    if (states_[step] == State::Promised) return Premises::Below;
    if (limit_ && least_[step] >= *limit_) return Premises::TooDeep;
    // Under a limit, a step is unfolded where most of it can be seen.
    if ((limit_ || least_[step] == 0) && depth > least_[step]) return Premises::Below;
    return branches_.size() < deepest_indent ? Premises::Follow : Premises::Continued;
  }

  void row(StepId step, std::size_t depth) {
    const std::vector<StepId> premises = shape_.premises(step);
    const std::size_t listed = std::min(premises.size(), most_premises_);
    const Premises fate = premises.empty() ? Premises::Follow : decide(step, depth);
    visit_({step, branches_, fate, premises.size(), listed, states_[step] == State::New});
    states_[step] = std::max(states_[step], State::Met);
    if (fate == Premises::Continued) {
      states_[step] = State::Promised;
      continued_.emplace_back(step, depth);
    }
    if (fate != Premises::Follow) return;
    states_[step] = State::Unfolded;
    for (std::size_t at = 0; at < listed; ++at) {
      branches_.push_back(at + 1 < listed);
      row(premises[at], depth + 1);
      branches_.pop_back();
    }
  }

  const Shape& shape_;
  std::optional<std::uint64_t> limit_;
  std::size_t most_premises_;
  const std::function<void(const TreeRow&)>& visit_;
  Table<StepId, std::uint32_t> least_;
  Table<StepId, State> states_;
  std::vector<bool> branches_;
  std::deque<std::pair<StepId, std::size_t>> continued_;
};

}  // namespace

Extent outline_extent(const Shape& shape, const std::vector<StepId>& roots) {
  constexpr std::size_t rows_in_full = 1000;
  constexpr std::size_t rows_in_outline = 400;
  const Table<StepId, std::uint32_t> depths = least_depths(shape, roots, Shape::all);
  std::vector<std::size_t> rows = {roots.size()};  // At each depth.
  for (std::uint32_t number = 0; number < depths.size(); ++number) {
    const std::uint32_t depth = depths[StepId{number}];
    if (depth == unreached || is_folded(shape, StepId{number}, depth)) continue;
    rows.resize(std::max<std::size_t>(rows.size(), depth + 2));
    rows[depth + 1] += shape.premises(StepId{number}).size();
  }
  std::partial_sum(rows.begin(), rows.end(), rows.begin());
  if (rows.back() <= rows_in_full) return {};
  const std::size_t levels = std::ranges::upper_bound(rows, rows_in_outline) - rows.begin();
  return {std::max<std::size_t>(levels, 2) - 1, rows_in_outline};
}

void walk_tree(const Shape& shape, const std::vector<StepId>& roots, const Extent& extent,
               const std::function<void(const TreeRow&)>& visit) {
  Walk walk(shape, roots, extent, visit);
  for (const StepId root : roots) walk.tree(root);
}

}  // namespace typecert
