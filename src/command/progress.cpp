#include "src/command/progress.hpp"

#include <unistd.h>

#include <cstdio>

namespace typecert {
namespace {

using Clock = std::chrono::steady_clock;
constexpr std::chrono::milliseconds interval(250);
constexpr const char* wipe_line = "\r\x1B[K";

}  // namespace

Progress::Progress(std::string stage) : stage_(std::move(stage)) {
  if (isatty(STDERR_FILENO) == 0) return;
  try {
    drawer_ = std::jthread([this](const std::stop_token& stop) { redraw_until(stop); });
  } catch (const std::system_error&) {
    return;  // The work can go on unseen.
  }
}

void Progress::update(std::uint64_t steps) { update(std::to_string(steps) + " steps"); }

void Progress::update(std::string stage) {
  const std::lock_guard lock(mutex_);
  stage_ = std::move(stage);
}

/// It allocates nothing, so running out of memory is left to the thread that can report it.
void Progress::redraw_until(const std::stop_token& stop) {
  const Clock::time_point start = Clock::now();
  bool shown = false;
  std::unique_lock lock(mutex_);
  while (!never_.wait_for(lock, stop, interval, [&] { return stop.stop_requested(); })) {
    if (stage_.empty()) continue;
    const long seconds = (Clock::now() - start) / std::chrono::seconds(1);
    (void)std::fprintf(stderr, "%s%s (%ld s)", wipe_line, stage_.c_str(), seconds);
    shown = true;
  }
  if (shown) (void)std::fputs(wipe_line, stderr);
}

}  // namespace typecert
