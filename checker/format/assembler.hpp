// What the two readers share: it numbers records and refuses references that lead nowhere.
#pragma once

#include <functional>

#include "checker/kernel/certificate.hpp"

namespace typecert {

inline constexpr std::uint64_t certificate_format = 1;

/// Gives the rules for a certificate that names this calculus and version.
using RuleSource = std::function<std::shared_ptr<const Calculus>(std::string, std::uint64_t)>;

class Assembler {
 public:
  Assembler(std::uint64_t format, const std::string& calculus, std::uint64_t version,
            const RuleSource& rules, const Limits& limits);

  [[nodiscard]] TermId term(std::uint64_t number) const {
    if (number >= terms.size()) missing("term", number);
    return terms[number];
  }
  [[nodiscard]] StepId step(std::uint64_t number) const {
    if (number >= certificate.steps.size()) missing("step", number);
    return static_cast<StepId>(number);
  }
  void add_span(std::uint64_t step, std::uint64_t term, std::uint64_t source, std::uint64_t begin,
                std::uint64_t end);

  Certificate certificate;
  Array<TermId> terms;  ///< By their numbers in the file.

 private:
  [[noreturn]] static void missing(const char* what, std::uint64_t number);
};

/// A name from a file, made fit for a message: a line break in it could forge a verdict.
std::string tamed(std::string_view name);

}  // namespace typecert
