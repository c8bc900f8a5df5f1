// Converts between the inferencer's types and the terms of schemas/sml-2/types.rules.
#pragma once

#include <span>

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
  /// A term of the sort `args`.
  TermId arguments(const std::vector<Type*>& types);
  TermId arguments(std::span<const Instantiation::value_type> types);
  TermId term(const TypeName* name);

  /// Reads a scheme that has only built-in names, tuples and bound variables.
  Type* scheme(TermId term);

 private:
  TermId convert(Type* type);
  TermId label(const std::string& text);
  TermId tree(std::span<std::pair<std::uint32_t, TermId>> numbered);
  const TypeName* built_in_name(TermId term);
  [[nodiscard]] Kind kind_of(TermId variable) const;

  Builder& builder_;
  Types& types_;
  ConstructorId free_, bound_, con_, arrow_, record_, tys_, row_, args_, declared_, undetermined_;
  TermId any_, eq_, no_tys_, no_row_, no_args_;
  std::vector<std::pair<std::uint32_t, TermId>> numbered_;
  std::unordered_map<const Labels*, std::vector<TermId>> labels_;
};

}  // namespace typecert::sml
