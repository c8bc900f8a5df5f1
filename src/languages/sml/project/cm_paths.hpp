// Where the members of a CM description file are: anchors, SML/NJ's libraries and generated files.
#pragma once

#include "src/languages/sml/project/cm_tokens.hpp"

namespace typecert::sml {

/// The anchors that `bind` options have set. Any other is a path variable.
using Anchors = std::map<std::string, Path>;

struct CmPath {
  enum class Kind {
    File,
    Installed,  ///< One of SML/NJ's libraries, found through `SML_LIB`.
    Basis,
    Plugin  ///< It changes how the compiler runs, and exports nothing that programs use.
  };
  Kind kind = Kind::File;
  Path path = {};
};

CmPath locate(Reader& reader, const CmToken& written, const Anchors& anchors);

/// The class that a file's ending gives it, or nothing.
std::string class_of(const Path& path);

/// The sources that a program generator makes from a member of that class, or nothing if the class
/// is no generator's. They must exist, since no tool is run.
std::vector<Path> generated_sources(const Reader& reader, const Path& member,
                                    std::string_view member_class, Span mention);

}  // namespace typecert::sml
