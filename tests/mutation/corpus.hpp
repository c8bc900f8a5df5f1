// Valid steps to forge from: those of the programs under examples/ and tests/.
#pragma once

#include "tests/mutation/bench.hpp"

namespace typecert::mutation {

/// The values of a rule's variables at one step.
using Instance = std::vector<TermId>;

struct Corpus {
  std::size_t certificates = 0;
  Table<RuleId, std::vector<Instance>> instances;  ///< A few for each rule, in the bench's arena.

  [[nodiscard]] std::set<std::string> unused_rules(const Calculus& calculus) const;
};

/// Certifies each program in every way that its language offers, and checks the result. Ill-typed
/// programs are passed over. It also takes the certificates under examples/, for rules
/// that no front end applies.
Corpus gather_corpus(Bench& bench);

/// Whether a later version has replaced the rules. Then no front end applies them, so there is no
/// corpus, and their forgeries stay as they are.
bool is_superseded(const Calculus& calculus);

}  // namespace typecert::mutation
