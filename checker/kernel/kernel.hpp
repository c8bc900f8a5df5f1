// The kernel as the library offers it: a fault is thrown, in the words of text/diagnosis.cpp.
#pragma once

#include "checker/kernel/verdict.hpp"

namespace typecert {

/// A certificate whose claims are derivable. Only `check` can make one.
class Checked {
 public:
  const Certificate& operator*() const { return certificate_; }
  const Certificate* operator->() const { return &certificate_; }

 private:
  explicit Checked(Certificate certificate) : certificate_(std::move(certificate)) {}
  friend Checked check(Certificate certificate);
  Certificate certificate_;
};

/// Throws the diagnosis of `first_fault`, if there is one, as an `Error`.
Checked check(Certificate certificate);

}  // namespace typecert
