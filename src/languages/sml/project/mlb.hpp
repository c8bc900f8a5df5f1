// ML Basis files, as far as they are lists of files.
#pragma once

#include <vector>

#include "checker/text/text.hpp"

namespace typecert::sml {

struct ListedFile {
  std::string path;  ///< As written.
  std::size_t offset = 0;
};

/// The files that an ML Basis file names, less the Basis Library. Any other form is
/// `Status::Limit`.
std::vector<ListedFile> listed_files(const Text& basis);

/// Replaces each `.mlb` file by the files that it lists. A second mention of one adds nothing.
std::vector<Text> expand_bases(std::vector<Text> sources, const Limits& limits);

}  // namespace typecert::sml
