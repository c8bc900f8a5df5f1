#include "src/command/progress.hpp"

#include <unistd.h>

#include <iostream>

namespace typecert {
namespace {

using Clock = std::chrono::steady_clock;
constexpr std::chrono::milliseconds interval(250);
constexpr const char* wipe_line = "\r\x1B[K";

}  // namespace

Progress::Progress()
    : due_(isatty(STDERR_FILENO) != 0 ? Clock::now() + interval : Clock::time_point::max()) {}

Progress::~Progress() {
  if (shown_) std::cerr << wipe_line;
}

void Progress::update(std::uint64_t steps) { update(std::to_string(steps) + " steps"); }

void Progress::update(std::string_view text) {
  if (Clock::now() < due_) return;
  due_ = Clock::now() + interval;
  shown_ = true;
  std::cerr << wipe_line << text;
}

}  // namespace typecert
