// The library's declarations as a tree of scopes, parsed and completed as they are looked up.
#pragma once

#include <deque>
#include <map>

#include "src/languages/sml/library/catalogue.hpp"
#include "src/languages/sml/library/completion.hpp"

namespace typecert::sml::library {

struct Scope;

/// A declaration or specification, which is kept or dropped as one.
struct Part {
  std::vector<BoundName> bound;
  Scope* scope = nullptr;
  std::size_t position = 0;
  TopDec* top = nullptr;  ///< At top level.
  StrDec* dec = nullptr;  ///< At top level or in a structure, unless it is a signature or functor.
  const Spec* spec = nullptr;  ///< In a signature.
  /// For a structure within another: what the outer one's signature asks of it.
  const SigExp* expected = nullptr;
  /// For a structure or functor, once `Modules::exports` has looked into it.
  Scope *members = nullptr, *specs = nullptr, *exports = nullptr;
  bool kept = false;

  /// The structure that it declares, or the functor's body; otherwise null.
  [[nodiscard]] StrExp* structure() const;
  [[nodiscard]] bool is_module() const;
};

/// Parts, of which each sees the names that those before it bind.
struct Scope {
  std::string name;                 ///< The structure's long name.
  const Part* owner = nullptr;      ///< Where it stands. Null for the top level.
  Scope* implementation = nullptr;  ///< For specifications: the structure that meets them.
  std::deque<Part> parts = {};
  std::unordered_multimap<std::string_view, std::pair<Space, Part*>> binders = {};
  bool used_whole = false;

  Part& add(std::vector<BoundName> bound);
  /// The latest binder of the name before a position.
  [[nodiscard]] Part* find(Space space, std::string_view wanted,
                           std::size_t before = SIZE_MAX) const;
};

class Modules {
 public:
  struct File {
    std::vector<TopDec> decs;
    std::vector<Part*> parts;
  };

  /// Each file that is parsed joins `sources`.
  Modules(Dialect dialect, std::vector<Text>& sources, bool as_first_edition = false);

  [[nodiscard]] const Catalogue& catalogue() const { return catalogue_; }
  [[nodiscard]] const std::map<std::size_t, File>& loaded() const { return files_; }
  const File& load(std::size_t file);
  std::vector<TopDec> parsed(Text text);

  /// The binder of a short name, as seen from a part or, if that is null, from a program.
  Part* lookup(const Part* from, Space space, std::string_view name);
  /// What the structure at a path exports; the top level, for an empty path.
  Scope* structure(const Part* from, std::span<const std::string> path);
  /// What a structure or functor exports: its specifications if it has any, or else its members.
  Scope& exports(Part& part);

 private:
  void flatten(const SigExp& signature, std::vector<Specification>& all);
  Scope& new_scope(const Part& owner);
  Scope& members(Part& part, StrExp& body, const std::vector<Specification>& specifications);

  Catalogue catalogue_;
  std::vector<Text>& sources_;
  std::map<std::size_t, File> files_;
  Scope top_;  ///< In the order of loading, which is harmless: no name is bound twice.
  std::deque<Scope> scopes_;
};

}  // namespace typecert::sml::library
