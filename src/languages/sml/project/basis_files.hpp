// ML Basis files, as MLton's guide defines them.
#pragma once

#include <memory>

#include "src/languages/sml/project/reader.hpp"

namespace typecert::sml {

/// The part of a basis that parsing needs. The rules scope everything else.
struct Basis {
  void add(const Basis& later);

  Fixities::Changes fixities;
  std::map<std::string, std::shared_ptr<const Basis>> bases;
};

/// Reads each file once.
class BasisFiles {
 public:
  explicit BasisFiles(Reader& reader) : reader_(reader) {}

  /// Appends the file's `Define`, or its `Import` if it has been read before.
  const Basis& include(Text file, basdec::Decs& decs);
  /// The same for a file that is named at `mention`.
  const Basis& include(const Path& path, Span mention, basdec::Decs& decs);

 private:
  class Parser;
  struct Unit {
    std::string name;
    std::optional<Basis> basis;  ///< Nothing while it is being read.
  };

  Reader& reader_;
  std::map<Path, Unit> units_;
};

}  // namespace typecert::sml
