// A line on the terminal that shows that a long run is alive.
#pragma once

#include <condition_variable>
#include <cstdint>
#include <mutex>
#include <string>
#include <thread>

namespace typecert {

/// Shows the stage and the seconds so far, if standard error is a terminal and the stage is not
/// empty. The line is wiped when the object dies.
class Progress {
 public:
  explicit Progress(std::string stage = "");
  Progress(const Progress&) = delete;
  Progress(Progress&&) = delete;
  Progress& operator=(const Progress&) = delete;
  Progress& operator=(Progress&&) = delete;
  ~Progress() = default;

  void update(std::uint64_t steps);
  void update(std::string stage);

 private:
  void redraw_until(const std::stop_token& stop);

  std::mutex mutex_;
  std::condition_variable_any never_;  ///< Only a request to stop wakes it.
  std::string stage_;
  std::jthread drawer_;
};

}  // namespace typecert
