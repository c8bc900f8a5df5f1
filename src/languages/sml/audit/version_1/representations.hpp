// What the type names of a version 1 typing derivation stand for at run time.
#pragma once

#include <unordered_map>

#include "src/producer/builder.hpp"

namespace typecert::sml::version_1 {

/// An instance is the `Instance` binding of a dynamic scope; see schemas/sml-1/values.rules.
class Representations {
 public:
  /// `builder` holds the certificate's terms, and `typing` lists the steps that type the program.
  Representations(Builder& builder, const Steps& steps, const std::vector<StepId>& typing);

  [[nodiscard]] TermId top_level() const { return top_level_; }
  TermId instance_of(TermId scope);
  /// A type function without abstract names, or `TermId::None` if the name represents itself.
  TermId of(TermId name, TermId instance);
  /// Gives each name in the term its representation.
  TermId realisation_for(TermId term, TermId instance);

 private:
  void note_application(const Steps& steps, StepId id);
  void note_abstract(TermId name, TermId function);
  TermId as_function(TermId name);

  Builder& builder_;
  std::unordered_map<TermId, TermId> applications_;  ///< Realisations, by site.
  /// By stamp: each abstract name, and the type function that it hides.
  std::map<std::int64_t, std::pair<TermId, TermId>> abstract_;
  std::map<std::pair<TermId, TermId>, TermId> known_;
  TermId top_level_;
};

}  // namespace typecert::sml::version_1
