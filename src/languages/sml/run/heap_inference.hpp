// Finds types for what a run leaves behind. Evaluation carries no types, so they are inferred from
// the values, as a tag-free garbage collector does (Appel 1989; Goldberg and Gloger 1992).
//
// Each value gets a principal scheme, once. Each cell and each exception has one unknown, which
// all that refer to it share.
#pragma once

#include "src/languages/sml/run/static_index.hpp"
#include "src/languages/sml/types/type_terms.hpp"
#include "src/languages/sml/types/unifier.hpp"

namespace typecert::sml {

class HeapInference {
 public:
  /// `ran` is the `program_runs` step, and `env` the program's at its representation types.
  HeapInference(Builder& builder, StaticIndex& statics, StepId ran, TermId env,
                const Limits& limits);

  /// The store typing.
  [[nodiscard]] TermId sigma() const { return sigma_; }
  /// The scheme of a closure's type, and of the types for its code's `variables`, in one `tys`.
  TermId closure_scheme(TermId closure);
  /// The types that instantiate the bound variables of a closure's scheme where nothing else does.
  std::vector<TermId> defaults(TermId closure);

  /// Whether the value is a primitive and the `Val` entry has its very scheme, overloaded or not.
  bool is_primitive_at(TermId value, TermId entry);

 private:
  void declare_names(StepId ran);
  void declare_constructors(const Step& step);
  void constrain_store(TermId store);
  TermId describe_store(TermId store);
  void constrain_scope(TermId scope, TermId env, const TypeTerms::Variables& free);
  void constrain(TermId binding, TermId entry, const TypeTerms::Variables& free);
  Type* type_of(TermId value, Position position);
  Type* infer(TermId value);
  Type* infer_closure(TermId closure, std::vector<Type*>& variables);
  Type* tag_scheme(TermId tag);
  Type* cell(TermId address);
  void unify(Type* a, Type* b);

  Builder& builder_;
  StaticIndex& statics_;
  Types types_;
  TypeTerms terms_;
  Unifier unifier_{types_};
  /// By number: the type of a cell's contents, or the scheme of a name.
  std::unordered_map<TermId, Type*> slots_;
  std::unordered_map<TermId, Type*> schemes_;
  std::unordered_map<TermId, std::vector<Type*>> closures_;
  /// The bindings that have been matched against an entry without free variables.
  std::set<std::pair<TermId, TermId>> matched_;
  std::uint32_t constants_ = 0;
  TermId sigma_ = TermId::None;
};

}  // namespace typecert::sml
