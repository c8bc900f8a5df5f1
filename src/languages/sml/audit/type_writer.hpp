// Writes the types of a claim in Standard ML's syntax, each name by a path that means it.
#pragma once

#include "src/languages/sml/audit/environments.hpp"

namespace typecert::sml {

class TypeWriter {
 public:
  /// `int_width` is the dialect's. The writer starts inside `env`, with the library around it.
  TypeWriter(EnvironmentTerms& environments, TermId env, int int_width);

  /// Goes into a structure of the current environment.
  void enter(const std::string& name, TermId env) { levels_.push_back({name, env}); }
  /// Goes into the environment of a signature or a functor, to which no path leads.
  void enter_unnamed(TermId env);
  void leave() { levels_.pop_back(); }

  /// A type or a scheme, whose variables are lettered as they come.
  std::string scheme(TermId type);
  /// A type whose bound variables are the parameters of a type function, lettered by number.
  std::string function(TermId type);
  /// Such as "('a, 'b) t".
  static std::string applied_to_parameters(std::size_t arity, const std::string& name);

 private:
  using Path = std::vector<std::string>;
  struct Level {
    std::string name;
    TermId env;
  };
  enum class Place { Anywhere, Operand, Argument };

  void note_definitions(TermId env);
  std::string name(TermId tyname);
  [[nodiscard]] Path built_in_path(TermId tyname) const;
  bool means(std::span<const std::string> path, TermId tyname, bool if_unbound);
  std::string written(TermId type);
  void write(TermId type, Place place);
  void write_record(TermId row, Place place);
  void write_variable(TermId variable);

  EnvironmentTerms& environments_;
  TermView view_;
  int int_width_;
  std::vector<Level> levels_;
  /// The best path to each declared name, from the first level; or from the library.
  std::unordered_map<TermId, Path> paths_, library_paths_;
  std::size_t unnamed_ = 0;
  std::optional<std::unordered_map<TermId, std::size_t>> letters_;
  std::string text_;
};

}  // namespace typecert::sml
