// A line on the terminal that shows that a long run is alive.
#pragma once

#include <chrono>
#include <cstdint>
#include <string_view>

namespace typecert {

/// Silent unless standard error is a terminal. The line is wiped when the object dies.
class Progress {
 public:
  Progress();
  Progress(const Progress&) = delete;
  Progress(Progress&&) = delete;
  Progress& operator=(const Progress&) = delete;
  Progress& operator=(Progress&&) = delete;
  ~Progress();

  void update(std::uint64_t steps);
  void update(std::string_view text);

 private:
  std::chrono::steady_clock::time_point due_;
  bool shown_ = false;
};

}  // namespace typecert
