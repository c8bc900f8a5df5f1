// Which structures, signatures and functors some declarations take from outside, and which they
// declare. It follows `open` and `include`, for which it needs the shapes of modules but no types.
#pragma once

#include <functional>
#include <map>
#include <memory>

#include "src/languages/sml/syntax/ast.hpp"

namespace typecert::sml {

struct Symbol {
  TopDec::Space space = TopDec::Space::Structures;
  std::string name;

  bool operator<(const Symbol& other) const {
    return std::tie(space, name) < std::tie(other.space, other.name);
  }
};

/// Such as "structure List".
std::string spell(const Symbol& symbol);
/// Whether the symbol stands for a basis of an ML Basis file, and not for a module.
bool is_basis(const Symbol& symbol);

struct Shape;
using Shapes = std::map<Symbol, std::shared_ptr<const Shape>>;

/// Of a structure, a signature or a functor's result.
struct Shape {
  Shapes members;
  std::vector<std::string> library_path = {};  ///< If it is one of the library's structures.
};

class ModuleScopes {
 public:
  /// Gives the shape of a module that is not declared, or null if that is left to the library.
  using Outside = std::function<std::shared_ptr<const Shape>(const Symbol&, Span mention)>;

  /// `units` holds what each `Define` so far has declared, and gains those that are met.
  ModuleScopes(Dialect dialect, Outside outside, std::map<std::string, Shapes>& units)
      : dialect_(dialect), outside_(std::move(outside)), units_(units) {}

  /// Gives what they declare.
  Shapes declarations(const std::vector<TopDec>& decs);

 private:
  using Ref = std::shared_ptr<const Shape>;
  using Space = TopDec::Space;

  Ref find(const Symbol& symbol, Span mention);
  Ref structure_at(const LongId& id);
  void mention(const LongId& id);
  void bind(const Shapes& shapes);
  void open(const Shape& shape);
  /// Runs `work` in a scope of its own, and gives what it bound.
  Shapes scoped(const std::function<void()>& work);

  template <class Phrase>
  void walk(const std::vector<Phrase>& phrases) {
    for (const Phrase& phrase : phrases) walk(phrase);
  }
  template <class Declaration>
  void local(const Declaration& dec);
  void walk(const Ty& ty);
  void walk(const Pat& pat);
  void walk(const Exp& exp);
  void walk(const Arm& arm);
  void walk(const ConBind& bind);
  void walk(const TypeBind& bind);
  void walk(const Dec& dec);
  void walk(const Spec& spec);
  void walk(const StrDec& dec);
  void walk(const TopDec& dec);
  void modules(const TopDec& dec);
  Ref shape(const SigExp& sig);
  Ref shape(const StrExp& str);

  Dialect dialect_;
  Outside outside_;
  std::map<std::string, Shapes>& units_;
  std::vector<Shapes> scopes_;
};

/// The names that the declarations bind at top level, without looking anything up.
std::vector<std::pair<Symbol, Span>> declared_symbols(const std::vector<TopDec>& decs);

}  // namespace typecert::sml
