// The links that `sharing` and `where` make, as in schemas/sml-2/sharing.rules.
#pragma once

#include "src/languages/sml/types/types.hpp"

namespace typecert::sml {

/// The constraints on one signature, which are gathered and then applied once.
class Links {
 public:
  /// The signature's flexible names have the stamps from `low` on.
  explicit Links(std::int64_t low) : low_(low) {}

  [[nodiscard]] bool is_flexible(const TypeName* name) const {
    return name != nullptr && name->stamp >= low_;
  }
  [[nodiscard]] bool empty() const { return shared_.empty() && defined_.empty(); }
  /// Whether sharing has made a name admit equality, which later specifications can notice.
  [[nodiscard]] bool gave_equality() const { return gave_equality_; }

  void share(const TypeName* a, const TypeName* b);
  void define(const TypeName* name, Type* function) { defined_[name] = function; }
  /// It refers to this object.
  Types::Realiser realiser(Types& types);

 private:
  const TypeName* representative(const TypeName* name);

  std::int64_t low_;
  std::unordered_map<const TypeName*, const TypeName*> shared_;
  std::unordered_map<const TypeName*, Type*> defined_;
  bool gave_equality_ = false;
};

}  // namespace typecert::sml
