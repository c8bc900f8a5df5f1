#include "src/languages/sml/audit/version_1/files.hpp"

#include <map>

#include "src/languages/sml/audit/version_1/regroup.hpp"
#include "src/languages/sml/project/mlb.hpp"

namespace typecert {
const std::map<std::string, std::string_view>& sml_edition_1_files();
}

namespace typecert::sml::version_1 {

LibraryFiles::LibraryFiles(std::vector<Text>& sources) : sources_(sources) {
  const Text basis{"basis.mlb", std::string(sml_edition_1_files().at("basis.mlb"))};
  for (const ListedFile& file : listed_files(basis)) {
    const std::string_view content = sml_edition_1_files().at(file.path);
    for (std::size_t at = 0; at < content.size();) {
      const std::string_view line = content.substr(at, content.find('\n', at) - at);
      at += line.size() + 1;
      if (!line.starts_with("structure ") && !line.starts_with("signature ")) continue;
      headings_[line.substr(0, line.find(' ', line.find(' ') + 1))] = files_.size();
    }
    files_.push_back({file.path, content});
  }
  declarations(0);
}

std::vector<TopDec>& LibraryFiles::declarations(std::size_t file) {
  std::optional<std::vector<TopDec>>& decs = files_[file].decs;
  if (decs) return *decs;
  const auto number = static_cast<std::uint32_t>(sources_.size());
  sources_.push_back(
      {std::string(library_prefix) + files_[file].name, std::string(files_[file].content)});
  decs = parse(sources_.back(), number, context_, Author::FirstLibrary);
  regroup(*decs);
  for (TopDec& dec : *decs) dec.ends_unit = true;
  return *decs;
}

std::optional<std::size_t> LibraryFiles::declaring(std::string_view keyword,
                                                   std::string_view name) const {
  const auto found = headings_.find(std::string(keyword).append(" ").append(name));
  return found == headings_.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace typecert::sml::version_1
