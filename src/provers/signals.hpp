// Lets the program tidy up before a signal ends it.
#pragma once

#include <array>
#include <csignal>

namespace typecert {

/// While the object lives, SIGTERM, SIGINT and SIGHUP are only noted. They take effect as it dies.
class DeferredSignals {
 public:
  DeferredSignals();
  DeferredSignals(const DeferredSignals&) = delete;
  DeferredSignals(DeferredSignals&&) = delete;
  DeferredSignals& operator=(const DeferredSignals&) = delete;
  DeferredSignals& operator=(DeferredSignals&&) = delete;
  ~DeferredSignals();

  /// Whether one has come. Whoever waits for something must then stop, and unwind.
  static bool pending();

 private:
  static constexpr std::array signals = {SIGTERM, SIGINT, SIGHUP};
  std::array<struct sigaction, signals.size()> previous_ = {};
};

}  // namespace typecert
