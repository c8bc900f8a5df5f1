// What `audit` asks of a language whose claims take more than a parse to confirm, and to read.
#pragma once

#include "src/languages/language.hpp"

namespace typecert {

/// A binding or a specification, in the language's own syntax.
struct Declared {
  std::string text;                    ///< If it has members, the text before them.
  std::vector<Declared> members = {};  ///< Of a module, whose `closing` follows them.
  std::string closing = {};
  std::optional<std::size_t> binding = {};  ///< Of a variable: its place in `Audited::bindings`.
};

struct StoredCell {
  std::int64_t address;
  std::string type, value;
};

/// All but `sources` is read off the claims.
struct Audited {
  /// The program's files as they were read, under the names by which a certificate records them.
  std::vector<Text> sources = {};
  std::string dialect = {};
  std::int64_t library_edition = 0;
  std::vector<Declared> interface = {};
  std::vector<Binding> bindings = {};        ///< The variables of `interface`, by their long names.
  std::optional<Effects> effects = {};       ///< If a run is claimed.
  std::optional<std::string> uncaught = {};  ///< The exception that ended it, with its argument.
  std::vector<StoredCell> store = {};        ///< The first of its cells, by address.
  std::size_t cells = 0;
};

struct AuditRequest {
  Request program;
  std::optional<Text> expected = {};  ///< An interface that the program must provide.
  std::size_t most_cells = 0;         ///< How many cells of the store to describe.
};

using AuditFunction = Audited (*)(const Certificate& certificate, const AuditRequest& request);
/// Null for a language that has `is_program` instead.
AuditFunction audit_function(const Language& language);

/// The refusal of the claim that this step concludes.
inline Error refused_claim(const Certificate& certificate, StepId claim, const std::string& why) {
  Error error(Status::Rejected, why);
  error.step = index(claim);
  error.rule = certificate.calculus->rules[certificate.steps[claim].rule].name;
  return error;
}

inline Error about_another_program(const Certificate& certificate, StepId claim,
                                   const std::vector<Text>& sources) {
  return refused_claim(certificate, claim,
                       "the claim is about another program than " +
                           (sources.size() == 1 ? sources.front().name : "these sources"));
}

}  // namespace typecert
