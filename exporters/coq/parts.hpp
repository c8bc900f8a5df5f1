// The parts of an export that are about one certificate. Each can be a file, or a module in one.
#pragma once

#include "exporters/coq/text.hpp"
#include "exporters/exporter.hpp"

namespace typecert::coq {

struct Part {
  std::string name;
  std::string about;  ///< For the comment at its head.
  Strings needs;      ///< Modules of the export whose names it qualifies.
  Strings imports;    ///< Those whose names it does not.
  std::string body;
  Strings theorems = {};  ///< Those whose assumptions are to be printed.
};

/// Adds a file, and lists it last in `_CoqProject`.
void add_file(Folder& folder, const std::string& name, std::string text);

/// Adds NAME.v.
void add_part(Folder& folder, const Part& part);

/// All the parts as the modules of one file, with one `Print Assumptions`.
std::string join_parts(const std::vector<Part>& parts);

/// Defines `name`, a list of any length.
std::string define_list(const std::string& name, const std::string& type, const Strings& items);

}  // namespace typecert::coq
