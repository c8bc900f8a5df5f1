// Prints types as Poly/ML does.
#pragma once

#include "src/languages/sml/infer/context.hpp"

namespace typecert::sml {

/// Names each type by the shortest identifier that means it in the context.
class TypePrinter {
 public:
  TypePrinter(Types& types, Environments& store, Context& context)
      : types_(types), store_(store), context_(context) {}

  /// A variable keeps its name from one call to the next, until `forget_variables`. Shared types
  /// can be exponentially large, so the text is cut off with "…" at about `width` bytes.
  std::string print(Type* type, std::size_t width = 2000);
  void forget_variables() {
    variables_.clear();
    next_letter_ = 0;
  }

 private:
  enum class Level { Arrow, Tuple, Argument };
  struct Candidate {
    std::string path;
    const Entry* entry;
  };

  void index_structures();
  const std::string& name_for(const TypeName* name);
  void write(Type* type, Level level);
  void write_record(Type* type, Level level);
  void write_application(Type* type, const std::string& name);
  std::optional<std::string> identifier_for(Type* type);
  std::string variable(Type* type);

  Types& types_;
  Environments& store_;
  Context& context_;
  bool indexed_ = false;
  std::unordered_map<const TypeName*, std::string> names_;
  /// By the last identifier, and the type name that it expands to, if any. Many structures have a
  /// `t`.
  std::map<std::pair<std::string_view, const TypeName*>, std::vector<Candidate>> in_structures_;
  /// Bound variables by their numbers, and the others by their addresses.
  std::map<std::pair<const Type*, std::uint32_t>, std::string> variables_;
  std::size_t next_letter_ = 0;
  std::string text_;
  std::size_t width_ = 0;
};

}  // namespace typecert::sml
