// Has Coq check exported folders.
#pragma once

#include "src/provers/cache.hpp"
#include "src/provers/folders.hpp"
#include "src/provers/process.hpp"
#include "src/provers/verdict.hpp"

namespace typecert {

/// Compiles folders, one after another, in a temporary place.
class CoqBuilder {
 public:
  explicit CoqBuilder(ProverOptions options = {});

  /// Compiles the files that `_CoqProject` lists, in order, except that those at its start that
  /// are the same as last time, or are in the cache, are not compiled again. Succeeds if they all
  /// compile, and each `Print Assumptions` finds none.
  Verdict build(const Folder& folder);

 private:
  struct Compiled {
    std::string name, text, output;
    std::string digest;  ///< Of Coq's version, and of this compiled file and those before it.
  };

  Verdict build_once(const Folder& folder);
  Verdict add(const std::string& name, const std::string& text, const std::string& stage);
  [[nodiscard]] ProverRun run(const std::vector<std::string>& arguments,
                              const std::string& stage) const;
  Verdict failure(const std::string& name, const ProverRun& failed);

  ProverOptions options_;
  std::vector<std::string> command_;
  ScratchFolder scratch_;
  Cache cache_;
  std::string version_;
  bool reads_cache_ = true;
  bool known_to_work_ = false;
  std::vector<Compiled> compiled_;
};

std::vector<Verdict> validate_with_coq(const std::vector<const Certificate*>& certificates,
                                       const ProverOptions& options = {});

}  // namespace typecert
