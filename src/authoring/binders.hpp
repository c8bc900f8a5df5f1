// Generates free variables, substitution and α-equivalence from the binders of constructors.
//
// Substitution is simultaneous, after Stoughton ("Substitution revisited", 1988): it carries a map
// for each kind of variable, and goes under a binder by adding the binder's renaming to that map.
// So it recurses on the term alone, as the plain language demands. A binder is renamed only if it
// would capture a variable, of any kind, that the maps bring into its scope.
#pragma once

#include "src/authoring/output.hpp"

namespace typecert::authoring {

/// Each method gives the name of a function, and writes it if it is new.
class BinderFunctions {
 public:
  explicit BinderFunctions(Output& output) : out_(output), kinds_(output.definitions.kinds) {}

  /// `(subject): list string`. The subject must hold variables of the kind.
  std::string free(const Type& subject, std::size_t kind);
  /// `(subject, names, values): subject`, for one name and value or for two lists.
  std::string substitute(const Type& subject, std::size_t kind, const Type& names,
                         const Type& values);
  /// `(subject, subject): bool`
  std::string equivalent(const Type& subject);

  /// The kinds of variable that can occur in the sort.
  [[nodiscard]] std::vector<std::size_t> kinds_in(const Type& subject) const;

 private:
  std::string define(const std::string& wanted, Label label, const std::vector<Type>& parameters,
                     const Type& result,
                     const std::function<Output::Equations(const std::string&)>& equations);

  [[nodiscard]] Type names_type() const;
  [[nodiscard]] Type pairs_of(const Type& value) const;
  [[nodiscard]] std::optional<std::size_t> kind_of(const Variant& variant) const;
  std::string pair(const Type& pairs, const std::string& name, const std::string& value);
  std::string union_of(const Texts& lists);
  std::string as_names(const Type& type, const std::string& text);

  std::string free_in_part(const Variant& variant, std::size_t part, std::size_t kind,
                           std::size_t outer);
  std::string map_in_part(const Type& subject, const Variant& variant, std::size_t part,
                          std::size_t kind, std::size_t binders);
  std::string apply(const Type& subject);
  std::string apply_to(const Type& subject, const Variant& variant);
  std::string value_of(std::size_t kind, const std::string& name);
  std::string image(std::size_t from, std::size_t to);
  std::string new_name(const Type& subject, const Variant& variant, std::size_t binder);
  std::string renaming(std::size_t kind, const Type& names);
  std::string compare(const Type& subject);
  std::string compare_as(const Variant& variant);

  Output& out_;
  const std::vector<VariableKind>& kinds_;
  std::map<std::string, std::string> defined_;
};

}  // namespace typecert::authoring
