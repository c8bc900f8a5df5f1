// What the typing derivation says about the code that made a run's closures and constructors.
#pragma once

#include <unordered_map>

#include "src/producer/builder.hpp"

namespace typecert::sml {

/// A function's typing, as it applies in one instance of the functors around it.
struct Code {
  struct Capture {
    TermId space, id;
    TermId entry;  ///< With `names` applied.
  };

  StepId typing = {};
  TermId context = {};
  TermId type = {};      ///< With `names` applied.
  TermId names = {};     ///< A realisation that gives type names their run-time representations.
  TermId mentions = {};  ///< The list of the rule, one for each capture.
  std::vector<Capture> captures = {};
  std::vector<TermId> variables = {};  ///< The free type variables of the type and the captures.
};

/// An instance is the `Instance` binding of a dynamic scope; see schemas/sml-1/values.rules.
class StaticIndex {
 public:
  /// Indexes the steps up to `typed`.
  StaticIndex(Builder& builder, StepId typed);

  /// For a `VClosure` or a `VRecursive`.
  const Code& code_of(TermId closure);
  /// The `env` that a datatype declaration binds, at its run-time representation.
  TermId datatypes_at(TermId site, TermId scope);
  /// Replaces the abstract types in a top-level term by their representations.
  TermId representations(TermId term);

 private:
  struct Parts {
    std::vector<TermId> names, variables;
  };

  void index_application(StepId step);
  void note_abstract(TermId name, TermId function);
  [[nodiscard]] Parts parts_of(std::vector<TermId> roots) const;
  TermId realisation_of(const std::vector<TermId>& names, TermId instance);
  TermId representation(TermId name, TermId instance);
  TermId as_function(TermId name);
  TermId instance_of(TermId scope);

  Builder& builder_;
  /// By their `EFn`, their `valbinds` and their sites.
  std::unordered_map<TermId, StepId> functions_, datatypes_;
  std::unordered_map<TermId, TermId> applications_;
  /// By stamp: each abstract name, and the type function that it hides.
  std::map<std::int64_t, std::pair<TermId, TermId>> abstract_;
  std::map<std::pair<TermId, TermId>, TermId> representations_;
  std::map<std::array<TermId, 3>, Code> codes_;
  TermId top_level_;
};

}  // namespace typecert::sml
