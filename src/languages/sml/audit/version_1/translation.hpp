// Says in the terms of version 2 what a version 1 claim says about types.
#pragma once

#include <unordered_map>

#include "src/languages/sml/run/term_view.hpp"
#include "src/producer/builder.hpp"

namespace typecert::sml::version_1 {

/// Translates environments and types. The derivation must have no `flaw_in` it.
class Translation {
 public:
  Translation(const Certificate& certificate, Builder& builder)
      : old_(certificate), builder_(builder) {}

  TermId operator()(TermId term);

 private:
  TermId translate(TermId term);
  TermId name(TermId tyname);
  TermId package(TermId env, TermId low, TermId high, std::vector<TermId>& parameters);

  TermView old_;
  Builder& builder_;
  std::unordered_map<TermId, TermId> done_;
};

/// Whether edition 1 of the library has the first `Con` type in some place where edition 2 has the
/// second. Only the `char` of `STRING.scan` differs so.
bool has_become(Builder& builder, TermId old, TermId current);

}  // namespace typecert::sml::version_1
