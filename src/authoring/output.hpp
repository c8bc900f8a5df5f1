// The expansion as it is written: its names, its generated sorts, and where each part comes from.
#pragma once

#include "src/authoring/definitions.hpp"

namespace typecert::authoring {

using Texts = std::vector<std::string>;

/// How a name of the expansion is to be shown.
struct Label {
  std::string name;
  Notation notation = {};
  bool generated = true;
};

struct Expansion {
  std::string text;
  std::map<std::size_t, Extent> origins;  ///< By the offset in `text` at which each begins.
  std::map<std::string, Label> labels;
};

/// A sort of the expansion.
struct Shape {
  std::string name;
  std::vector<Variant> variants = {};  ///< Those of a list are called `[]` and `::`.
};

/// A function at the sorts of one use.
struct Instance {
  std::size_t function;
  std::vector<Type> parameters;
  Type result;
  std::string name;
};

class Output {
 public:
  explicit Output(const Definitions& definitions)
      : definitions(definitions), names_(definitions.names) {}

  /// Invisible text that ties what follows to a place in the author's file.
  std::string mark(const Extent& origin);
  /// A name that nothing else has.
  std::string take_name(const std::string& wanted, Label label);

  /// Declares the sort if it is new.
  const Shape& shape(const Type& type);
  /// The name of the function at these sorts. If it is new, it joins `pending`.
  std::string instance(std::size_t function, std::vector<Type> parameters, Type result);
  /// A call of one of the library's functions.
  std::string call(std::string_view function, std::vector<Type> parameters, Type result,
                   const Texts& arguments);

  /// Each equation is its patterns and its body.
  using Equations = std::vector<std::pair<Texts, std::string>>;
  std::string function(const std::string& name, const std::vector<Type>& parameters,
                       const Type& result, const Equations& equations);
  std::string judgment(const std::string& head, const std::vector<Type>& parameters,
                       const std::vector<bool>& is_output, const Notation& notation);

  /// The author's own declarations come first, and the generated ones after them.
  [[nodiscard]] Expansion finish(const std::string& own) const;

  const Definitions& definitions;
  std::deque<Instance> pending;
  std::map<std::string, Label> labels;
  std::string generated_functions, generated_judgments;

 private:
  std::string declare(const Type& type, Shape& shape);

  std::set<std::string> names_;
  std::vector<Extent> marks_;
  std::map<std::string, Shape> shapes_;
  std::map<std::string, std::string> instances_;
  std::string generated_sorts_;
};

std::string applied(const std::string& name, const Texts& arguments);
/// A term or pattern of this constructor.
std::string construct(const Variant& variant, const Texts& arguments);
std::string rule_text(const Texts& above, const std::string& name, const std::string& conclusion);
/// ` "format" left 5`, or nothing.
std::string notation_text(const Notation& notation);
std::string unmarked(std::string_view text);

/// `T` becomes `_T`, since only constructors start with a capital; and back.
std::string plain_variable(const std::string& name);
std::string authors_variable(const std::string& name);

}  // namespace typecert::authoring
