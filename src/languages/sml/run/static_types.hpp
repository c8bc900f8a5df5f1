// What the facts say about the code that made a run's closures and constructors.
#pragma once

#include "src/producer/runner.hpp"

namespace typecert::sml {

/// An identifier, and the entry that a static context has for it.
struct Capture {
  TermId space, id, entry;
};

/// What some code may look up. The functions of a `rec` group have one between them.
struct Surroundings {
  TermId subject, layers;
  std::vector<Capture> captures = {};
};

struct Code {
  TermId type;
  const Surroundings* around;
};

/// `applications` is always a list of the functor applications under way.
class StaticTypes {
 public:
  StaticTypes(Builder& builder, TermId facts) : builder_(builder), facts_(facts) {}

  [[nodiscard]] TermId facts() const { return facts_; }
  /// For a `VClosure` or a `VRecursive`.
  const Code& code_of(TermId closure);
  /// All that an environment binds.
  const Surroundings& members_of(TermId env);
  /// The static scheme of a store's `Name`.
  TermId declared_type(TermId name);

  /// The `denotes` step for a static type, and the run-time type that it concludes.
  StepId denotation(TermId applications, TermId type);
  TermId denoted(TermId applications, TermId type) {
    return builder_.concluded(denotation(applications, type), 3);
  }

 private:
  TermId fact_of(TermId subject);
  /// `collector` is the function that lists what `subject` mentions.
  const Surroundings& surroundings(TermId subject, std::string_view collector, TermId layers);

  Builder& builder_;
  TermId facts_;
  Runner runner_{builder_};
  std::unordered_map<TermId, Code> codes_;                 ///< By a function's phrase.
  std::unordered_map<TermId, Surroundings> surroundings_;  ///< By phrase, group or environment.
  std::map<std::pair<TermId, TermId>, StepId> denotations_;
};

}  // namespace typecert::sml
