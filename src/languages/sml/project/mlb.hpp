// ML Basis files, as far as they are lists of files: what version 1 of the rules took of them.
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
/// The same, and appends the path of each file that is listed to `files_read`.
std::vector<Text> expand_bases(std::vector<Text> sources, const Limits& limits,
                               std::vector<std::string>& files_read);

}  // namespace typecert::sml
