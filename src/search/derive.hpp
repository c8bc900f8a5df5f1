// Derives a goal from nothing but a rule file.
#pragma once

#include <functional>

#include "checker/kernel/certificate.hpp"
#include "src/authoring/rules.hpp"

namespace typecert {

struct DeriveOptions {
  std::uint64_t fuel = 1'000'000;  ///< For the runner, and again for each of the two searches.
  bool needs_claim = false;        ///< Whether to refuse a goal that a certificate cannot claim.
  bool all = false;                ///< Whether to go on after the first answer.
  Limits limits = {};
  std::function<void(std::uint64_t)> on_progress = {};
  /// Receives what the search tries, a line at a time with its depth, until it returns false.
  std::function<bool(std::size_t, const std::string&)> on_trace = {};
};

struct Derived {
  using Variables = std::vector<std::pair<std::string, TermId>>;

  /// The kernel has checked each step. Each answer's step is a claim, even if its judgment is not
  /// declared with `claim`.
  Certificate certificate;
  std::vector<Variables> answers = {};  ///< The values of the goal's variables that have names.
  /// What the fuel did not suffice to decide, so that an earlier answer may have been passed over.
  std::string doubt = {};
  /// With `all`: where the fuel went, if it ran out before the last answer was surely found.
  std::optional<Error> unfinished = {};
};

/// `Status::Rejected` if there is no derivation, and `Status::Limit` if the fuel ran out first.
struct NotDerived : Error {
  NotDerived(Status status, const std::string& message, std::string premise)
      : Error(status, message), premise(std::move(premise)) {}

  std::string premise;  ///< The deepest that failed; empty if none is known.
};

/// Gives the first answer in rule order; docs/deriving.md says how. Call it inside
/// `with_deep_stack`.
Derived derive(const Rules& rules, const Text& goal, const DeriveOptions& options = {});

}  // namespace typecert
