// The sources of a CM project, put in the order of their dependencies.
//
// Each source becomes a unit that imports the modules that it mentions. As in CM itself, one that
// comes from a source of the same group brings all that the source declares, fixities included.
#pragma once

#include "src/languages/sml/project/module_scopes.hpp"
#include "src/languages/sml/project/reader.hpp"

namespace typecert::sml {

struct CmGroup;

/// What defines a symbol: a source file, an ML Basis file or the Basis Library.
struct CmNode {
  enum class State { Waiting, Visiting, Placed };

  State state = State::Placed;
  std::string unit = {};  ///< Empty for the Basis Library.
  Shapes shapes = {};
  Fixities::Changes fixities = {};
  const CmGroup* group = nullptr;  ///< Of a source.
  Extensions extensions = {};
  Text text = {};          ///< Until it is placed.
  basdec::Decs decs = {};  ///< Its outline, until then.
};

using CmSymbols = std::map<Symbol, CmNode*>;

/// What one description file makes visible.
struct CmGroup {
  CmSymbols own, imported, exported;
  bool sees_basis = false;
  bool is_library = false;
  bool is_complete = false;
};

class CmGraph {
 public:
  explicit CmGraph(Reader& reader) : reader_(reader) {}

  /// Parses a source, only to learn what it declares and mentions.
  CmNode& add_source(Text text, const CmGroup& group, Extensions extensions);
  /// Adds an ML Basis file, given as its `Define` or `Import`.
  CmNode& add_unit(TopDec dec);
  CmNode& basis() { return basis_; }

  /// Defines the source's unit, after those that it depends on.
  void place(CmNode& node);
  /// The units that are placed and not yet handed out, hidden but for these symbols.
  TopDec finish(const CmSymbols& exported, Span span);

  /// For the ML Basis files that others have read.
  void learn(const basdec::Decs& decs);

 private:
  void define(CmNode& node, const CmSymbols& needed);
  [[nodiscard]] basdec::Decs imports(const CmSymbols& symbols, Span span) const;
  [[noreturn]] void refuse_cycle(const CmNode& first) const;

  struct Edge {
    const CmNode* from;
    Symbol symbol;
    Span mention;
  };

  Reader& reader_;
  std::deque<CmNode> nodes_;
  CmNode basis_;
  std::map<std::string, Shapes> units_;
  std::vector<Edge> path_;
  basdec::Decs placed_;
};

}  // namespace typecert::sml
