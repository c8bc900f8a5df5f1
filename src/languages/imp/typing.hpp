// Turns inferred types into derivations by the rules of schemas/imp-1/typing.rules.
#pragma once

#include <unordered_map>

#include "src/languages/imp/terms.hpp"
#include "src/producer/runner.hpp"

namespace typecert::imp {

/// Two ids as one key of a hash table.
constexpr std::uint64_t pair_key(auto first, auto second) {
  return std::uint64_t{index(first)} << 32 | index(second);
}

/// Store typing types a method again for each closure of it, in an environment whose types may be
/// smaller than the inferred ones. So this takes the environment as an argument, and subsumes each
/// variable to its inferred type.
class Typing {
 public:
  /// Infers the program's types, or rejects it.
  Typing(Builder& builder, Runner& runner, const Program& program, const Text& text);

  /// `typed(program, type)`.
  StepId program_typed();
  /// `has_type(environment, body, type)`. The environment binds self already.
  StepId body(const Method& method, TermId environment, TermId type);
  StepId well_formed(TermId type);
  StepId subtype(TermId lower, TermId upper);

  [[nodiscard]] const Program& program() const { return program_; }
  [[nodiscard]] TermId type_of(NodeId node) const { return types_[node]; }
  TermId component(TermId type, std::string_view label);
  TermId declare(TermId environment, std::string_view variable, TermId type);

 private:
  StepId derive(NodeId id, TermId environment);
  StepId derive_form(NodeId id, TermId environment);
  StepId variable(NodeId id, TermId environment);
  StepId object(NodeId id, TermId environment);
  StepId update(NodeId id, TermId environment);
  StepId method(const Method& method, TermId term, TermId environment, TermId self);
  StepId subsume(StepId step, TermId type);

  Builder& builder_;
  Runner& runner_;
  const Program& program_;
  NodeTerms terms_;
  NodeTerms types_;
  std::unordered_map<std::uint64_t, StepId> bodies_;  ///< By node and environment.
};

}  // namespace typecert::imp
