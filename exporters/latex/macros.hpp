// rules.tex: a macro for each judgment and for each rule, which a paper can use and redefine.
#pragma once

#include "exporters/latex/typesetter.hpp"

namespace typecert {

class Macros {
 public:
  Macros(const Typesetter& tex, const Phrasebook& book);

  /// The whole file.
  [[nodiscard]] std::string definitions() const;

  /// A use of the judgment's macro. `arguments` fill its format's placeholders, from left to right.
  [[nodiscard]] std::string judgment(JudgmentId id,
                                     const std::vector<std::string>& arguments) const;
  [[nodiscard]] const std::string& rule(RuleId id) const { return rules_[id]; }

 private:
  [[nodiscard]] std::string filled(JudgmentId id, const std::vector<std::string>& arguments) const;
  [[nodiscard]] std::string assertion(const Assertion& stated, const Rule& rule) const;
  [[nodiscard]] std::string judgment_definition(JudgmentId id) const;
  [[nodiscard]] std::string figure(const Rule& rule) const;

  const Typesetter& tex_;
  const Phrasebook& book_;
  Table<JudgmentId, std::string> judgments_;
  Table<RuleId, std::string> rules_;
};

}  // namespace typecert
