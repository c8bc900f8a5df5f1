// The files NAME-VERSION.forgeries, which hold the rejecting tests of the built-in calculi.
#pragma once

#include <filesystem>

#include "tests/mutation/bench.hpp"

namespace typecert::mutation {

struct Pin {
  std::string title;  ///< The rule's name, and then the line of it that the forgery aims at.
  Forgery forgery;
};

struct Pins {
  std::vector<Pin> forgeries;
  std::set<std::string> unnoticed;      ///< Weakenings known to pass all of the forgeries.
  std::set<std::string> unused;         ///< Rules known to occur in no program's certificate.
  std::vector<std::string> unreadable;  ///< Why some forgeries no longer fit the calculus.
};

std::vector<std::shared_ptr<const Calculus>> builtin_calculi();
std::string pin_file(const Calculus& calculus);

Pins parse_pins(const std::string& text, Bench& bench);
std::string print_pins(const Pins& pins, Bench& bench);

/// The weakenings that load and that no forgery exposes.
std::set<std::string> unnoticed_by(const std::vector<Pin>& pins, Bench& bench);

}  // namespace typecert::mutation
