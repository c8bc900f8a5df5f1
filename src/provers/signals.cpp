#include "src/provers/signals.hpp"

#include <atomic>

namespace typecert {
namespace {

std::atomic<int>& noted() {
  static constinit std::atomic<int> signal = 0;
  return signal;
}

}  // namespace

DeferredSignals::DeferredSignals() {
  struct sigaction note = {};
  note.sa_handler = [](int signal) { noted() = signal; };
  note.sa_flags = SA_RESTART;
  for (std::size_t i = 0; i < signals.size(); ++i) {
    sigaction(signals.at(i), nullptr, &previous_.at(i));
    if (previous_.at(i).sa_handler != SIG_IGN) sigaction(signals.at(i), &note, nullptr);
  }
}

DeferredSignals::~DeferredSignals() {
  for (std::size_t i = 0; i < signals.size(); ++i) {
    sigaction(signals.at(i), &previous_.at(i), nullptr);
  }
  if (const int signal = noted().exchange(0); signal != 0) (void)std::raise(signal);
}

bool DeferredSignals::pending() { return noted() != 0; }

}  // namespace typecert
