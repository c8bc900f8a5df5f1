// The tree that a reader sees: a list's elements stand side by side, and the library is folded.
#pragma once

#include <limits>

#include "exporters/display/guide.hpp"
#include "exporters/display/wording.hpp"

namespace typecert {

class Shape {
 public:
  enum class Role : std::uint8_t {
    Shown,
    Spliced,  ///< Its premises stand in its place.
    Library,  ///< It is folded until a reader asks for it.
  };
  static constexpr std::size_t all = std::numeric_limits<std::size_t>::max();

  /// Every step is shown.
  explicit Shape(const Certificate& certificate);
  /// A shared step with premises is never spliced, so the tree is no larger than the certificate.
  Shape(const Certificate& certificate, const Guide& guide, const Wording& wording);

  void keep(StepId id) { roles_[id] = Role::Shown; }
  [[nodiscard]] Role role(StepId id) const { return roles_[id]; }

  /// What stands for a premise. After `most` steps, the rest of a list is left as one.
  void splice(StepId premise, std::vector<StepId>& shown, std::size_t most = all) const;
  [[nodiscard]] std::vector<StepId> premises(StepId id, std::size_t most = all) const;
  [[nodiscard]] std::size_t size() const { return roles_.size(); }

 private:
  const Steps& steps_;
  Table<StepId, Role> roles_;
};

}  // namespace typecert
