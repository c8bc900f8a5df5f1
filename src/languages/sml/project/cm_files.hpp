// The description files of SML/NJ's Compilation Manager, as its manual defines them.
#pragma once

#include "src/languages/sml/project/basis_files.hpp"
#include "src/languages/sml/project/cm_graph.hpp"
#include "src/languages/sml/project/cm_paths.hpp"

namespace typecert::sml {

/// Reads each file once.
class CmFiles {
 public:
  CmFiles(Reader& reader, BasisFiles& basis_files)
      : reader_(reader), basis_files_(basis_files), graph_(reader) {}

  /// Appends a declaration that binds what the file exports. Every source is in it, whether the
  /// exports reach it or not, except in the installed libraries.
  void include(Text file, basdec::Decs& decs);

 private:
  class Description;

  const CmGroup& describe(Text file, const Anchors& anchors, bool installed);

  Reader& reader_;
  BasisFiles& basis_files_;
  CmGraph graph_;
  std::map<Path, CmGroup> groups_;
  std::set<Path> sources_;
  std::vector<CmNode*> required_;
};

}  // namespace typecert::sml
