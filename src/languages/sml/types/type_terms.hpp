// Converts between the inferencer's types and the terms of schemas/sml-1/types.rules.
#pragma once

#include <functional>

#include "src/languages/sml/types/types.hpp"
#include "src/producer/builder.hpp"

namespace typecert::sml {

class TypeTerms {
 public:
  TypeTerms(Builder& builder, Types& types);

  /// Inference must be over. An unknown that nothing constrained becomes `unit`, as does null,
  /// or if it is overloaded its default.
  TermId term(Type* type);
  TermId list(const std::vector<Type*>& types);
  TermId term(const TypeName* name);
  TermId term(Equality equality) { return builder_.make(equalities_.at(index(equality))); }
  TermId term(const Realisation& realisation);

  /// Gives the type for a `Free` or `Bound` term.
  using Variables = std::function<Type*(TermId)>;
  /// Converts terms that give the same meaning to their variables, keeping what they share.
  class Reader {
   public:
    Reader(TypeTerms& terms, Variables variables)
        : terms_(terms), variables_(std::move(variables)) {}
    Type* operator()(TermId term);

   private:
    Type* compound(TermId term);

    TypeTerms& terms_;
    Variables variables_;
    std::unordered_map<TermId, Type*> done_;
  };
  /// For a scheme without free variables.
  Type* scheme(TermId term);
  /// The bound variable that a `Bound` term stands for.
  Type* bound(TermId variable);
  [[nodiscard]] std::string label_text(TermId label) const;
  [[nodiscard]] Kind kind_of(TermId variable) const;
  [[nodiscard]] bool is_free(TermId term) const { return builder_.terms().head(term) == free_; }

 private:
  TermId convert(Type* type);
  TermId label(const std::string& text);
  const TypeName* name(TermId term);

  Builder& builder_;
  Types& types_;
  ConstructorId free_, bound_, con_, arrow_, record_, tys_, row_;
  std::array<ConstructorId, 3> equalities_;
  TermId any_, eq_, no_tys_, no_row_;
  std::unordered_map<const TypeName*, TermId> names_;
  std::unordered_map<const Labels*, std::vector<TermId>> labels_;
  /// The types without variables that readers have met.
  std::unordered_map<TermId, Type*> closed_;
};

}  // namespace typecert::sml
