// The order in which the search takes its tasks.
#pragma once

#include <cstdint>
#include <queue>
#include <vector>

namespace typecert::search {

/// Gives mostly the cheapest task, so that the search deepens first where it has had to choose
/// least. Every fourth time it gives the oldest, so that no endless cheap line starves the rest.
template <class Task>
class Agenda {
 public:
  void add(const Task& task, std::uint32_t cost) {
    cheapest_.emplace(cost, tasks_.size());
    tasks_.push_back(task);
    done_.push_back(false);
  }

  [[nodiscard]] bool empty() const { return taken_ == tasks_.size(); }
  [[nodiscard]] std::size_t added() const { return tasks_.size(); }

  Task take() {
    while (done_[oldest_]) ++oldest_;
    while (done_[cheapest_.top().second]) cheapest_.pop();
    const std::size_t chosen = ++taken_ % 4 == 0 ? oldest_ : cheapest_.top().second;
    done_[chosen] = true;
    return tasks_[chosen];
  }

 private:
  using Entry = std::pair<std::uint32_t, std::size_t>;
  std::vector<Task> tasks_;
  std::vector<bool> done_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> cheapest_;
  std::size_t oldest_ = 0;
  std::size_t taken_ = 0;
};

}  // namespace typecert::search
