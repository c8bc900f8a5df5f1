// Makes terms and steps by the names that a rule file gives them.
#pragma once

#include <initializer_list>
#include <string_view>

#include "checker/kernel/certificate.hpp"
#include "checker/kernel/machine.hpp"
#include "checker/text/text.hpp"
#include "src/producer/span.hpp"

namespace typecert {

/// The builder is not trusted: the kernel re-checks what it makes. Misuse (a wrong sort, a rule
/// that does not apply) throws an `Error` that says what was expected.
class Builder {
 public:
  struct Given {
    std::string_view variable;
    TermId value;
  };

  explicit Builder(std::shared_ptr<const Calculus> calculus, const Limits& limits = {});
  Builder(const Builder&) = delete;
  Builder(Builder&&) = delete;
  Builder& operator=(const Builder&) = delete;
  Builder& operator=(Builder&&) = delete;
  ~Builder() = default;

  TermId integer(std::int64_t value) { return terms().make_integer(value); }
  TermId integer(const mpz_class& value) { return terms().make_integer(value); }
  TermId string(std::string_view bytes) { return terms().make_string(bytes); }
  TermId make(ConstructorId constructor, std::initializer_list<TermId> arguments = {});
  TermId make(std::string_view constructor, std::initializer_list<TermId> arguments = {});
  /// A term of the list sort `sort`.
  TermId list(std::string_view sort, TermSpan elements);
  /// The value of one of the rule file's functions.
  TermId call(std::string_view function, std::initializer_list<TermId> arguments = {});

  /// The name of the term's constructor; empty for integers and strings.
  [[nodiscard]] std::string_view head(TermId term) const;
  [[nodiscard]] TermId argument(TermId term, std::size_t n) const;
  [[nodiscard]] std::vector<TermId> elements(TermId list) const;
  /// Argument `n` of a step's conclusion.
  [[nodiscard]] TermId concluded(StepId step, std::size_t n) const;

  /// Applies a rule. `given` must bind the variables that neither the premises nor the side
  /// conditions determine.
  StepId apply(std::string_view rule, const std::vector<StepId>& premises,
               std::initializer_list<Given> given = {});

  void claim(StepId step);
  /// Records the file's name without its folder, so that certificates are reproducible.
  void add_source(const Text& text);
  /// The same under another name, which must not depend on the machine either.
  void add_source(const Text& text, std::string label);
  void locate(StepId step, TermId term, Span span);

  /// The certificate, less the steps that no claim rests on. The builder is spent.
  Certificate finish();

  [[nodiscard]] const Calculus& calculus() const { return *certificate_.calculus; }
  [[nodiscard]] const Terms& terms() const { return certificate_.terms; }
  Terms& terms() { return certificate_.terms; }
  Steps& steps() { return certificate_.steps; }
  Machine& machine() { return machine_; }

 private:
  void check_sorts(std::string_view name, const std::vector<SortId>& sorts, TermSpan terms) const;
  void keep_only(const std::vector<bool>& needed);

  Certificate certificate_;
  Machine machine_;
};

}  // namespace typecert
