// Finds the steps that a reader asks for.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace typecert {

/// `position` is "[FILE:]LINE[:COLUMN]". With a column, this gives the steps about the narrowest
/// phrase around it; without, those about the outermost phrases that begin on the line. They come
/// in reading order, less those that are premises of others. Fails with `Status::Unavailable`.
std::vector<StepId> steps_at(const Certificate& certificate, const std::string& position);

/// The options `--step` and `--at`.
struct Selection {
  std::optional<std::uint64_t> step;
  std::string position;

  [[nodiscard]] bool is_given() const { return step || !position.empty(); }
  /// Refuses both at once.
  void validate() const;
  /// The claims, if neither is given.
  [[nodiscard]] std::vector<StepId> roots(const Certificate& certificate) const;
};

}  // namespace typecert
