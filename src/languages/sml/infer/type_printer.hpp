// Prints types as Poly/ML does.
#pragma once

#include "src/languages/sml/infer/environment.hpp"

namespace typecert::sml {

/// Names each type by the shortest identifier that means it in the context.
class TypePrinter {
 public:
  TypePrinter(Types& types, const Context& context);

  /// A variable keeps its name from one call to the next, until `forget_variables`. Shared types
  /// can be exponentially large, so the text is cut off with "…" at about `width` bytes.
  std::string print(Type* type, std::size_t width = 2000);
  void forget_variables() { variables_.clear(); }

 private:
  enum class Level { Arrow, Tuple, Argument };
  struct Candidate {
    std::string path;
    const Entry* entry;
  };

  void index_structures(const Context& context);
  void write(Type* type, Level level);
  void write_record(Type* type, Level level);
  void write_application(Type* type, const std::string& name);
  std::optional<std::string> identifier_for(Type* type);
  std::string variable(Type* type);

  Types& types_;
  const Context& context_;
  /// By the last identifier, and the type name that it expands to, if any. Many structures have a
  /// `t`.
  std::map<std::pair<std::string_view, const TypeName*>, std::vector<Candidate>> in_structures_;
  /// Bound variables by their numbers, and the others by their addresses.
  std::map<std::pair<const Type*, std::uint32_t>, std::string> variables_;
  std::string text_;
  std::size_t width_ = 0;
};

}  // namespace typecert::sml
