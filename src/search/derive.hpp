// Derives a goal from nothing but a rule file.
#pragma once

#include <functional>

#include "checker/kernel/certificate.hpp"
#include "checker/text/text.hpp"

namespace typecert {

struct DeriveOptions {
  std::uint64_t fuel = 1'000'000;  ///< For the runner, and again for the search.
  bool needs_claim = false;        ///< Whether to refuse a goal that a certificate cannot claim.
  Limits limits = {};
  std::function<void(std::uint64_t)> on_progress = {};
};

struct Derived {
  /// The kernel has checked each step. The one claim is the goal's step, even if its judgment is
  /// not declared with `claim`.
  Certificate certificate;
  std::vector<std::pair<std::string, TermId>> variables;  ///< Those of the goal that have names.
};

/// `Status::Rejected` if there is no derivation, and `Status::Limit` if the fuel ran out first.
struct NotDerived : Error {
  NotDerived(Status status, const std::string& message, std::string premise)
      : Error(status, message), premise(std::move(premise)) {}

  std::string premise;  ///< The deepest that failed; empty if none is known.
};

/// Runs the rules and, if that fails, searches. Call it inside `with_deep_stack`.
Derived derive(const std::shared_ptr<const Calculus>& calculus, const Text& goal,
               const DeriveOptions& options = {});

}  // namespace typecert
