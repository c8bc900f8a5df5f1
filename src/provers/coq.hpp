// Has Coq check exported folders.
#pragma once

#include "src/provers/folders.hpp"
#include "src/provers/verdict.hpp"

namespace typecert {

/// Compiles folders, one after another, in a temporary place.
class CoqBuilder {
 public:
  /// Compiles the files that `_CoqProject` lists, in order, except that those at its start that
  /// are the same as last time are not compiled again. Succeeds if they all compile, and each
  /// `Print Assumptions` finds none.
  Verdict build(const Folder& folder);

 private:
  struct Compiled {
    std::string name, text, output;
  };
  ScratchFolder scratch_;
  std::vector<Compiled> compiled_;
};

std::vector<Verdict> validate_with_coq(const std::vector<const Certificate*>& certificates);

}  // namespace typecert
