// Finds types for what a run leaves behind. Evaluation carries no types, so they are inferred from
// the values, as a tag-free garbage collector does (Appel 1989; Goldberg and Gloger 1992).
//
// Each value gets a principal scheme, once. Each cell, and each free variable in the type of a
// constructor or an exception, has one unknown, which all that refer to it share.
#pragma once

#include "src/languages/sml/run/heap_types.hpp"
#include "src/languages/sml/run/static_types.hpp"

namespace typecert::sml {

class HeapInference {
 public:
  /// `result` and `store` are what the run ended with, and `env` is what the program elaborates to.
  HeapInference(Builder& builder, StaticTypes& statics, TermId result, TermId store, TermId env);

  /// The store typing.
  [[nodiscard]] TermId sigma() const { return sigma_; }
  /// The substitution under which a closure has this type.
  TermId substitution_for(TermId closure, TermId type);
  /// The substitution under which the name with this number has its type in the store typing.
  TermId substitution_for_name(TermId number);

  /// Whether the value is a primitive and the `Val` entry has its very scheme, overloaded or not.
  bool is_primitive_at(TermId value, TermId entry);

 private:
  /// A run-time type, with types for its `Free` variables and for those of its context.
  struct Instance {
    TermId type = TermId::None;
    std::map<TermId, HeapType*> free = {};
  };

  void declare(TermId store);
  void constrain_store(TermId store);
  TermId describe_store(TermId store);
  bool constrain_scope(TermId scope, const Surroundings& around, TermId applications,
                       Instance& instance);
  bool constrain(TermId binding, TermId entry, TermId applications, Instance& instance);
  HeapType* variable(Instance& instance, TermId free, bool shared = false);
  HeapType* instantiate(TermId scheme, Instance& instance, bool shared = false);
  HeapType* type_of(TermId value);
  HeapType* infer(TermId value);
  HeapType* infer_tagged(TermId value);
  HeapType* infer_closure(TermId closure);
  HeapType* applied(std::string_view name, HeapType* argument);
  TermId substitution(const Instance& instance, std::span<HeapType* const> types);

  Builder& builder_;
  StaticTypes& statics_;
  HeapTypes types_;
  HeapTypes::Map cells_, schemes_;
  std::unordered_map<TermId, Instance> names_, closures_;
  /// The bindings and scopes that have been matched against entries without free variables.
  std::set<std::array<TermId, 3>> matched_;
  std::int64_t constants_ = 0;
  TermId sigma_ = TermId::None;
};

}  // namespace typecert::sml
